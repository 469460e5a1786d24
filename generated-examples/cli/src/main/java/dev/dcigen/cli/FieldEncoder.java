package dev.dcigen.cli;

import dev.dcigen.cli.cell.Cells;
import dev.dcigen.cli.fields.BitsOrDecimal;
import dev.dcigen.cli.fields.FieldValues;
import dev.dcigen.cli.io.Line;
import dev.dcigen.inspect.BitOrder;
import dev.dcigen.inspect.BoundFormat;
import dev.dcigen.inspect.Inspector;
import dev.dcigen.inspect.Query;
import dev.dcigen.nr.meaning.Interpretation;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.MessageBuilder;
import dev.dcigen.runtime.Reason;
import dev.dcigen.runtime.Row;
import dev.dcigen.runtime.Table;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Builds a message from field values.
 *
 * @param variant the option that stands in for a line's key
 * @param arguments the fields on the command line, which a batch has none of
 */
record FieldEncoder(Cells cells, @Nullable String variant, Map<String, Object> arguments) {
  EncodeReport encode(Line line, Query query, BitOrder hexOrder) {
    boolean batch = !line.equals(Line.NONE);
    Inspector inspector = cells.get(line, query).inspector();
    Map<String, String> values = FieldValues.bySlot(batch ? line.object("fields") : arguments);
    BoundFormat bound;
    try {
      bound = inspector.format(query);
    } catch (ConfigException e) {
      checkFixedWidths(cells.catalog().table(query).orElseThrow(), values);
      throw e;
    }
    MessageBuilder<?> builder = bound.codec().builder();
    String name = line.text("variant", variant);
    if (name != null) {
      builder.variant(name);
    }
    if (!batch) {
      values = FieldValues.withFirstIndex(values, bound.codec().layouts());
    }
    BitsOrDecimal numbers = new BitsOrDecimal(values);
    Message message = numbers.hinting(() -> build(builder, numbers.values()));
    // The size in a line that decode wrote is that of the payload which its fields came from.
    if (!line.has("input")) {
      line.checkSize("size", bound.toString(), bound.size());
    }
    Interpretation meaning = Interpretation.of(message);
    List<String> warnings = new ArrayList<>(numbers.warnings(message));
    meaning.warnings().forEach(warning -> warnings.add(warning.message()));
    bound.warnings().forEach(warning -> warnings.add(warning.message()));
    return new EncodeReport(
        bound,
        message,
        meaning,
        FieldValues.filled(message, values.keySet()),
        PayloadOptions.orderToWrite(line, hexOrder),
        warnings);
  }

  private static Message build(MessageBuilder<?> builder, Map<String, String> values) {
    values.forEach(builder::set);
    return builder.build();
  }

  /** A value that no configuration has room for is reported before a key that is missing. */
  private static void checkFixedWidths(Table<?> table, Map<String, String> values) {
    for (Map.Entry<String, String> field : values.entrySet()) {
      List<Row> rows =
          table.rows().stream().filter(row -> row.name().equals(field.getKey())).toList();
      if (rows.size() == 1
          && !rows.get(0).isBitString()
          && rows.get(0).rule().matches("[0-9]{1,2}")
          && field.getValue().matches("-?[0-9]+")) {
        int width = Integer.parseInt(rows.get(0).rule());
        BigInteger value = new BigInteger(field.getValue());
        if (value.signum() < 0 || value.bitLength() > width) {
          BigInteger max = BigInteger.ONE.shiftLeft(width).subtract(BigInteger.ONE);
          throw new DciException(
              Reason.OUT_OF_RANGE,
              field.getKey(),
              table + ": " + field.getKey() + " is " + value + ", but must be 0 to " + max);
        }
      }
    }
  }
}

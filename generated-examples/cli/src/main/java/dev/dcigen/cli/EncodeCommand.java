package dev.dcigen.cli;

import dev.dcigen.cli.cell.Cells;
import dev.dcigen.cli.fields.BitsOrDecimal;
import dev.dcigen.cli.fields.FieldTable;
import dev.dcigen.cli.fields.FieldValues;
import dev.dcigen.cli.io.Line;
import dev.dcigen.cli.io.Result;
import dev.dcigen.cli.io.Terminal;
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
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "encode",
    description = "Build a payload from field values, and show it as bits and hex.",
    footer = {
      "",
      "A field that is left out is 0. dci layout lists a format's fields.",
      "Example: dci encode --format 1_0 --rnti SI --coreset0 48 frequencyDomainAssignment=720 mcs=5"
    })
final class EncodeCommand extends Subcommand {
  @Mixin final FormatOptions format = new FormatOptions();
  @Mixin final ConfigOptions config = new ConfigOptions();
  @Mixin final CatalogOptions catalog = new CatalogOptions();
  @Mixin final OutputOptions output = new OutputOptions();

  @Option(names = "--variant", paramLabel = "NAME", description = "Such as pdcchOrder.")
  @Nullable String variant;

  @Option(
      names = "--order",
      paramLabel = "ORDER",
      description =
          "How the hex holds the payload: left (default), right, little-endian, reversed-bytes or"
              + " lsb-first.")
  String order = "left";

  @Parameters(
      paramLabel = "FIELD=VALUE",
      description = "A number (decimal, 0x or 0b), a bit string, or a list with commas.")
  List<String> fields = new ArrayList<>();

  @Override
  void run(Terminal terminal) {
    output.checkNoArguments(fields);
    BitOrder hexOrder = PayloadOptions.orderNamed(order);
    Map<String, Object> arguments = FieldValues.parse(fields);
    Cells cells = catalog.cells(config, terminal);
    if (output.isBatch()) {
      format.check(cells.catalog());
    } else {
      format.require(cells);
    }
    output.run(
        terminal,
        line ->
            encode(cells, line, output.isBatch() ? line.object("fields") : arguments, hexOrder));
  }

  private Result encode(Cells cells, Line line, Map<String, Object> fields, BitOrder hexOrder) {
    Query query = format.namingQuery(line);
    Inspector inspector = cells.get(line, query).inspector();
    Map<String, String> values = FieldValues.bySlot(fields);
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
    if (!output.isBatch()) {
      values = FieldValues.withFirstIndex(values, bound.codec());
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
    return new Report(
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

  private record Report(
      BoundFormat bound,
      Message message,
      Interpretation meaning,
      List<String> filled,
      BitOrder order,
      List<String> warnings)
      implements Result {
    @Override
    public Map<String, Object> json() {
      Map<String, Object> json = FormatReport.json(bound, message);
      json.put("hex", order.hex(message.toBits()));
      json.put("order", order);
      json.put("filled", filled);
      json.put("warnings", warnings);
      return json;
    }

    @Override
    public void print(Terminal terminal) {
      terminal.println(FormatReport.heading(bound, message));
      terminal.println("");
      terminal.println("Bits  " + message.toBits());
      terminal.println("Hex   " + order.hex(message.toBits()) + "  (order " + order + ")");
      terminal.println("");
      FieldTable.print(terminal, message, meaning);
      Result.printFilled(terminal, filled);
      Result.printWarnings(terminal, warnings);
    }
  }
}

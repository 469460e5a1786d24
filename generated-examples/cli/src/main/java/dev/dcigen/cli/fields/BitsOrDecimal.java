package dev.dcigen.cli.fields;

import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Layout;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.Reason;
import dev.dcigen.runtime.Slot;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Watches over numbers such as {@code 0011}, which are read as decimal and may be meant as bits.
 * One without a leading zero is never in doubt: with a digit for each bit, it is too large.
 *
 * @param values each value as text, by its slot's name
 */
public record BitsOrDecimal(Map<String, String> values) {
  /** Those that differ as bits and as decimal. */
  private static final Pattern TWO_READINGS = Pattern.compile("0*1[01]+");

  /** Encodes, and adds to the refusal of a value that is too large how to give it as bits. */
  public <T> T hinting(Supplier<T> encoding) {
    try {
      return encoding.get();
    } catch (DciException e) {
      String name = e.subject().orElse("");
      String value = value(name);
      boolean tooLarge = e.reason() == Reason.OUT_OF_RANGE;
      if (tooLarge && TWO_READINGS.matcher(value).matches()) {
        throw new DciException(
            e.reason(), name, e.getMessage() + "; if these are bits, write 0b" + value);
      }
      throw e;
    }
  }

  /**
   * A warning for each value with a leading zero that would be another number as bits.
   *
   * @throws DciException for one that also has a digit for each bit of its field
   */
  public List<String> warnings(Message message) {
    return warnings(message.layout());
  }

  /** The same for the values of a layout's fields. */
  public List<String> warnings(Layout layout) {
    List<String> warnings = new ArrayList<>();
    for (Slot slot : layout.slots()) {
      String value = value(slot.name());
      if (value.startsWith("0")
          && !slot.row().isBitString()
          && TWO_READINGS.matcher(value).matches()) {
        String given = slot.name() + "=" + value;
        String choice =
            "; write " + new BigInteger(value) + " for decimal, or 0b" + value + " for bits";
        if (value.length() == slot.width()) {
          throw new DciException(
              Reason.AMBIGUOUS, slot.name(), given + " can be decimal or bits" + choice);
        }
        warnings.add(given + " was read as decimal" + choice);
      }
    }
    return warnings;
  }

  private String value(String name) {
    return values.getOrDefault(name, "").strip();
  }
}

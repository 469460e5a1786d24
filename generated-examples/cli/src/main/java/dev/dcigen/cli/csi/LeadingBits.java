package dev.dcigen.cli.csi;

import dev.dcigen.cli.io.Line;
import dev.dcigen.cli.io.Sentences;
import dev.dcigen.cli.io.UsageException;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The HARQ-ACK or the SR ahead of the reports.
 *
 * @param count null where nothing is said of it
 * @param given null where only the count is
 */
record LeadingBits(String key, @Nullable Integer count, @Nullable BitString given) {
  static final String HARQ_ACK = "harqAck";
  static final String SR = "sr";

  private static final Pattern COUNT = Pattern.compile("0|[1-9][0-9]{0,8}");
  private static final Pattern BITS = Pattern.compile("(?:0b)?([01]*)");

  /** The key of a batch line that has the count. */
  static String sizeKey(String key) {
    return key + "Size";
  }

  /** The bits and their count have a key each, so that 0 and "0" cannot be mixed up. */
  static LeadingBits ofLine(String key, Line line) {
    Object bits = line.value(key);
    if (bits != null && !(bits instanceof String)) {
      throw new DciException(
          Reason.MALFORMED,
          key,
          "%s is %s, but must be the bits in quotes, such as \"0101\"; their number is %s"
              .formatted(key, Sentences.quote(bits), sizeKey(key)));
    }
    return of(key, sizeKey(key), line.count(sizeKey(key), null), bits);
  }

  /** From an option with the count, and an argument with the bits. */
  static LeadingBits ofOption(
      String key, String option, @Nullable String count, @Nullable Object argument) {
    if (count != null && !COUNT.matcher(count).matches()) {
      throw new UsageException(
          option
              + " takes the number of bits, and not "
              + Sentences.quote(count)
              + "; csi encode takes the bits themselves as "
              + key
              + "=0101");
    }
    return of(key, option, count == null ? null : Integer.valueOf(count), argument);
  }

  private static LeadingBits of(
      String key, String countName, @Nullable Integer count, @Nullable Object given) {
    if (given == null) {
      return new LeadingBits(key, count, null);
    }
    BitString bits = bits(key, given);
    if (count != null && count != bits.length()) {
      throw new DciException(
          Reason.WRONG_LENGTH,
          key,
          key
              + " has "
              + Sentences.count(bits.length(), "bit")
              + ", but "
              + countName
              + " is "
              + count);
    }
    return new LeadingBits(key, bits.length(), bits);
  }

  private static BitString bits(String key, Object value) {
    Matcher bits = BITS.matcher(value.toString().replaceAll("[ _]", ""));
    if (!(value instanceof String) || !bits.matches()) {
      throw new DciException(
          Reason.MALFORMED,
          key,
          key + " is " + Sentences.quote(value) + ", but must be bits, such as 0101");
    }
    return BitString.parse(bits.group(1));
  }

  boolean isStated() {
    return count != null;
  }

  int size() {
    return count == null ? 0 : count;
  }

  /** Whether an encoder takes zeros for it. */
  boolean isFilled() {
    return given == null && size() > 0;
  }

  BitString orZeros() {
    return given == null ? BitString.zeros(size()) : given;
  }

  /** For an encoder: a count such as 101 may have been meant as the bits. */
  Optional<String> doubt() {
    if (!isFilled() || !BITS.matcher(String.valueOf(count)).matches()) {
      return Optional.empty();
    }
    return Optional.of(
        count
            + " was read as the number of bits of "
            + key
            + ", which are all 0; to send it as the bits, give "
            + key
            + "=\""
            + count
            + "\"");
  }
}

package dev.dcigen.inspect.internal.payload;

import dev.dcigen.inspect.internal.Words;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a text can stand for. {@code 0101 1010} can be both bits and hex, and the size decides.
 *
 * @param bits the text as bits, if it can be that
 * @param digits what the text shows as hex or decimal, if it can be that
 */
public record Spelling(String text, @Nullable BitString bits, @Nullable BitString digits) {
  /** So many 0s and 1s in a row are never hex. */
  private static final int ALWAYS_BITS = 12;

  /** ASN.1's value notation, also with the quotes of a word processor. */
  private static final Pattern QUOTED =
      Pattern.compile("['\u2018\u2019]([^'\u2018\u2019]*)['\u2018\u2019]([BbHh])");

  // These two are what a shell leaves of that notation.
  private static final Pattern BITS_WITH_SUFFIX = Pattern.compile("([01 ]{12,})B");
  private static final Pattern HEX_WITH_SUFFIX = Pattern.compile("([\\p{XDigit} ]+)H");

  private static final Pattern BIT_SEPARATORS = Pattern.compile("[\\s,:_]");
  private static final Pattern SPACES = Pattern.compile("\\s");

  /** Reads bits or hex. */
  public static Spelling ofBitsOrHex(String text) {
    if (Digits.isBits(text)) {
      BitString hex = text.length() < ALWAYS_BITS ? Digits.hex(List.of(text)) : null;
      return new Spelling(text, BitString.parse(text), hex);
    }
    if (HexDump.startsWithRow(text)) {
      return new Spelling("", null, HexDump.bytes(text));
    }
    Matcher quoted = QUOTED.matcher(text);
    if (quoted.matches()) {
      return ofValueNotation(quoted.group(1), quoted.group(2));
    }
    Matcher unquoted = HEX_WITH_SUFFIX.matcher(text);
    if (unquoted.matches()) {
      return ofValueNotation(unquoted.group(1), "H");
    }
    Columns.refuseRow(text, false);
    BitString bits = groupedBits(text);
    try {
      return new Spelling(text, bits, Digits.hex(tokens(text)));
    } catch (DciException notHex) {
      if (bits == null) {
        throw notHex;
      }
      return new Spelling(text, bits, null);
    }
  }

  /** Reads decimal bytes or, if {@code number}, also one number of any size. */
  public static Spelling ofDecimal(String text, boolean number) {
    Columns.refuseRow(text, true);
    List<String> tokens = tokens(text);
    return number && tokens.size() == 1
        ? new Spelling("", null, Digits.decimalNumber(tokens.get(0)))
        : new Spelling("", null, Digits.decimalBytes(tokens));
  }

  /** Whether a text has no separator between digits. */
  public static boolean isOneNumber(String text) {
    return Digits.split(text).size() == 1;
  }

  private static Spelling ofValueNotation(String quoted, String letter) {
    String digits = SPACES.matcher(quoted).replaceAll("");
    if (letter.equalsIgnoreCase("H")) {
      return new Spelling("", null, Digits.hex(tokens(digits)));
    }
    if (!Digits.isBits(digits)) {
      throw Digits.malformed(
          "the payload " + Words.quote(quoted) + "B must have 0s and 1s, and nothing else");
    }
    return new Spelling("", BitString.parse(digits), null);
  }

  private static List<String> tokens(String text) {
    List<String> tokens = Digits.split(text);
    if (tokens.isEmpty()) {
      throw Digits.malformed("the payload is empty; give it as bits or hex");
    }
    return tokens;
  }

  private static @Nullable BitString groupedBits(String text) {
    Matcher suffixed = BITS_WITH_SUFFIX.matcher(text);
    String groups = suffixed.matches() ? suffixed.group(1) : Digits.unbracketed(text).strip();
    boolean prefixed = groups.regionMatches(true, 0, "0b", 0, 2);
    String digits = BIT_SEPARATORS.matcher(groups.substring(prefixed ? 2 : 0)).replaceAll("");
    return Digits.isBits(digits) ? BitString.parse(digits) : null;
  }

  /** Whether the text is 0s and 1s with nothing before or between them. */
  public boolean isPlainBits() {
    return Digits.isBits(text);
  }

  /** Whether the text passes for bits where no size decides. Pairs of digits look like bytes. */
  public boolean looksLikeBits() {
    if (bits == null) {
      return false;
    }
    return digits == null
        || isPlainBits()
        || (bits.length() >= ALWAYS_BITS
            && !Digits.split(text).stream().allMatch(group -> group.length() == 2));
  }

  /** A warning where the first number of hex may be no part of the payload. */
  public Optional<String> doubtAboutStart(int size) {
    return Columns.doubtfulStart(text, size)
        .map(
            start ->
                Words.quote(start)
                    + " was read as the start of the payload; if it is an index, a time or an"
                    + " offset, remove it");
  }
}

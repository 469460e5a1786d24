package dev.dcigen.rrc.internal;

import java.util.Optional;

/** Reads the ways to print a BIT STRING. The result has a character for each bit. */
public final class BitStrings {
  private BitStrings() {}

  /** Four bits for each hex digit. Any other character stays, to be refused where it is read. */
  public static String ofHex(String hex) {
    StringBuilder bits = new StringBuilder();
    for (int i = 0; i < hex.length(); i++) {
      int digit = Character.digit(hex.charAt(i), 16);
      bits.append(digit < 0 ? "????" : Integer.toBinaryString(16 + digit).substring(1));
    }
    return bits.toString();
  }

  /** The first bits of hex that zeros fill up to a whole digit or octet, if it is such hex. */
  public static Optional<String> ofFilledHex(String hex, int size) {
    String bits = ofHex(hex);
    boolean fits = size >= 0 && bits.length() >= size && bits.length() - size < Byte.SIZE;
    return fits && isBinary(bits) && bits.indexOf('1', size) < 0
        ? Optional.of(bits.substring(0, size))
        : Optional.empty();
  }

  /**
   * The bits of a value that must have this size. Hex of only 0s and 1s is told from bits by its
   * length. The two have the same length only for sizes 1 and 2, where such hex is all zeros.
   */
  static Optional<String> of(String text, int size, Spelling spelling) {
    String bits = text.endsWith("'H") ? ofHex(text.substring(1, text.length() - 2)) : text;
    if (bits.length() == size && isBinary(bits)) {
      return Optional.of(bits);
    }
    return spelling == Spelling.FULL ? Optional.empty() : ofFilledHex(text, size);
  }

  private static boolean isBinary(String text) {
    return text.chars().allMatch(c -> c == '0' || c == '1');
  }
}

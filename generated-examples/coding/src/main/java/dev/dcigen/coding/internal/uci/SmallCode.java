package dev.dcigen.coding.internal.uci;

import java.util.Arrays;

/**
 * The code for 1 to 11 bits (TS 38.212, 5.3.3). Its N bits, 32 at most, are held in an {@code int}
 * with d_0 at the top. Immutable.
 */
final class SmallCode {
  // Table 5.3.3.3-1, turned so that a line is the basis sequence of one payload bit.
  private static final int[] BASIS = {
    0b11111111_11111111_11111111_11111111,
    0b11001100_10010101_10100101_11010010,
    0b01011010_01110000_10001001_10111110,
    0b00111001_11001100_01100100_10110110,
    0b00000111_11000011_11100011_10001110,
    0b00000000_00111111_11110000_01111110,
    0b00100110_01110001_10111000_11001110,
    0b00001101_10101111_00100010_11010110,
    0b00110111_00011000_01000011_10111110,
    0b01100010_11101101_10000101_10110010,
    0b11111111_11111111_00001111_01000010,
  };

  private final int[] basis;
  private final int length;
  private final int xs;
  private final int ys;

  private SmallCode(int[] basis, int length, int xs, int ys) {
    this.basis = basis;
    this.length = length;
    this.xs = xs;
    this.ys = ys;
  }

  static SmallCode of(int size, int modulationOrder) {
    if (size > 2) {
      return new SmallCode(Arrays.copyOf(BASIS, size), 32, 0, 0);
    }
    // Tables 5.3.3.1-1 and 5.3.3.2-1, where the digit 2 is c_2, the sum of c_0 and c_1.
    String bits = symbols(modulationOrder, size == 1 ? "0y" : "012012");
    int[] basis = {where(bits, "02y"), where(bits, "12")};
    return new SmallCode(
        Arrays.copyOf(basis, size), bits.length(), where(bits, "x"), where(bits, "y"));
  }

  /** A symbol takes two bits and is filled up with x. With one bit to a symbol, half is sent. */
  private static String symbols(int modulationOrder, String bits) {
    if (modulationOrder == 1) {
      return bits.substring(0, bits.length() / 2);
    }
    StringBuilder symbols = new StringBuilder();
    for (int i = 0; i < bits.length(); i += 2) {
      symbols.append(bits, i, i + 2).append("x".repeat(modulationOrder - 2));
    }
    return symbols.toString();
  }

  private static int where(String bits, String wanted) {
    int mask = 0;
    for (int i = 0; i < bits.length(); i++) {
      if (wanted.indexOf(bits.charAt(i)) >= 0) {
        mask |= Integer.MIN_VALUE >>> i;
      }
    }
    return mask;
  }

  /** K. */
  int size() {
    return basis.length;
  }

  /** N. */
  int length() {
    return length;
  }

  /** Where the placeholder x is. */
  int xs() {
    return xs;
  }

  /** Where the placeholder y is. */
  int ys() {
    return ys;
  }

  /** The bits for a payload whose last bit is the lowest, with 1 for x and the bit before for y. */
  int codeword(int payload) {
    int word = xs;
    for (int k = 0; k < basis.length; k++) {
      word ^= basis[k] & -(payload >>> (basis.length - 1 - k) & 1);
    }
    return word;
  }
}

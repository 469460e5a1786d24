package dev.dcigen.coding.internal.bits;

import java.util.Arrays;
import java.util.function.Function;

/**
 * An affine map over GF(2) from some bytes to 512 bits, as a table. The result is the sum of one
 * line for each half of a byte. Immutable.
 */
public final class AffineMap {
  /** The words of a result. */
  public static final int WORDS = 8;

  private static final int PER_NIBBLE = 16 * WORDS;

  private final long[] lines;

  /** Tabulates the first {@link #WORDS} of an affine function, which may reuse its result. */
  public AffineMap(int bytes, Function<byte[], long[]> function) {
    lines = new long[2 * bytes * PER_NIBBLE];
    byte[] input = new byte[bytes];
    long[] constant = Arrays.copyOf(function.apply(input), WORDS);
    System.arraycopy(constant, 0, lines, 0, WORDS);
    for (int nibble = 0; nibble < 2 * bytes; nibble++) {
      int first = nibble * PER_NIBBLE;
      for (int bit = 1; bit < 16; bit *= 2) {
        input[nibble / 2] = (byte) (nibble % 2 == 0 ? bit << 4 : bit);
        long[] image = Arrays.copyOf(function.apply(input), WORDS);
        // The lines with this bit are those without it, plus what the bit changes.
        for (int i = 0; i < bit * WORDS; i++) {
          lines[first + bit * WORDS + i] =
              lines[first + i] ^ image[i % WORDS] ^ constant[i % WORDS];
        }
      }
      input[nibble / 2] = 0;
    }
  }

  /** Overwrites the first {@link #WORDS} of the result. */
  public void apply(byte[] input, long[] result) {
    long[] lines = this.lines;
    // Separate variables stay in registers, where an array would not.
    long w0 = 0, w1 = 0, w2 = 0, w3 = 0, w4 = 0, w5 = 0, w6 = 0, w7 = 0;
    for (int i = 0; i < input.length; i++) {
      int high = 2 * i * PER_NIBBLE + (input[i] >> 4 & 15) * WORDS;
      int low = (2 * i + 1) * PER_NIBBLE + (input[i] & 15) * WORDS;
      w0 ^= lines[high] ^ lines[low];
      w7 ^= lines[high + 7] ^ lines[low + 7];
      w1 ^= lines[high + 1] ^ lines[low + 1];
      w2 ^= lines[high + 2] ^ lines[low + 2];
      w3 ^= lines[high + 3] ^ lines[low + 3];
      w4 ^= lines[high + 4] ^ lines[low + 4];
      w5 ^= lines[high + 5] ^ lines[low + 5];
      w6 ^= lines[high + 6] ^ lines[low + 6];
    }
    result[0] = w0;
    result[1] = w1;
    result[2] = w2;
    result[3] = w3;
    result[4] = w4;
    result[5] = w5;
    result[6] = w6;
    result[7] = w7;
  }
}

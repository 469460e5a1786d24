package dev.dcigen.coding.internal;

import dev.dcigen.coding.internal.bits.Packed;

/**
 * The pseudo-random sequence c(n) of TS 38.211, 5.2.1, made 64 bits at a time.
 *
 * <p>A sequence that obeys a polynomial also obeys its fourth power, whose taps are four times as
 * far apart: x1(n + 124) = x1(n + 12) + x1(n), and so for x2. Two words then give the next.
 */
public final class GoldSequence {
  private static final int X1_TAPS = 0b1001;
  private static final int X2_TAPS = 0b1111;
  // N_C is 1600 bits.
  private static final int SKIPPED_WORDS = 25;

  private static final long[] X1_START = start(1, X1_TAPS);
  // The start of x2 is linear in c_init: two words for each value of each of its 8 nibbles.
  private static final long[] X2_STARTS = x2Starts();

  private GoldSequence() {}

  /** Writes the first {@code length} bits for this c_init, into just enough words. */
  public static void generate(int init, long[] words, int length) {
    long x1 = X1_START[0];
    long x1Next = X1_START[1];
    long x2 = 0;
    long x2Next = 0;
    for (int nibble = 0; nibble < 8; nibble++) {
      int at = 2 * (16 * nibble + (init >>> (4 * nibble) & 15));
      x2 ^= X2_STARTS[at];
      x2Next ^= X2_STARTS[at + 1];
    }
    for (int i = 0; i < words.length; i++) {
      words[i] = x1 ^ x2;
      long x1After = following(x1, x1Next, X1_TAPS);
      long x2After = following(x2, x2Next, X2_TAPS);
      x1 = x1Next;
      x2 = x2Next;
      x1Next = x1After;
      x2Next = x2After;
    }
    Packed.trim(words, length);
  }

  /** The word after these two. It starts 128 bits on, so its lowest tap is 4 bits in. */
  private static long following(long first, long second, int taps) {
    long outer = (first << 4 | second >>> 60) ^ (first << 16 | second >>> 48);
    long inner = (first << 8 | second >>> 56) ^ (first << 12 | second >>> 52);
    return taps == X1_TAPS ? outer : outer ^ inner;
  }

  /** The two words from x(N_C) on, where bit i of the register is x(i). */
  private static long[] start(int register, int taps) {
    long[] words = new long[2];
    for (int n = 0; n < 128; n++) {
      Packed.xor(words, n, register & 1);
      register = register >>> 1 | (Integer.bitCount(register & taps) & 1) << 30;
    }
    for (int i = 0; i < SKIPPED_WORDS; i++) {
      words = new long[] {words[1], following(words[0], words[1], taps)};
    }
    return words;
  }

  private static long[] x2Starts() {
    long[] starts = new long[8 * 16 * 2];
    for (int i = 0; i < 31; i++) {
      long[] start = start(1 << i, X2_TAPS);
      int first = 2 * 16 * (i / 4);
      int known = 2 << i % 4;
      for (int j = 0; j < known; j++) {
        starts[first + known + j] = starts[first + j] ^ start[j % 2];
      }
    }
    return starts;
  }
}

package dev.dcigen.coding.internal;

import dev.dcigen.coding.internal.bits.Packed;
import java.util.Arrays;

/** The pseudo-random sequence c(n) of TS 38.211, 5.2.1. */
public final class GoldSequence {
  private static final int SKIPPED = 1600;

  private GoldSequence() {}

  /** Writes the first {@code length} bits for this c_init. */
  public static void generate(int init, long[] words, int length) {
    Arrays.fill(words, 0);
    int x1 = 1;
    int x2 = init;
    for (int n = -SKIPPED; n < length; n++) {
      if (n >= 0) {
        Packed.xor(words, n, (x1 ^ x2) & 1);
      }
      x1 = x1 >>> 1 | (Integer.bitCount(x1 & 0b1001) & 1) << 30;
      x2 = x2 >>> 1 | (Integer.bitCount(x2 & 0b1111) & 1) << 30;
    }
  }
}

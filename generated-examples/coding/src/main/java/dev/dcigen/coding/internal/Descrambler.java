package dev.dcigen.coding.internal;

import dev.dcigen.runtime.internal.Words;

/** Changes the sign of each LLR whose bit was inverted. */
final class Descrambler {
  // The eight factors of each byte of the sequence.
  private static final float[] FACTORS = new float[256 * 8];

  static {
    for (int i = 0; i < FACTORS.length; i++) {
      FACTORS[i] = ((i / 8) << (i % 8) & 0x80) == 0 ? 1 : -1;
    }
  }

  private final Scrambler scrambler;
  // Kept while c_init stays, since the JIT vectorises a product but not a test of bits.
  private final float[] factors;
  private int init = Scrambler.OFF;

  Descrambler(Scrambler scrambler, int count) {
    this.scrambler = scrambler;
    factors = new float[8 * Words.bytesFor(count)];
  }

  void descramble(float[] llrs) {
    if (!scrambler.isOn()) {
      return;
    }
    if (init != scrambler.init()) {
      init = scrambler.init();
      spread(scrambler.sequence());
    }
    for (int i = 0; i < llrs.length; i++) {
      llrs[i] *= factors[i];
    }
  }

  private void spread(long[] sequence) {
    for (int i = 0; i < factors.length; i += 8) {
      int octet = (int) (sequence[i >>> 6] << i >>> 56);
      System.arraycopy(FACTORS, 8 * octet, factors, i, 8);
    }
  }
}

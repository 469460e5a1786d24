package dev.dcigen.coding.internal;

import dev.dcigen.coding.internal.bits.Packed;
import dev.dcigen.runtime.internal.Words;

/** The scrambling of one encoder or decoder. It is off at first. */
public final class Scrambler {
  private static final int OFF = -1;

  private final int length;
  private final long[] sequence;
  private int init = OFF;

  public Scrambler(int length) {
    this.length = length;
    sequence = Words.allocate(length);
  }

  public void start(int init) {
    if (Checks.range("c_init", init, 0, Integer.MAX_VALUE) != this.init) {
      this.init = init;
      GoldSequence.generate(init, sequence, length);
    }
  }

  public void stop() {
    init = OFF;
  }

  public boolean isOn() {
    return init != OFF;
  }

  /** Bit i of the sequence, which is 0 without scrambling. */
  public int bit(int i) {
    return isOn() ? Packed.bit(sequence, i) : 0;
  }

  public void scramble(long[] words) {
    if (isOn()) {
      for (int i = 0; i < sequence.length; i++) {
        words[i] ^= sequence[i];
      }
    }
  }

  /** Changes the sign of each LLR whose bit was inverted. */
  public void descramble(float[] llrs) {
    if (isOn()) {
      for (int i = 0; i < length; i++) {
        llrs[i] *= 1 - 2 * Packed.bit(sequence, i);
      }
    }
  }
}

package dev.dcigen.coding.internal;

import dev.dcigen.runtime.internal.Words;

/** The scrambling of one encoder or decoder. It is off at first. */
public final class Scrambler {
  static final int OFF = -1;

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

  int init() {
    return init;
  }

  /** The sequence, while scrambling is on. */
  public long[] sequence() {
    return sequence;
  }

  public void scramble(long[] words) {
    if (isOn()) {
      for (int i = 0; i < sequence.length; i++) {
        words[i] ^= sequence[i];
      }
    }
  }
}

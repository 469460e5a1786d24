package dev.dcigen.runtime;

/** Payloads with which old generated code is tried out. */
final class Samples {
  private Samples() {}

  /** A copy with another value in some bits. */
  static long[] with(long[] words, int offset, int width, long value) {
    long[] copy = words.clone();
    for (int bit = 0; bit < width; bit++) {
      long mask = Long.MIN_VALUE >>> (offset + bit);
      int word = (offset + bit) / 64;
      copy[word] = (value >>> (width - 1 - bit) & 1) == 0 ? copy[word] & ~mask : copy[word] | mask;
    }
    return copy;
  }
}

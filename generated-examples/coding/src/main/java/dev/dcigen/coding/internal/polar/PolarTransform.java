package dev.dcigen.coding.internal.polar;

/** Multiplies by G_N (TS 38.212, 5.3.1.2), which is its own inverse. */
public final class PolarTransform {
  private PolarTransform() {}

  /** Transforms all of the words in place. 32 bits with zeros after them stay 32 bits. */
  public static void apply(long[] words) {
    for (int i = 0; i < words.length; i++) {
      words[i] = withinWord(words[i]);
    }
    for (int half = 1; half < words.length; half *= 2) {
      // Visits each word in the second half of its group.
      for (int i = half; i < words.length; i = (i + 1) | half) {
        words[i - half] ^= words[i];
      }
    }
  }

  /** Adds the second half of each group of 2, 4 and up to 64 bits to the first. */
  public static long withinWord(long word) {
    word ^= word << 1 & 0xaaaaaaaaaaaaaaaaL;
    word ^= word << 2 & 0xccccccccccccccccL;
    word ^= word << 4 & 0xf0f0f0f0f0f0f0f0L;
    word ^= word << 8 & 0xff00ff00ff00ff00L;
    word ^= word << 16 & 0xffff0000ffff0000L;
    return word ^ word << 32;
  }
}

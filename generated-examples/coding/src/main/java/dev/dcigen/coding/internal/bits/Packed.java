package dev.dcigen.coding.internal.bits;

import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.internal.Words;

/** What channel coding needs beyond the runtime's {@link Words}. */
public final class Packed {
  private Packed() {}

  public static int bit(long[] words, int index) {
    return (int) (words[index >>> 6] << index >>> 63);
  }

  /** Adds a bit, 0 or 1, modulo 2. */
  public static void xor(long[] words, int index, int bit) {
    words[index >>> 6] ^= (long) bit << ~index;
  }

  /** Repeats the first {@code period} bits up to {@code length}. Zeros must follow them. */
  public static void repeat(long[] words, int period, int length) {
    for (int done = period; done < length; done *= 2) {
      Words.copy(words, 0, words, done, Math.min(done, length - done));
    }
  }

  public static BitString toBitString(long[] words, int length) {
    byte[] bytes = new byte[Words.bytesFor(length)];
    Words.store(bytes, 0, length, words);
    return BitString.fromBytes(bytes, 0, length);
  }
}

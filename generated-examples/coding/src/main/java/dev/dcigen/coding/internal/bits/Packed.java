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

  /** Room for this many bits, and for {@link #window} and {@link #or} at any of them. */
  public static long[] withSpareWord(int length) {
    return Words.allocate(length + 64);
  }

  /** The 64 bits from an index on. It reads the next word too, which saves a branch. */
  public static long window(long[] words, int index) {
    return words[index >>> 6] << index | words[(index >>> 6) + 1] >>> 1 >>> ~index;
  }

  /** Sets the ones of 64 bits from an index on. It writes the next word too. */
  public static void or(long[] words, int index, long bits) {
    words[index >>> 6] |= bits >>> index;
    words[(index >>> 6) + 1] |= bits << 1 << ~index;
  }

  /** Clears the rest of the word that holds the last of {@code length} bits. */
  public static void trim(long[] words, int length) {
    words[(length - 1) >>> 6] &= -1L << -length;
  }

  public static BitString toBitString(long[] words, int length) {
    byte[] bytes = new byte[Words.bytesFor(length)];
    Words.store(bytes, 0, length, words);
    return BitString.fromBytes(bytes, 0, length);
  }
}

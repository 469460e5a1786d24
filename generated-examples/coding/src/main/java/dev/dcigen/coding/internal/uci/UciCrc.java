package dev.dcigen.coding.internal.uci;

import dev.dcigen.runtime.internal.Words;

/** The CRCs of UCI (TS 38.212, 5.1), worked out a word at a time. They start from 0. */
final class UciCrc {
  /** D^6 + D^5 + 1. */
  static final UciCrc CRC6 = new UciCrc(6, 0b110_0001);

  /** D^11 + D^10 + D^9 + D^5 + 1. */
  static final UciCrc CRC11 = new UciCrc(11, 0b1110_0010_0001);

  private final int bits;
  // Entry 256 j + i is the parity of a word that has i in byte j, counted from the lowest.
  private final char[] table = new char[8 * 256];

  private UciCrc(int bits, int polynomial) {
    this.bits = bits;
    int power = polynomial ^ 1 << bits;
    for (int i = 0; i < 64; i++) {
      int first = 256 * (i / 8);
      int known = 1 << i % 8;
      for (int j = 0; j < known; j++) {
        table[first + known + j] = (char) (table[first + j] ^ power);
      }
      power = power << 1 ^ (power >>> (bits - 1)) * polynomial;
    }
  }

  /** L. */
  int bits() {
    return bits;
  }

  /** The parity bits of the first {@code length} bits. They are 0 for a block with its CRC. */
  int parity(long[] words, int length) {
    // Zeros in front change nothing, so the odd bits go first.
    int odd = length % 64;
    int parity = parity(Words.get(words, 0, odd));
    for (int at = odd; at < length; at += 64) {
      parity = parity((long) parity << -bits ^ Words.get(words, at, 64));
    }
    return parity;
  }

  private int parity(long word) {
    int parity = 0;
    for (int j = 0; j < 8; j++) {
      parity ^= table[256 * j + ((int) (word >>> (8 * j)) & 0xff)];
    }
    return parity;
  }
}

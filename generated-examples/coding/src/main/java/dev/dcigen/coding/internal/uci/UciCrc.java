package dev.dcigen.coding.internal.uci;

/** The CRCs of UCI (TS 38.212, 5.1). They start from 0. */
public final class UciCrc {
  /** D^6 + D^5 + 1. */
  static final UciCrc CRC6 = new UciCrc(6, 0b110_0001);

  /** D^11 + D^10 + D^9 + D^5 + 1. */
  static final UciCrc CRC11 = new UciCrc(11, 0b1110_0010_0001);

  private final int bits;
  // Entry i is the remainder of i times D^bits, at the top of the int.
  private final int[] table = new int[256];

  private UciCrc(int bits, int polynomial) {
    this.bits = bits;
    for (int i = 0; i < table.length; i++) {
      int remainder = i << 24;
      for (int step = 0; step < 8; step++) {
        remainder = remainder << 1 ^ (remainder >> 31 & polynomial << -bits);
      }
      table[i] = remainder;
    }
  }

  /** L. */
  public int bits() {
    return bits;
  }

  /** The parity bits of the first {@code length} bits. They are 0 for a block with its CRC. */
  public int parity(long[] words, int length) {
    int remainder = 0;
    for (int at = 0; at < length; at += 8) {
      int count = Math.min(8, length - at);
      int octet = (int) (words[at >>> 6] << at >>> 32);
      remainder = remainder << count ^ table[(remainder ^ octet) >>> -count];
    }
    return remainder >>> -bits;
  }
}

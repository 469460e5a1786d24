package dev.dcigen.coding.internal.uci;

import dev.dcigen.runtime.internal.Words;
import java.util.Arrays;

/** How UCI of 12 bits or more is cut into blocks, each with a CRC (TS 38.212, 6.3.1.2.1, 5.2.1). */
public final class Segmentation {
  /** The largest payload (5.2.1). */
  public static final int MAX_SIZE = 1706;

  private final int count;
  private final int bitsPerBlock;
  private final int filler;
  private final UciCrc crc;

  Segmentation(int size, int codedBits) {
    count = (size >= 360 && codedBits >= 1088) || size >= 1013 ? 2 : 1;
    bitsPerBlock = (size + count - 1) / count;
    filler = count * bitsPerBlock - size;
    crc = size <= 19 ? UciCrc.CRC6 : UciCrc.CRC11;
  }

  /** C. */
  int count() {
    return count;
  }

  /** L. */
  int crcBits() {
    return crc.bits();
  }

  /** K. */
  int blockBits() {
    return bitsPerBlock + crc.bits();
  }

  /** Overwrites a block with its share of the payload and its CRC. */
  void cut(long[] payload, int index, long[] block) {
    int skipped = filler(index);
    Arrays.fill(block, 0);
    Words.copy(payload, start(index), block, skipped, bitsPerBlock - skipped);
    Words.put(block, bitsPerBlock, crc.bits(), crc.parity(block, bitsPerBlock));
  }

  /** Bits that are 0 if a block's CRC holds, and above those its first bit. */
  long syndrome(long[] block) {
    return Words.get(block, 0, 1) << crc.bits() | crc.parity(block, blockBits());
  }

  /** The bits of a {@link #syndrome} that must be 0. An odd payload has a zero in front. */
  long checks(int index) {
    return (1L << (crc.bits() + filler(index))) - 1;
  }

  /** Puts a block's share into a payload that is still zeros there. */
  void join(long[] block, int index, long[] payload) {
    int skipped = filler(index);
    Words.copy(block, skipped, payload, start(index), bitsPerBlock - skipped);
  }

  private int filler(int index) {
    return index == 0 ? filler : 0;
  }

  private int start(int index) {
    return index == 0 ? 0 : bitsPerBlock - filler;
  }
}

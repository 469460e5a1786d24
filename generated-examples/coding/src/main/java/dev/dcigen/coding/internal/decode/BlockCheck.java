package dev.dcigen.coding.internal.decode;

/** The CRC of a code block, and whatever else is known of its bits. */
public interface BlockCheck {
  /** The most bits that a syndrome has. */
  int MAX_BITS = 48;

  /**
   * Takes c_0 to c_(K-1), packed, and returns a bit for each check. Each must be a sum of bits of
   * the block, or the inverse of one.
   */
  long syndrome(long[] block);

  /** The bits of a syndrome that say whom a block is for. */
  default long addressBits() {
    return 0;
  }
}

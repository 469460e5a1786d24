package dev.dcigen.nr.ratematching;

import static dev.dcigen.nr.ratematching.internal.Numbers.ceilDiv;
import static dev.dcigen.nr.ratematching.internal.Numbers.inRange;

import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.Reason;

/** The LDPC code blocks of a transport block (TS 38.212, 5.2.2, 6.2.1 to 6.2.3, 7.2.1 to 7.2.3). */
public final class CodeBlocks {
  // Table 5.3.2-1: each set doubles its first size for as long as that stays within 384.
  private static final int[] FIRST_LIFTING_SIZES = {2, 3, 5, 7, 9, 11, 13, 15};
  private static final int MAX_LIFTING_SIZE = 384;

  private final int baseGraph;
  private final int count;
  private final int liftingSize;

  private CodeBlocks(int baseGraph, int count, int liftingSize) {
    this.baseGraph = baseGraph;
    this.count = count;
    this.liftingSize = liftingSize;
  }

  /**
   * Segments a transport block of A bits. The rate is that of its initial transmission (6.2.2).
   *
   * @throws ConfigException if the bits do not divide evenly, so are no size that TS 38.214 gives
   */
  public static CodeBlocks of(int transportBlockSize, CodeRate rate) {
    int a = inRange("transportBlockSize", transportBlockSize, 24, 1 << 24);
    int b = a + (a > 3824 ? 24 : 16);
    boolean graph2 = a <= 292 || (a <= 3824 && rate.atMostPercent(67)) || rate.atMostPercent(25);
    int largest = graph2 ? 3840 : 8448;
    int count = b <= largest ? 1 : (int) ceilDiv(b, largest - 24);
    if (b % count != 0) {
      throw new ConfigException(
          Reason.NOT_ALLOWED,
          null,
          a
              + " bits are no transport block size at rate "
              + rate
              + ": with their CRC they do not divide into "
              + count
              + " code blocks");
    }
    int filled = count == 1 ? b : b / count + 24;
    int columns = graph2 ? graph2Columns(b) : 22;
    return new CodeBlocks(graph2 ? 2 : 1, count, liftingSizeFrom((int) ceilDiv(filled, columns)));
  }

  /** K_b of 5.2.2. */
  private static int graph2Columns(int b) {
    if (b > 640) {
      return 10;
    }
    if (b > 560) {
      return 9;
    }
    return b > 192 ? 8 : 6;
  }

  private static int liftingSizeFrom(int least) {
    int best = MAX_LIFTING_SIZE;
    for (int first : FIRST_LIFTING_SIZES) {
      int size = first;
      while (size < least) {
        size *= 2;
      }
      best = Math.min(best, size);
    }
    return best;
  }

  /** The LDPC base graph, 1 or 2 (6.2.2 and 7.2.2). */
  public int baseGraph() {
    return baseGraph;
  }

  /** C of 5.2.2, the number of code blocks. */
  public int count() {
    return count;
  }

  /** Z_c of 5.2.2. */
  public int liftingSize() {
    return liftingSize;
  }

  /** K of 5.2.2, the bits of each code block with its CRC and filler bits. */
  public int blockSize() {
    return (baseGraph == 1 ? 22 : 10) * liftingSize;
  }

  /** N of 5.3.2, the bits of each encoded block. It is N_cb where the buffer is not limited. */
  public int encodedSize() {
    return (baseGraph == 1 ? 66 : 50) * liftingSize;
  }

  @Override
  public String toString() {
    return count + " x " + blockSize() + " bits, base graph " + baseGraph;
  }
}

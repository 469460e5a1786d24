package dev.dcigen.coding.internal.decode;

/**
 * Arithmetic on words: four 16-bit LLRs in a {@code long}, without branches.
 *
 * <p>A word is the sum of {@code llr[k] << 16 * k}, so {@code +} and {@code -} work on all four at
 * once. Nothing saturates: no step of decoding raises the sum of the magnitudes in a lane, and
 * {@link Quantizer} keeps that within {@link #BUDGET}.
 */
final class Lanes {
  /** The LLRs in a word. */
  static final int COUNT = 4;

  /** The most that one lane's magnitudes add up to, so that those of all four fit 16 bits. */
  static final int BUDGET = 0x3FFF;

  /** A 1 in each lane. */
  static final long ONES = 0x0001_0001_0001_0001L;

  private static final long TOPS = ONES << 15;

  /** Multiplies the four top bits into the word's highest four. */
  private static final long GATHER_TOPS = 1L << 45 | 1L << 30 | 1L << 15 | 1L;

  private static final long[] MASKS = masks();

  private Lanes() {}

  /**
   * The LLRs of the XOR of two bits, by min-sum: the lesser magnitude, the product of the signs.
   */
  static long ofXor(long first, long second) {
    long lifted = first + TOPS;
    return aboveTop(lifted + second) - aboveTop(lifted - second) - second;
  }

  /** The LLRs of the second of two bits, given its XOR with the first in the low four bits. */
  static long ofSecond(long first, long second, long xors) {
    long negate = mask(xors);
    return second + ((first + TOPS) ^ negate) - (TOPS ^ negate);
  }

  /** Each LLR, or 0 for a negative one. */
  static long positives(long word) {
    return aboveTop(word + TOPS);
  }

  static long magnitudes(long word) {
    return 2 * positives(word) - word;
  }

  /**
   * The four likelier bits. An LLR of 0 gives a 1, so that silence does not decode to the block of
   * zeros, which passes a CRC that starts from 0.
   */
  static int signs(long word) {
    return (int) ((((TOPS - word) & TOPS) * GATHER_TOPS) >>> 60);
  }

  /** The sum of four lanes, of which none is negative. */
  static int sum(long word) {
    return (int) ((word * ONES) >>> 48);
  }

  /** The word with this in one lane, and 0 in the others. */
  static long word(int lane, int value) {
    return (long) value << (16 * lane);
  }

  /** One of four lanes, of which none is negative. */
  static int lane(long word, int index) {
    return (int) (word >>> (16 * index)) & 0xFFFF;
  }

  /** A 1 in each lane whose magnitude is at least {@code least}. */
  static long atLeast(long magnitudes, int least) {
    return (magnitudes + (TOPS - least * ONES)) >>> 15 & ONES;
  }

  /** All ones in the lanes that the low four bits name. */
  static long mask(long bits) {
    return MASKS[(int) bits & (MASKS.length - 1)];
  }

  private static long aboveTop(long lifted) {
    long tops = lifted & TOPS;
    return lifted & (tops - (tops >>> 15));
  }

  private static long[] masks() {
    long[] masks = new long[1 << COUNT];
    for (int bits = 0; bits < masks.length; bits++) {
      for (int lane = 0; lane < COUNT; lane++) {
        masks[bits] |= ((bits >> lane & 1) * 0xFFFFL) << (16 * lane);
      }
    }
    return masks;
  }
}

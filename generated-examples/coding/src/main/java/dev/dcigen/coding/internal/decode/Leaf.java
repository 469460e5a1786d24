package dev.dcigen.coding.internal.decode;

import java.util.stream.IntStream;

/**
 * A few inputs that are decided at once, by maximum likelihood. A codeword's cost is the sum of the
 * magnitudes of the LLRs that it contradicts.
 *
 * <p>The methods find a path's words of LLRs from index {@code at} on, {@code stride} apart.
 */
final class Leaf {
  /** The most inputs of a leaf, so that its coded bits fit an int. */
  static final int MAX_SIZE = 32;

  /** The cost of a codeword that breaks a parity check. No other cost or metric is as high. */
  static final int IMPOSSIBLE = 0xFFFF;

  /** The code that the frozen inputs leave. */
  enum Shape {
    /** Four equal bits. */
    REPETITION,
    /** Any bits. */
    FREE,
    /** Any bits with an even number of ones. */
    EVEN,
    /** Any other code of four bits. */
    LISTED
  }

  private final int size;
  private final Shape shape;
  private final int[] codewords;
  // Sixteen for each word: what its four coded bits add to a syndrome.
  private final long[] syndromes;
  private final long parityChecks;
  private final long settledChecks;

  Leaf(Inputs inputs, int first, int size, Shape shape) {
    this.size = size;
    this.shape = shape;
    codewords = IntStream.range(0, 16).filter(bits -> inputs.allows(first, bits)).toArray();
    syndromes = new long[16 * size / Lanes.COUNT];
    for (int i = 0; i < syndromes.length; i++) {
      syndromes[i] = inputs.syndrome(first, (i % 16) << (i / 16 * Lanes.COUNT));
    }
    settledChecks = inputs.checksBefore(first + size);
    parityChecks = settledChecks & Inputs.PARITY_CHECKS;
  }

  int size() {
    return size;
  }

  Shape shape() {
    return shape;
  }

  /** The bits of a syndrome that no later input changes. */
  long settledChecks() {
    return settledChecks;
  }

  /** Whether only frozen inputs follow. */
  boolean isLast() {
    return settledChecks == -1;
  }

  /** What these coded bits add to a path's syndrome. */
  long syndrome(int bits) {
    long sum = syndromes[bits & 15];
    for (int i = Lanes.COUNT; i < size; i += Lanes.COUNT) {
      sum ^= syndromes[4 * i + (bits >>> i & 15)];
    }
    return sum;
  }

  /** The best codeword for a path with this syndrome, as a {@link Choice}. */
  long choose(long[] llrs, int at, int stride, long syndrome) {
    if (shape == Shape.REPETITION) {
      return chooseRepeated(llrs[at]);
    }
    return shape == Shape.LISTED
        ? chooseListed(llrs[at], syndrome)
        : chooseBySigns(llrs, at, stride);
  }

  /** The codewords of a {@link Shape#LISTED} leaf, whatever its parity checks say. */
  int[] codewords() {
    return codewords;
  }

  /** The cost of one of {@link #codewords}. */
  int cost(int codeword, long word, long syndrome) {
    if (((syndrome ^ syndromes[codeword]) & parityChecks) != 0) {
      return IMPOSSIBLE;
    }
    return Lanes.sum(Lanes.magnitudes(word) & Lanes.mask(codeword ^ Lanes.signs(word)));
  }

  private static long chooseRepeated(long word) {
    long positives = Lanes.positives(word);
    int ofOnes = Lanes.sum(positives);
    int ofZeros = Lanes.sum(positives - word);
    int bits = (ofOnes - ofZeros - 1) >> 31 & 15;
    return Choice.of(bits, Math.min(ofOnes, ofZeros), Math.abs(ofOnes - ofZeros));
  }

  private long chooseListed(long word, long syndrome) {
    int best = Integer.MAX_VALUE;
    int next = IMPOSSIBLE << 4;
    for (int codeword : codewords) {
      // Ties go to the ones, as in Lanes.signs.
      int ranked = cost(codeword, word, syndrome) << 4 | (~codeword & 15);
      next = Math.min(next, Math.max(best, ranked));
      best = Math.min(best, ranked);
    }
    return Choice.of(~best & 15, best >>> 4, (next >>> 4) - (best >>> 4));
  }

  private long chooseBySigns(long[] llrs, int at, int stride) {
    int bits = 0;
    int weakest = Integer.MAX_VALUE;
    int next = Integer.MAX_VALUE;
    for (int i = 0; i < size; i += Lanes.COUNT, at += stride) {
      bits |= Lanes.signs(llrs[at]) << i;
      long magnitudes = Lanes.magnitudes(llrs[at]);
      for (int lane = 0; lane < Lanes.COUNT; lane++) {
        int ranked = Lanes.lane(magnitudes, lane) * MAX_SIZE + i + lane;
        next = Math.min(next, Math.max(weakest, ranked));
        weakest = Math.min(weakest, ranked);
      }
    }
    int least = weakest >>> 5;
    if (shape == Shape.FREE) {
      return Choice.of(bits, 0, least);
    }
    // Odd parity is mended at the weakest bit. The runner-up changes that bit and the next weakest.
    int odd = Integer.bitCount(bits) & 1;
    int cost = odd * least;
    return Choice.of(bits ^ odd << weakest, cost, (next >>> 5) + least - 2 * cost);
  }
}

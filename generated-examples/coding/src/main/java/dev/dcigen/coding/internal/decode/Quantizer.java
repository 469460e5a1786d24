package dev.dcigen.coding.internal.decode;

import dev.dcigen.coding.RateMatching;
import dev.dcigen.coding.internal.polar.PolarCode;
import java.util.Arrays;

/**
 * Turns the N LLRs of a block into words of {@link Lanes}. Each block is scaled to fill the lanes'
 * budget, so its own scale has no effect. No LLR loses its sign, however small it is.
 */
final class Quantizer {
  /** A shortened bit counts for this many average LLRs. More only takes steps from the others. */
  private static final int SHORTENED_WEIGHT = 2;

  /** Adding this leaves a small number, rounded, in the low bits of a float. */
  private static final float ROUNDER = 0x1.8p23f;

  private static final long ROUNDERS = Float.floatToRawIntBits(ROUNDER) * Lanes.ONES;

  /** An LLR of fewer steps than this has lost much of its magnitude to rounding. */
  private static final int FINE_STEPS = 8;

  /** Outliers are cut to this many times the weakest LLR that the block needs. */
  private static final int HEADROOM = 32;

  /**
   * Takes the smallest float far enough from 0 to divide by it. The largest LLR has room for it.
   */
  private static final float LIFT = 0x1p40f;

  private final int[] shortened;
  private final long[] shortenedWords;
  private final float budget;
  // This many LLRs can decide a block without much help from the weaker ones.
  private final int needed;
  private final float[] work;
  private final float[] secondHalf;
  private final long[] received;
  private final long[] words;

  Quantizer(PolarCode code) {
    int length = code.length();
    int sent = Math.min(length, code.codedBits());
    boolean shortens = code.rateMatching() == RateMatching.SHORTENING;
    shortened = new int[shortens ? length - sent : 0];
    Arrays.setAll(shortened, i -> code.subBlockSource(sent + i));
    // Rounding adds up to one step to each LLR.
    int available = Lanes.BUDGET - length / Lanes.COUNT - 1;
    int shortenedInLane = mostInOneLane(shortened);
    int average = available / (sent / Lanes.COUNT + SHORTENED_WEIGHT * shortenedInLane);
    budget = available - SHORTENED_WEIGHT * average * shortenedInLane;
    shortenedWords = new long[length / Lanes.COUNT];
    for (int n : shortened) {
      shortenedWords[n / Lanes.COUNT] += Lanes.word(n % Lanes.COUNT, SHORTENED_WEIGHT * average);
    }
    needed = Math.min(2 * code.blockBits(), 3 * sent / 4);
    work = new float[length];
    secondHalf = new float[length / 2];
    received = new long[length / Lanes.COUNT];
    words = new long[received.length];
  }

  /** Takes finite LLRs, and may overwrite them. Returns false if all that were sent are 0. */
  boolean load(float[] llrs) {
    for (int n : shortened) {
      llrs[n] = 0;
    }
    float fullest = fullestLane(llrs);
    if (fullest == 0) {
      return false;
    }
    round(llrs, fullest);
    if (countFine() < needed) {
      clipOutliers(llrs);
      round(llrs, fullestLane(llrs));
    }
    for (int i = 0; i < words.length; i++) {
      words[i] = received[i] + shortenedWords[i];
    }
    return true;
  }

  /** The words to decode. */
  long[] words() {
    return words;
  }

  /** The same with 0 for the shortened bits, which say nothing about the channel. */
  long[] received() {
    return received;
  }

  /** The largest of the four lanes' sums of magnitudes. Adding halves lets the JIT use vectors. */
  private float fullestLane(float[] llrs) {
    int count = llrs.length / 2;
    System.arraycopy(llrs, count, secondHalf, 0, count);
    for (int n = 0; n < count; n++) {
      work[n] = Math.abs(llrs[n]) + Math.abs(secondHalf[n]);
    }
    while (count > 64) {
      count /= 2;
      System.arraycopy(work, count, secondHalf, 0, count);
      for (int n = 0; n < count; n++) {
        work[n] += secondHalf[n];
      }
    }
    float fullest = 0;
    for (int lane = 0; lane < Lanes.COUNT; lane++) {
      float sum = 0;
      for (int n = lane; n < count; n += Lanes.COUNT) {
        sum += work[n];
      }
      fullest = Math.max(fullest, sum);
    }
    return fullest;
  }

  /** Scales, and rounds to whole steps. */
  private void round(float[] llrs, float fullest) {
    float scale = budget / (fullest * LIFT);
    for (int n = 0; n < work.length; n++) {
      float llr = llrs[n] * LIFT;
      // The quotient takes each LLR but 0 to at least one step, without a branch.
      work[n] = llr * Math.max(scale, 0.501f / (Math.abs(llr) + Float.MIN_NORMAL)) + ROUNDER;
    }
    for (int i = 0, n = 0; i < received.length; i++, n += Lanes.COUNT) {
      received[i] = lane(n, 0) + lane(n, 1) + lane(n, 2) + lane(n, 3) - ROUNDERS;
    }
  }

  private long lane(int first, int lane) {
    return Lanes.word(lane, Float.floatToRawIntBits(work[first + lane]));
  }

  private int countFine() {
    long fine = 0;
    for (long word : received) {
      fine += Lanes.atLeast(Lanes.magnitudes(word), FINE_STEPS);
    }
    return Lanes.sum(fine);
  }

  /** Where a few huge LLRs have used up the budget, cuts them so that the others count too. */
  private void clipOutliers(float[] llrs) {
    float limit = HEADROOM * weakestNeeded(llrs);
    for (int n = 0; n < llrs.length; n++) {
      llrs[n] = Math.max(-limit, Math.min(limit, llrs[n]));
    }
  }

  /** The magnitude that the needed number of LLRs reach, or else all that are not 0. */
  private float weakestNeeded(float[] llrs) {
    int wanted = Math.min(needed, countAtLeast(llrs, Float.MIN_VALUE));
    // Positive floats sort as their bits do. Those below the 16 highest hardly matter.
    int found = 0;
    for (int bit = 1 << 30; bit >= 1 << 16 || found == 0; bit >>>= 1) {
      if (countAtLeast(llrs, Float.intBitsToFloat(found | bit)) >= wanted) {
        found |= bit;
      }
    }
    return Float.intBitsToFloat(found);
  }

  private static int countAtLeast(float[] llrs, float least) {
    int below = Float.floatToRawIntBits(least) - 1;
    int count = 0;
    for (float llr : llrs) {
      count += (below - (Float.floatToRawIntBits(llr) & Integer.MAX_VALUE)) >>> 31;
    }
    return count;
  }

  private static int mostInOneLane(int[] positions) {
    int[] counts = new int[Lanes.COUNT];
    for (int n : positions) {
      counts[n % Lanes.COUNT]++;
    }
    return Arrays.stream(counts).max().orElseThrow();
  }
}

package dev.dcigen.coding.internal.decode;

import dev.dcigen.coding.RateMatching;
import dev.dcigen.coding.internal.polar.PolarCode;
import java.util.Arrays;

/**
 * Turns the N LLRs of a block into words of {@link Lanes}. Each block is scaled to fill the lanes'
 * budget, so its own scale has no effect. No LLR loses its sign, however small it is.
 */
final class Quantizer {
  /** A shortened bit counts for this many average LLRs. More gains nothing measurable. */
  private static final int SHORTENED_WEIGHT = 4;

  /** Adding this leaves a small number, rounded, in the low bits of a float. */
  private static final float ROUNDER = 0x1.8p23f;

  private static final long ROUNDERS = Float.floatToRawIntBits(ROUNDER) * Lanes.ONES;

  /** An LLR of fewer steps than this has lost much of its magnitude to rounding. */
  private static final int FINE_STEPS = 8;

  /** Outliers are cut to this many times the weakest LLR that the block needs. */
  private static final int HEADROOM = 32;

  private final int[] shortened;
  private final int shortenedLlr;
  private final float budget;
  // This many LLRs can decide a block without much help from the weaker ones.
  private final int needed;
  private final float[] rounded;
  private final long[] received;
  private final long[] words;
  private int total;

  Quantizer(PolarCode code) {
    int length = code.length();
    boolean shortens = code.rateMatching() == RateMatching.SHORTENING;
    shortened = new int[shortens ? length - code.codedBits() : 0];
    Arrays.setAll(shortened, i -> code.subBlockSource(code.codedBits() + i));
    int sent = Math.min(length, code.codedBits());
    // Rounding adds up to one step to each LLR.
    int available = Lanes.BUDGET - length / Lanes.COUNT - 1;
    int mostInLane = mostInOneLane(shortened);
    shortenedLlr =
        SHORTENED_WEIGHT * available / (sent / Lanes.COUNT + SHORTENED_WEIGHT * mostInLane);
    budget = available - shortenedLlr * mostInLane;
    needed = Math.min(2 * code.blockBits(), 3 * sent / 4);
    rounded = new float[length];
    received = new long[length / Lanes.COUNT];
    words = shortens ? new long[received.length] : received;
  }

  /** Takes finite LLRs, and may overwrite them. Returns false if all that were sent are 0. */
  boolean load(float[] llrs) {
    for (int n : shortened) {
      llrs[n] = 0;
    }
    float fullest = fullestLane(llrs);
    if (fullest == 0) {
      total = 0;
      return false;
    }
    if (round(llrs, fullest) < needed) {
      clipOutliers(llrs);
      round(llrs, fullestLane(llrs));
    }
    if (shortened.length > 0) {
      System.arraycopy(received, 0, words, 0, words.length);
      for (int n : shortened) {
        words[n >>> 2] += (long) shortenedLlr << (16 * n);
      }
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

  /** The sum of the magnitudes of what was received. */
  int total() {
    return total;
  }

  /** The largest of the four lanes' sums of magnitudes. */
  private static float fullestLane(float[] llrs) {
    float first = 0;
    float second = 0;
    float third = 0;
    float fourth = 0;
    for (int n = 0; n < llrs.length; n += Lanes.COUNT) {
      first += Math.abs(llrs[n]);
      second += Math.abs(llrs[n + 1]);
      third += Math.abs(llrs[n + 2]);
      fourth += Math.abs(llrs[n + 3]);
    }
    return Math.max(Math.max(first, second), Math.max(third, fourth));
  }

  /** Rounds away from 0, and returns how many LLRs are resolved finely. */
  private int round(float[] llrs, float fullest) {
    // Two factors, since the one that a tiny block needs is beyond a float's range.
    float lift = fullest < 0x1p-60f ? 0x1p80f : 1;
    float scale = budget / (fullest * lift);
    for (int n = 0; n < rounded.length; n++) {
      float outward = Math.max(-0.501f, Math.min(0.501f, llrs[n] * 0x1p100f * 0x1p100f));
      rounded[n] = llrs[n] * lift * scale + outward + ROUNDER;
    }
    long fine = 0;
    long sums = 0;
    for (int i = 0; i < received.length; i++) {
      long word = -ROUNDERS;
      for (int lane = 0; lane < Lanes.COUNT; lane++) {
        word += (long) Float.floatToRawIntBits(rounded[Lanes.COUNT * i + lane]) << (16 * lane);
      }
      received[i] = word;
      long magnitudes = Lanes.magnitudes(word);
      sums += magnitudes;
      fine += Lanes.atLeast(magnitudes, FINE_STEPS);
    }
    total = Lanes.sum(sums);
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

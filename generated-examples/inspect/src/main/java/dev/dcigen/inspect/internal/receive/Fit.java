package dev.dcigen.inspect.internal.receive;

import dev.dcigen.runtime.BitString;
import java.util.stream.IntStream;

/** How well LLRs bear out the coded bits of a result. Their scale plays no part. */
public final class Fit {
  /** Of searches in noise, under one in 10,000 finds a block with this much support. */
  private static final int BEYOND_CHANCE = 24;

  /** The scales that are tried double from a quarter, for the median LLR, up to this. */
  private static final int MAX_SCALE = 16;

  /** Each LLR, positive where it agrees with the coded bit. */
  private final float[] agreement;

  private final int freeBits;
  private double support = Double.NaN;

  /** {@code freeBits} are those that the decoder could choose to suit the LLRs. */
  public Fit(float[] llrs, BitString coded, int freeBits) {
    this.freeBits = freeBits;
    agreement = new float[llrs.length];
    for (int i = 0; i < llrs.length; i++) {
      agreement[i] = coded.get(i) ? -llrs[i] : llrs[i];
    }
  }

  /** How many LLRs have the wrong sign. */
  public int corrected() {
    return corrected(0, agreement.length);
  }

  public int corrected(int from, int to) {
    int count = 0;
    for (int i = from; i < to; i++) {
      count += agreement[i] < 0 ? 1 : 0;
    }
    return count;
  }

  public boolean isBeyondChance() {
    return support() >= BEYOND_CHANCE;
  }

  /**
   * The likelihood ratio of these coded bits to random signs, in bits and at the scale that suits
   * best, less the free bits. At one size and scale, noise reaches s with a chance of 2^-s at most.
   */
  public double support() {
    if (Double.isNaN(support)) {
      double median = medianMagnitude();
      double best = 0;
      for (double scale = 0.25; scale <= MAX_SCALE; scale *= 2) {
        best = Math.max(best, bitsAt(scale / median));
      }
      support = best - freeBits;
    }
    return support;
  }

  private double bitsAt(double scale) {
    double nats = 0;
    for (float llr : agreement) {
      double x = scale * llr;
      nats += Math.max(-x, 0) + Math.log(1 + Math.exp(-Math.abs(x)));
    }
    return agreement.length - nats / Math.log(2);
  }

  private double medianMagnitude() {
    double[] sizes =
        IntStream.range(0, agreement.length)
            .mapToDouble(i -> Math.abs(agreement[i]))
            .filter(size -> size > 0 && Double.isFinite(size))
            .sorted()
            .toArray();
    return sizes.length == 0 ? 1 : sizes[sizes.length / 2];
  }
}

package dev.dcigen.coding.internal.decode;

/**
 * Weighs two codewords against each other. The LLRs' scale is unknown, so they are taken as a
 * signal in Gaussian noise, whose mean and variance the better codeword gives.
 */
final class Odds {
  /** A codeword that was sent loses by this much in about one block of 10,000, at the worst. */
  private static final double DECISIVE = Math.log(1000);

  private Odds() {}

  /** Whether {@code better} is over a thousand times as likely as {@code worse}. */
  static boolean areDecisive(long[] llrs, long[] better, long[] worse) {
    long sum = 0;
    long squares = 0;
    int count = 0;
    double lead = 0;
    long disputedSquares = 0;
    int disputed = 0;
    for (int n = 0; n < Lanes.COUNT * llrs.length; n++) {
      long llr = agreement(llrs, better, n);
      sum += llr;
      squares += llr * llr;
      count += llr == 0 ? 0 : 1;
      if (llr != 0 && bit(better, n) != bit(worse, n)) {
        lead += llr;
        disputedSquares += llr * llr;
        disputed++;
      }
    }
    if (lead <= 0) {
      return false;
    }
    double mean = (double) sum / count;
    double variance = (double) squares / count - mean * mean;
    // A fade or an interferer may have hit just the bits in dispute.
    double disputedVariance = (disputedSquares - 2 * mean * lead) / disputed + mean * mean;
    return 2 * mean * lead > DECISIVE * Math.max(variance, disputedVariance);
  }

  /** An LLR, positive where it agrees with the codeword. */
  private static int agreement(long[] llrs, long[] codeword, int n) {
    long word = llrs[n / Lanes.COUNT];
    int lane = n % Lanes.COUNT;
    int magnitude = Lanes.lane(Lanes.magnitudes(word), lane);
    return (Lanes.signs(word) >>> lane & 1) == bit(codeword, n) ? magnitude : -magnitude;
  }

  private static int bit(long[] codeword, int n) {
    return (int) (codeword[n >>> 6] >>> n) & 1;
  }
}

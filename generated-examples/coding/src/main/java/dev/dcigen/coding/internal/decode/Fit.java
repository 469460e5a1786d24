package dev.dcigen.coding.internal.decode;

/** How well a decoded block fits its LLRs. It keeps a copy of them, and works when it is asked. */
public final class Fit {
  /** The longest code of a DCI. */
  private static final int MAX_LENGTH = 512;

  /** The steps of the search for the tightest bound. Any step gives a true one. */
  private static final int SEARCH_STEPS = 12;

  private final long[] received = new long[MAX_LENGTH / Lanes.COUNT];
  private final long[] codeword = new long[MAX_LENGTH / Long.SIZE];
  private int words;

  void set(long[] received, long[] codeword) {
    words = received.length;
    System.arraycopy(received, 0, this.received, 0, words);
    System.arraycopy(codeword, 0, this.codeword, 0, codeword.length);
  }

  /** The sum of the magnitudes of the LLRs that a codeword contradicts. */
  static int cost(long[] llrs, int words, long[] codeword) {
    long costs = 0;
    for (int i = 0; i < words; i++) {
      costs +=
          Lanes.positives(Lanes.ofSecond(llrs[i], 0, ~codeword[i >>> 4] >>> (Lanes.COUNT * i)));
    }
    return Lanes.sum(costs);
  }

  /** The sum of the LLRs with the codeword's signs, over the sum of their magnitudes. */
  public double agreement() {
    return 1 - 2.0 * cost(received, words, codeword) / total();
  }

  /**
   * The chance, at most, that one of 2 to the power of {@code freeBits} codewords fits as well if
   * the signs are random. It is the union of Chernoff's bounds: for each s of 0 or more, a
   * codeword's cost is this low with a chance of at most e^(s cost) times the product of (1 + e^(-s
   * |llr|)) / 2.
   */
  public double chanceInNoise(int freeBits) {
    int cost = cost(received, words, codeword);
    double low = -4;
    double high = 12;
    double unit = (double) Lanes.COUNT * words / total();
    for (int step = 0; step < SEARCH_STEPS; step++) {
      double middle = (low + high) / 2;
      if (expectedCost(unit * Math.exp(middle)) > cost) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double s = unit * Math.exp(high);
    return Math.min(1, Math.exp(freeBits * Math.log(2) + s * cost + logProduct(s)));
  }

  /** The bound is tightest at the s for which this is the cost. */
  private double expectedCost(double s) {
    double sum = 0;
    for (int n = 0; n < Lanes.COUNT * words; n++) {
      sum += magnitude(n) / (1 + Math.exp(s * magnitude(n)));
    }
    return sum;
  }

  private double logProduct(double s) {
    double product = 1;
    for (int n = 0; n < Lanes.COUNT * words; n++) {
      product *= (1 + Math.exp(-s * magnitude(n))) / 2;
    }
    return Math.log(product);
  }

  private int total() {
    long sums = 0;
    for (int i = 0; i < words; i++) {
      sums += Lanes.magnitudes(received[i]);
    }
    return Lanes.sum(sums);
  }

  private int magnitude(int n) {
    return Lanes.lane(Lanes.magnitudes(received[n / Lanes.COUNT]), n % Lanes.COUNT);
  }
}

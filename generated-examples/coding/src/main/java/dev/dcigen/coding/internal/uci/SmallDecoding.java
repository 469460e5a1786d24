package dev.dcigen.coding.internal.uci;

import dev.dcigen.coding.Verdict;
import dev.dcigen.coding.internal.Scrambler;
import dev.dcigen.coding.internal.bits.Packed;
import java.util.Arrays;

/**
 * Finds the most likely of all payloads of 1 to 11 bits.
 *
 * <p>A codeword costs the magnitudes of the LLRs that it contradicts. Unlike a correlation, that
 * sum cancels nothing, so small LLRs still count beside huge ones.
 */
final class SmallDecoding implements UciScheme.Decoding {
  // Costs this close may differ by rounding alone.
  private static final double TIE = 1 + 0x1p-48;

  // A table of costs pays only for more codewords than this.
  private static final int FEW = 32;

  private final SmallCode code;
  private final Scrambler scrambler;
  private final int[] codewords;
  private final double[] magnitudes = new double[32];
  // Entry 256 j + i is the cost of contradicting the bits i of byte j, counted from the lowest.
  private final double[] costs;

  SmallDecoding(SmallCode code, Scrambler scrambler) {
    this.code = code;
    this.scrambler = scrambler;
    codewords = new int[1 << code.size()];
    Arrays.setAll(codewords, code::codeword);
    costs = new double[codewords.length > FEW ? 4 * 256 : 0];
  }

  @Override
  public Verdict decode(float[] llrs, long[] payload) {
    if (code.ys() != 0 && scrambler.isOn()) {
      alignYs(llrs, scrambler.sequence());
    }
    int likelierBits = addRepeats(llrs);
    boolean tabulated = costs.length > 0;
    if (tabulated) {
      tabulateCosts();
    }
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    double second = least;
    for (int value = 0; value < codewords.length; value++) {
      int contradicted = codewords[value] ^ likelierBits;
      double cost = tabulated ? lookUpCost(contradicted) : addUpCost(contradicted);
      if (cost < least) {
        second = least;
        least = cost;
        best = value;
      } else if (cost < second) {
        second = cost;
      }
    }
    payload[0] = (long) best << -code.size();
    if (second > least * TIE) {
      return Verdict.MOST_LIKELY;
    }
    return isSilent(llrs) ? Verdict.NO_SIGNAL : Verdict.AMBIGUOUS;
  }

  /** A y was descrambled with its own bit of the sequence, but scrambled with the one before. */
  private void alignYs(float[] llrs, long[] sequence) {
    for (int i = 1; i < llrs.length; i += code.length()) {
      llrs[i] *= 1 - 2 * (Packed.bit(sequence, i) ^ Packed.bit(sequence, i - 1));
    }
  }

  /** Keeps the magnitudes of the N sums, and returns their signs. */
  private int addRepeats(float[] llrs) {
    int likelierBits = 0;
    for (int n = 0; n < code.length(); n++) {
      double sum = 0;
      for (int i = n; i < llrs.length; i += code.length()) {
        sum += llrs[i];
      }
      magnitudes[n] = isX(n) ? 0 : Math.abs(sum);
      likelierBits |= (int) (Double.doubleToRawLongBits(sum) >>> 63) << (31 - n);
    }
    return likelierBits;
  }

  private double addUpCost(int bits) {
    double cost = 0;
    for (int left = bits; left != 0; left &= left - 1) {
      cost += magnitudes[31 - Integer.numberOfTrailingZeros(left)];
    }
    return cost;
  }

  private void tabulateCosts() {
    for (int n = 31; n >= 0; n--) {
      int first = 256 * (3 - n / 8);
      int known = 128 >>> n % 8;
      double magnitude = magnitudes[n];
      for (int i = first; i < first + known; i++) {
        costs[i + known] = costs[i] + magnitude;
      }
    }
  }

  private double lookUpCost(int bits) {
    return (cost(bits, 0) + cost(bits, 1)) + (cost(bits, 2) + cost(bits, 3));
  }

  private double cost(int bits, int octet) {
    return costs[256 * octet + (bits >>> (8 * octet) & 0xff)];
  }

  private boolean isSilent(float[] llrs) {
    for (int i = 0; i < llrs.length; i++) {
      if (llrs[i] != 0 && !isX(i % code.length())) {
        return false;
      }
    }
    return true;
  }

  private boolean isX(int n) {
    return code.xs() << n < 0;
  }
}

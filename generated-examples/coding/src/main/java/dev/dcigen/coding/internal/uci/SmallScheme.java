package dev.dcigen.coding.internal.uci;

import dev.dcigen.coding.RateMatching;
import dev.dcigen.coding.Verdict;
import dev.dcigen.coding.internal.Scrambler;
import dev.dcigen.coding.internal.bits.Packed;
import dev.dcigen.runtime.internal.Words;
import java.util.Arrays;

/**
 * UCI of 1 to 11 bits (TS 38.212, 5.3.3 and 5.4.3). Each of the N bits is the sum of some payload
 * bits, or a placeholder.
 */
public final class SmallScheme implements UciScheme {
  /** The largest payload. */
  public static final int MAX_SIZE = 11;

  // Table 5.3.3.3-1, turned so that a line is the basis sequence of one payload bit.
  private static final int[] BASIS = {
    0b11111111_11111111_11111111_11111111,
    0b11001100_10010101_10100101_11010010,
    0b01011010_01110000_10001001_10111110,
    0b00111001_11001100_01100100_10110110,
    0b00000111_11000011_11100011_10001110,
    0b00000000_00111111_11110000_01111110,
    0b00100110_01110001_10111000_11001110,
    0b00001101_10101111_00100010_11010110,
    0b00110111_00011000_01000011_10111110,
    0b01100010_11101101_10000101_10110010,
    0b11111111_11111111_00001111_01000010,
  };

  private final int size;
  private final int codedBits;
  private final int modulationOrder;
  // Bit size - 1 - k of terms[i] says whether c_k is in the sum that gives d_i. An x has none.
  private final int[] terms;

  public SmallScheme(int size, int codedBits, int modulationOrder) {
    this.size = size;
    this.codedBits = codedBits;
    this.modulationOrder = modulationOrder;
    terms =
        switch (size) {
          case 1 -> symbols(modulationOrder, 0b1);
          case 2 -> symbols(modulationOrder, 0b10, 0b01, 0b11);
          default -> basisRows(size);
        };
  }

  /** Tables 5.3.3.1-1 and 5.3.3.2-1: the first two bits of each symbol take the sums in turn. */
  private static int[] symbols(int modulationOrder, int... sums) {
    int[] terms = new int[sums.length * modulationOrder];
    for (int i = 0, next = 0; i < terms.length; i++) {
      if (i % modulationOrder < 2) {
        terms[i] = sums[next++ % sums.length];
      }
    }
    return terms;
  }

  private static int[] basisRows(int size) {
    int[] terms = new int[32];
    for (int i = 0; i < terms.length; i++) {
      for (int k = 0; k < size; k++) {
        terms[i] = terms[i] << 1 | BASIS[k] << i >>> 31;
      }
    }
    return terms;
  }

  @Override
  public int codeBlocks() {
    return 1;
  }

  @Override
  public int crcBits() {
    return 0;
  }

  @Override
  public int motherBits() {
    return terms.length;
  }

  @Override
  public RateMatching rateMatching() {
    return codedBits < terms.length ? RateMatching.PUNCTURING : RateMatching.REPETITION;
  }

  @Override
  public char placeholder(int index) {
    if (terms[index % terms.length] == 0) {
      return 'x';
    }
    return size == 1 && index % modulationOrder == 1 ? 'y' : 0;
  }

  @Override
  public Encoding newEncoding(Scrambler scrambler) {
    long[] coded = Words.allocate(Math.max(codedBits, terms.length));
    return (payload, trace) -> {
      int value = (int) Words.get(payload, 0, size);
      Arrays.fill(coded, 0);
      for (int i = 0; i < terms.length; i++) {
        Packed.xor(coded, i, terms[i] == 0 ? 1 : Integer.bitCount(value & terms[i]) & 1);
      }
      trace.add("encoded", "TS 38.212, 5.3.3", coded, terms.length);
      Packed.repeat(coded, terms.length, codedBits);
      coded[(codedBits - 1) >>> 6] &= -1L << -codedBits;
      trace.add("rateMatched", "TS 38.212, 5.4.3", coded, codedBits);
      for (int i = 0; scrambler.isOn() && i < codedBits; i++) {
        char placeholder = placeholder(i);
        if (placeholder != 'x') {
          Packed.xor(coded, i, scrambler.bit(placeholder == 'y' ? i - 1 : i));
        }
      }
      return coded;
    };
  }

  @Override
  public Decoding newDecoding(int listSize, Scrambler scrambler) {
    double[] scores = new double[1 << size];
    return new Decoding() {
      @Override
      public Verdict decode(float[] llrs, long[] payload) {
        Arrays.fill(scores, 0);
        boolean signal = false;
        for (int i = 0; i < codedBits; i++) {
          boolean flip = placeholder(i) == 'y' && scrambler.bit(i) != scrambler.bit(i - 1);
          if (placeholder(i) != 'x') {
            scores[terms[i % terms.length]] += flip ? -llrs[i] : llrs[i];
            signal |= llrs[i] != 0;
          }
        }
        for (int half = 1; half < scores.length; half *= 2) {
          for (int i = half; i < scores.length; i = (i + 1) | half) {
            double first = scores[i - half];
            scores[i - half] = first + scores[i];
            scores[i] = first - scores[i];
          }
        }
        int best = 0;
        boolean unique = true;
        for (int value = 1; value < scores.length; value++) {
          if (scores[value] >= scores[best]) {
            unique = scores[value] > scores[best];
            best = unique ? value : best;
          }
        }
        payload[0] = (long) best << -size;
        if (!signal) {
          return Verdict.NO_SIGNAL;
        }
        return unique ? Verdict.MOST_LIKELY : Verdict.AMBIGUOUS;
      }

      @Override
      public int pathsTested() {
        return 0;
      }
    };
  }
}

package dev.dcigen.coding.internal.polar;

import dev.dcigen.coding.internal.bits.Packed;
import dev.dcigen.runtime.internal.Words;

/** Sets the parity check bits of TS 38.212, 5.3.1.2, if a code has any. */
final class ParityChecks {
  private final int[] positions;
  // For each check, the inputs that it sums.
  private final long[][] terms;

  ParityChecks(PolarCode code) {
    positions = new int[code.parityChecks()];
    terms = new long[positions.length][];
    for (int n = 0, found = 0; found < positions.length; n++) {
      if (code.isParityCheck(n)) {
        positions[found] = n;
        terms[found++] = terms(code, n);
      }
    }
  }

  /** The cyclic register of the text brings each cell round after five inputs. */
  private static long[] terms(PolarCode code, int position) {
    long[] terms = Words.allocate(position);
    for (int n = position - 5; n >= 0; n -= 5) {
      Packed.xor(terms, n, code.isInformation(n) ? 1 : 0);
    }
    return terms;
  }

  void addTo(long[] inputs) {
    for (int check = 0; check < positions.length; check++) {
      long sum = 0;
      for (int i = 0; i < terms[check].length; i++) {
        sum ^= inputs[i] & terms[check][i];
      }
      Packed.xor(inputs, positions[check], Long.bitCount(sum) & 1);
    }
  }
}

package dev.dcigen.coding.internal.decode;

import dev.dcigen.coding.internal.bits.Packed;
import dev.dcigen.coding.internal.polar.PolarCode;
import dev.dcigen.coding.internal.polar.PolarTransform;
import dev.dcigen.runtime.internal.Words;

/**
 * What each input of a polar code adds to the syndrome. All checks are linear, so a path can add up
 * its syndrome as it goes, and need not be turned into a block to be tested.
 */
final class Inputs {
  /** The bits of a syndrome for the parity checks of TS 38.212, 5.3.1.2, above the block's own. */
  static final long PARITY_CHECKS = -1L << BlockCheck.MAX_BITS;

  private static final int PARITY_CHECK_PERIOD = 5;

  private final PolarCode code;
  private final long[] columns;
  private final long ofZeros;

  Inputs(PolarCode code, BlockCheck check) {
    this.code = code;
    columns = new long[code.length()];
    long[] block = Words.allocate(code.blockBits());
    ofZeros = check.syndrome(block);
    for (int k = 0; k < code.blockBits(); k++) {
      Packed.xor(block, k, 1);
      columns[code.inputOf(k)] = check.syndrome(block) ^ ofZeros;
      Packed.xor(block, k, 1);
    }
    addParityChecks();
  }

  /** The syndrome of the block of zeros. */
  long syndromeOfZeros() {
    return ofZeros;
  }

  /** Whether a word's coded bits leave its frozen inputs at 0. */
  boolean allows(int first, int bits) {
    for (int i = 0; i < Lanes.COUNT; i++) {
      if (code.isFrozen(first + i) && isOne(i, bits)) {
        return false;
      }
    }
    return true;
  }

  /** What the coded bits of the inputs from {@code first} on add to a syndrome. */
  long syndrome(int first, int bits) {
    long sum = 0;
    for (int i = 0; i < Integer.SIZE - Integer.numberOfLeadingZeros(bits); i++) {
      sum ^= isOne(i, bits) ? columns[first + i] : 0;
    }
    return sum;
  }

  /** The checks in which no input from {@code end} on takes part. */
  long checksBefore(int end) {
    long open = 0;
    for (int n = end; n < columns.length; n++) {
      open |= columns[n];
    }
    return ~open;
  }

  /** Whether input i of these coded bits is 1. The polar transform is its own inverse. */
  private static boolean isOne(int i, int bits) {
    return PolarTransform.withinWord(Long.reverse(Integer.toUnsignedLong(bits))) << i < 0;
  }

  private void addParityChecks() {
    long check = Long.lowestOneBit(PARITY_CHECKS);
    for (int n = 0; n < columns.length; n++) {
      if (code.isParityCheck(n)) {
        columns[n] = check;
        for (int i = n % PARITY_CHECK_PERIOD; i < n; i += PARITY_CHECK_PERIOD) {
          columns[i] |= code.isInformation(i) ? check : 0;
        }
        check <<= 1;
      }
    }
  }
}

package dev.dcigen.nr.uci;

import static dev.dcigen.nr.ratematching.internal.Numbers.ceilDiv;

import dev.dcigen.nr.ratematching.CodeRate;
import dev.dcigen.nr.uci.Arrangement.Sequence;

/** The terms of the formulas in TS 38.212, 6.3.2.4.1, for one kind of PUSCH. */
sealed interface Capacity {
  /** The symbols that this many bits, with their CRC, ask for at an offset in thousandths. */
  long wanted(int bits, int offset);

  /** The most symbols for HARQ-ACK and CG-UCI. */
  int ackLimit();

  /** The most symbols for all UCI. */
  int limit();

  default long wanted(Sequence sequence, BetaOffsets offsets) {
    return wanted(sequence.bits() + sequence.crcBits(), sequence.offset(offsets));
  }

  /** UCI gets the spectral efficiency of the data, divided by the offset. */
  record WithUlSch(int elements, int slots, long codeBlockBits, int ackLimit, int limit)
      implements Capacity {
    @Override
    public long wanted(int bits, int offset) {
      return ceilDiv((long) bits * offset * elements * slots, BetaOffsets.UNIT * codeBlockBits);
    }
  }

  /** UCI gets the spectral efficiency of the MCS, divided by the offset. */
  record WithoutUlSch(CodeRate rate, int modulationOrder, int ackLimit, int limit)
      implements Capacity {
    @Override
    public long wanted(int bits, int offset) {
      return ceilDiv(
          2048L * bits * offset, (long) BetaOffsets.UNIT * rate.per2048() * modulationOrder);
    }

    /** Whether the code rate in these coded bits is below R over the offset (TS 38.214, 5.2.3). */
    boolean belowThreshold(Sequence sequence, BetaOffsets offsets, int codedBits) {
      return 2048L * (sequence.bits() + sequence.crcBits()) * sequence.offset(offsets)
          < (long) BetaOffsets.UNIT * rate.per2048() * codedBits;
    }
  }
}

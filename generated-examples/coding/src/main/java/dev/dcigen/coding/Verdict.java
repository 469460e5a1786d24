package dev.dcigen.coding;

/** What a decoder made of a block. Later releases may add constants, so give a switch a default. */
public enum Verdict {
  /** The CRC holds. {@link DecodeResult#falseAlarmProbability} says how much that proves. */
  CRC_PASSED,
  /** The CRC holds for no candidate, or the block is plainly for another RNTI. */
  CRC_FAILED,
  /** One payload fits the LLRs best. Up to 11 bits of UCI have no CRC to confirm it. */
  MOST_LIKELY,
  /** The LLRs do not decide: several payloads fit them equally well, or too many are 0. */
  AMBIGUOUS,
  /** Every LLR that carries the payload is 0. */
  NO_SIGNAL
}

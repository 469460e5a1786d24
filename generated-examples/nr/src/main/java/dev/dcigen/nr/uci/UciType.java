package dev.dcigen.nr.uci;

/**
 * A kind of UCI on a PUSCH (TS 38.212, 6.3.2.1). All but one have the PUSCH's priority index. Kinds
 * that are encoded together come in the order of this enum.
 */
public enum UciType {
  /** CG-UCI (6.3.2.1.3). */
  CG_UCI,
  /** HARQ-ACK of the PUSCH's priority index (6.3.2.1.1). */
  HARQ_ACK,
  /** HARQ-ACK of the other priority index, with {@code uci-MuxWithDiffPrio} (6.3.2.1.5). */
  CROSS_PRIORITY_HARQ_ACK,
  /** Part 1 of all CSI reports (Table 6.3.2.1.2-6). */
  CSI_PART_1,
  /** Part 2 of all CSI reports, after omission (Table 6.3.2.1.2-7). */
  CSI_PART_2
}

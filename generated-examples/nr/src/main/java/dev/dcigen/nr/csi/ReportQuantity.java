package dev.dcigen.nr.csi;

import dev.dcigen.annotations.Spelling;

/** What a report carries (TS 38.214, 5.2.1.4.2). */
public enum ReportQuantity {
  /** Resource, rank, precoder and channel quality. */
  @Spelling("cri-RI-PMI-CQI")
  CRI_RI_PMI_CQI,
  /** The same with the strongest layer. */
  @Spelling("cri-RI-LI-PMI-CQI")
  CRI_RI_LI_PMI_CQI,
  /** Resource, rank and the precoder's wideband index. */
  @Spelling("cri-RI-i1")
  CRI_RI_I1,
  /** The same with channel quality. */
  @Spelling("cri-RI-i1-CQI")
  CRI_RI_I1_CQI,
  /** Resource, rank and channel quality, without a precoder. */
  @Spelling("cri-RI-CQI")
  CRI_RI_CQI,
  /** L1-RSRP of CSI-RS resources. */
  @Spelling("cri-RSRP")
  CRI_RSRP,
  /** L1-RSRP of SS/PBCH blocks. */
  @Spelling("ssb-Index-RSRP")
  SSB_INDEX_RSRP,
  /** L1-SINR of CSI-RS resources. */
  @Spelling("cri-SINR")
  CRI_SINR,
  /** L1-SINR of SS/PBCH blocks. */
  @Spelling("ssb-Index-SINR")
  SSB_INDEX_SINR,
  /** L1-RSRP of CSI-RS resources, each with a capability index. */
  @Spelling("cri-RSRP-Index")
  CRI_RSRP_INDEX,
  /** L1-RSRP of SS/PBCH blocks, each with a capability index. */
  @Spelling("ssb-Index-RSRP-Index")
  SSB_INDEX_RSRP_INDEX,
  /** L1-SINR of CSI-RS resources, each with a capability index. */
  @Spelling("cri-SINR-Index")
  CRI_SINR_INDEX,
  /** L1-SINR of SS/PBCH blocks, each with a capability index. */
  @Spelling("ssb-Index-SINR-Index")
  SSB_INDEX_SINR_INDEX,
  /** Time-domain channel properties. */
  @Spelling("tdcp")
  TDCP
}

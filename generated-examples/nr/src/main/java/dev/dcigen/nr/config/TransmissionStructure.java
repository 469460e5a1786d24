package dev.dcigen.nr.config;

import dev.dcigen.annotations.Spelling;

/** How PSCCH and PSSCH lie in shared spectrum (TS 38.331, SL-BWP-Config). */
public enum TransmissionStructure {
  /** In contiguous resource blocks. */
  @Spelling("contiguousRB")
  CONTIGUOUS_RB,
  /** In interlaces within RB sets. */
  @Spelling("interlaceRB")
  INTERLACE_RB
}

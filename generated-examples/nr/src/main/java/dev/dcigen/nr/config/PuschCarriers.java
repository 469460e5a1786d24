package dev.dcigen.nr.config;

/** Which of a cell's two uplink carriers are configured for PUSCH (TS 38.212, 7.3.1.1.2). */
public enum PuschCarriers {
  /** Both carriers. */
  BOTH,
  /** Only the non-supplementary uplink. */
  NORMAL,
  /** Only the supplementary uplink. */
  SUPPLEMENTARY
}

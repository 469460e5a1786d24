package dev.dcigen.nr.config;

/** The PUSCH transmission scheme (TS 38.214, 6.1.1). */
public enum TxConfig {
  /** Codebook based. */
  CODEBOOK,
  /** Non-codebook based. */
  NON_CODEBOOK
}

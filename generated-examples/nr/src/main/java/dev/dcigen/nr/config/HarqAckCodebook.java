package dev.dcigen.nr.config;

/** The type of a HARQ-ACK codebook (TS 38.213, 9.1). */
public enum HarqAckCodebook {
  /** Type 1. */
  SEMI_STATIC,
  /** Type 2. */
  DYNAMIC,
  /** Type 2 with PDSCH groups. */
  ENHANCED_DYNAMIC
}

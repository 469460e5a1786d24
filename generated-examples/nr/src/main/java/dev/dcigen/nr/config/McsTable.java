package dev.dcigen.nr.config;

import dev.dcigen.annotations.Spelling;

/** A configured MCS table (TS 38.214, 5.1.3.1 and 6.1.4.1). */
public enum McsTable {
  /** The table that applies where RRC names none. */
  QAM64,
  /** The 256QAM table. */
  QAM256,
  /** The table for low spectral efficiency. */
  @Spelling("qam64LowSE")
  QAM64_LOW_SE,
  /** The 1024QAM table, for the downlink only. */
  QAM1024
}

package dev.dcigen.nr.config;

import dev.dcigen.annotations.Spelling;

/** The mode of uplink full-power transmission (TS 38.213, 7.1). */
public enum FullPowerMode {
  /** Not configured. */
  NONE,
  /** Mode 0. */
  FULLPOWER,
  /** Mode 1, which has its own precoding tables. */
  @Spelling("fullpowerMode1")
  MODE1,
  /** Mode 2, in which SRS resources may differ in their ports. */
  @Spelling("fullpowerMode2")
  MODE2
}

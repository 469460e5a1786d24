package dev.dcigen.nr.config;

import dev.dcigen.annotations.Spelling;

/** A pair of formats that a UE-specific search space carries (TS 38.331, SearchSpace). */
public enum MonitoredFormats {
  /** The fallback formats. */
  @Spelling("formats0-0-And-1-0")
  FORMATS_0_0_AND_1_0,
  /** The non-fallback formats. */
  @Spelling("formats0-1-And-1-1")
  FORMATS_0_1_AND_1_1,
  /** The compact formats of Release 16. */
  @Spelling("formats0-2-And-1-2")
  FORMATS_0_2_AND_1_2
}

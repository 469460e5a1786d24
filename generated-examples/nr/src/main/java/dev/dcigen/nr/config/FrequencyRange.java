package dev.dcigen.nr.config;

import dev.dcigen.annotations.Spelling;

/** A frequency range, as the rows of TS 38.212, 7.3.1.2.1 tell them apart. */
public enum FrequencyRange {
  /** Frequency range 1. */
  FR1,
  /** Frequency range 2-1. */
  @Spelling("fr2-1")
  FR2_1,
  /** Frequency range 2-2. */
  @Spelling("fr2-2")
  FR2_2
}

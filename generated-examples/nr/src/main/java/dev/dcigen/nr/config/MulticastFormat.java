package dev.dcigen.nr.config;

import dev.dcigen.annotations.Spelling;

/** A format for multicast or broadcast (TS 38.212, 7.3.1.5). */
public enum MulticastFormat {
  /** Format 4_0. */
  @Spelling("format4-0")
  FORMAT_4_0,
  /** Format 4_1. */
  @Spelling("format4-1")
  FORMAT_4_1,
  /** Format 4_2. */
  @Spelling("format4-2")
  FORMAT_4_2
}

package dev.dcigen.nr.meaning.internal;

/** The kinds of format that a link has, which take their meanings from different keys. */
public enum Format {
  /** 0_0 and 1_0. */
  FALLBACK,
  /** 0_1 and 1_1. */
  FULL,
  /** 0_2 and 1_2. */
  COMPACT
}

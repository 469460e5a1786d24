package dev.dcigen.nr.config;

/** The precoders that a UE can use (TS 38.214, 6.1.1.1). */
public enum CodebookSubset {
  /** All of them. */
  FULLY_AND_PARTIAL_AND_NON_COHERENT,
  /** Those that need at most pairs of coherent ports. */
  PARTIAL_AND_NON_COHERENT,
  /** Those that need no coherent ports. */
  NON_COHERENT
}

package dev.dcigen.nr.config;

/** The type of a search space set (TS 38.213, 10.1). */
public enum SearchSpace {
  /** A common search space. */
  COMMON,
  /** A UE-specific search space. */
  UE
}

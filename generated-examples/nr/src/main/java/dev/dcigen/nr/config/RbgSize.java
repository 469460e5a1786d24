package dev.dcigen.nr.config;

/** A column of Table 5.1.2.2.1-1 or 6.1.2.2.1-1 of TS 38.214. */
public enum RbgSize {
  /** Configuration 1. */
  CONFIG1,
  /** Configuration 2. */
  CONFIG2,
  /** Configuration 3, which only 0_3 and 1_3 have. */
  CONFIG3
}

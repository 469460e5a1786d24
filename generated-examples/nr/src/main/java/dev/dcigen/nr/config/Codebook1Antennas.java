package dev.dcigen.nr.config;

/** The antennas of a UE with 8 coherent ports (TS 38.331, CodebookTypeUL). */
public enum Codebook1Antennas {
  /** Four pairs in one row. */
  NG1N4N1,
  /** Two rows of two pairs. */
  NG1N2N2
}

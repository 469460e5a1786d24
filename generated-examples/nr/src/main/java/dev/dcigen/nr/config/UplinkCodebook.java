package dev.dcigen.nr.config;

/** The codebook of PUSCH on 8 antenna ports (TS 38.211, Table 6.3.1.5-8). */
public enum UplinkCodebook {
  /** One group of 8 coherent ports. */
  CODEBOOK1,
  /** Two groups of 4 coherent ports. */
  CODEBOOK2,
  /** Four groups of 2 coherent ports. */
  CODEBOOK3,
  /** No coherent ports. */
  CODEBOOK4
}

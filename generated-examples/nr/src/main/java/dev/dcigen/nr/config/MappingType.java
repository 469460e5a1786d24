package dev.dcigen.nr.config;

/** The mapping type of a PDSCH or PUSCH (TS 38.214, 5.1.2.1 and 6.1.2.1). */
public enum MappingType {
  /** Type A. */
  TYPE_A,
  /** Type B. */
  TYPE_B
}

package dev.dcigen.nr.config;

import dev.dcigen.annotations.Spelling;

/** How a field of 0_3 or 1_3 serves several cells (TS 38.212, 7.3.1.1.4 and 7.3.1.2.4). */
public enum CellFieldType {
  /** One value for all cells, as wide as the widest needs. */
  @Spelling("type1a")
  TYPE1A,
  /** A block for each cell. */
  @Spelling("type2")
  TYPE2
}

package dev.dcigen.nr.dci;

import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Fragment;
import dev.dcigen.annotations.Repeat;

/**
 * The rows of transport block 1 in format 1_3, with a block for each cell (7.3.1.2.4). A table that
 * includes them defines {@code cells} and {@code listed}.
 */
@Fragment
public interface CellTransportBlocks {
  /** Modulation and coding scheme. */
  @Repeat(count = "size(cells)", present = "contains(listed, i)")
  @Field(bits = 5, see = "TS 38.214, 5.1.3.1")
  int mcs(int i);

  /** New data indicator. */
  @Repeat(count = "size(cells)", present = "contains(listed, i)")
  @Field(bits = 1)
  int ndi(int i);

  /** Redundancy version. */
  @Repeat(count = "size(cells)", present = "contains(listed, i)")
  @Field(width = "cells[i].rvBits", see = "Tables 7.3.1.2.3-1, 7.3.1.1.1-2")
  int rv(int i);
}

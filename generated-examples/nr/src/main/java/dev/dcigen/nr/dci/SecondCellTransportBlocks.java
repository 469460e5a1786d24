package dev.dcigen.nr.dci;

import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Fragment;
import dev.dcigen.annotations.Repeat;

/** The rows of transport block 2 in format 1_3, which only cells with two codewords have. */
@Fragment
public interface SecondCellTransportBlocks extends CellTransportBlocks {
  /** Modulation and coding scheme. */
  @Override
  @Repeat(count = "size(cells)", present = "contains(listed, i) && cells[i].maxCodewords == 2")
  @Field(bits = 5, see = "TS 38.214, 5.1.3.1")
  int mcs(int i);

  /** New data indicator. */
  @Override
  @Repeat(count = "size(cells)", present = "contains(listed, i) && cells[i].maxCodewords == 2")
  @Field(bits = 1)
  int ndi(int i);

  /** Redundancy version. */
  @Override
  @Repeat(count = "size(cells)", present = "contains(listed, i) && cells[i].maxCodewords == 2")
  @Field(width = "cells[i].rvBits", see = "Tables 7.3.1.2.3-1, 7.3.1.1.1-2")
  int rv(int i);
}

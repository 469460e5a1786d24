package dev.dcigen.nr.dci;

import dev.dcigen.annotations.At;
import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Group;
import dev.dcigen.annotations.Repeat;
import dev.dcigen.nr.config.CellConfig;

/** Format 2_3: TPC commands and requests for SRS, in blocks of type A or B (7.3.1.3.4). */
@DciFormat(
    name = "2_3",
    rnti = "TPC-SRS",
    clause = "7.3.1.3.4",
    config = CellConfig.class,
    size = "pdcch.commonSize",
    monitoredWhen = "has(format2_3)")
public interface Dci2_3 {
  /** The configured blocks, in the order of their list. */
  @Repeat(count = "size(format2_3.blocks)")
  @At("format2_3.blocks[i].startingBit - 1")
  @Group
  SrsBlock block(int i);
}

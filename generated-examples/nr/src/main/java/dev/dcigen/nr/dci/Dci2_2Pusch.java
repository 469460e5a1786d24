package dev.dcigen.nr.dci;

import dev.dcigen.annotations.At;
import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Define;
import dev.dcigen.annotations.Group;
import dev.dcigen.annotations.Repeat;
import dev.dcigen.nr.config.CellConfig;

/** Format 2_2 with TPC-PUSCH-RNTI: TPC commands for PUSCH (7.3.1.3.3). */
@DciFormat(
    name = "2_2",
    rnti = "TPC-PUSCH",
    clause = "7.3.1.3.3",
    config = CellConfig.class,
    size = "pdcch.commonSize",
    monitoredWhen = "has(format2_2Pusch)")
@Define(name = "blocks", value = "format2_2Pusch.blocks")
public interface Dci2_2Pusch {
  /** The configured blocks, in the order of their list. */
  @Repeat(count = "size(blocks)")
  @At("blocks[i].position")
  @Group
  TpcBlock block(int i);
}

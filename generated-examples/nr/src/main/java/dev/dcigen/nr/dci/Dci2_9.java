package dev.dcigen.nr.dci;

import dev.dcigen.annotations.At;
import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Group;
import dev.dcigen.annotations.Repeat;
import dev.dcigen.annotations.Require;
import dev.dcigen.nr.config.CellConfig;

/** Format 2_9: switches cell DTX and DRX on and off, and gives the NES mode (7.3.1.3.10). */
@DciFormat(
    name = "2_9",
    rnti = "cellDTRX",
    clause = "7.3.1.3.10",
    config = CellConfig.class,
    size = "format2_9.payloadSize",
    monitoredWhen = "has(format2_9)")
public interface Dci2_9 {
  /** The configured blocks, in the order of their list. */
  @Repeat(count = "size(format2_9.blocks)")
  @At("format2_9.blocks[i].position")
  @Require(
      that = "format2_9.blocks[i].position < format2_9.payloadSize",
      otherwise =
          "format2_9.blocks[{i}].position is {format2_9.blocks[i].position}, but must be 0 to"
              + " {format2_9.payloadSize - 1}")
  @Group
  CellDtxDrxBlock block(int i);
}

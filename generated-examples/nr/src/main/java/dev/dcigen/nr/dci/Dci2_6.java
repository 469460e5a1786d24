package dev.dcigen.nr.dci;

import dev.dcigen.annotations.At;
import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Group;
import dev.dcigen.annotations.Repeat;
import dev.dcigen.nr.config.CellConfig;

/** Format 2_6: power saving information outside DRX Active Time (7.3.1.3.7). */
@DciFormat(
    name = "2_6",
    rnti = "PS",
    clause = "7.3.1.3.7",
    config = CellConfig.class,
    size = "format2_6.payloadSize",
    monitoredWhen = "has(format2_6)")
public interface Dci2_6 {
  /** The configured blocks, in the order of their list. */
  @Repeat(count = "size(format2_6.blocks)")
  @At("format2_6.blocks[i].position")
  @Group
  WakeUpBlock block(int i);
}

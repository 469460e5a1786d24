package dev.dcigen.nr.dci;

import dev.dcigen.annotations.At;
import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Repeat;
import dev.dcigen.nr.config.CellConfig;

/** Format 2_5: the availability of the soft resources of an IAB node (7.3.1.3.6). */
@DciFormat(
    name = "2_5",
    rnti = "AI",
    clause = "7.3.1.3.6",
    config = CellConfig.class,
    size = "format2_5.payloadSize",
    monitoredWhen = "has(format2_5)")
public interface Dci2_5 {
  /** Availability indicator. */
  @Repeat(count = "size(format2_5.indicators)")
  @At("format2_5.indicators[i].position")
  @Field(width = "format2_5.indicators[i].indicatorBits", see = "TS 38.213, 14")
  int availabilityIndicator(int i);
}

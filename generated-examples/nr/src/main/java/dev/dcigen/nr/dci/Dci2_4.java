package dev.dcigen.nr.dci;

import dev.dcigen.annotations.At;
import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Repeat;
import dev.dcigen.annotations.Require;
import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.runtime.BitString;

/** Format 2_4: the resources in which the UE cancels its uplink transmission (7.3.1.3.5). */
@DciFormat(
    name = "2_4",
    rnti = "CI",
    clause = "7.3.1.3.5",
    config = CellConfig.class,
    size = "format2_4.payloadSize",
    monitoredWhen = "has(format2_4)")
@Require(
    that = "format2_4.payloadSize > 0",
    otherwise = "format2_4.payloadSize is 0, which leaves room for no field")
public interface Dci2_4 {
  /** Cancellation indication. */
  @Repeat(count = "size(format2_4.indications)")
  @At("format2_4.indications[i].position")
  @Field(width = "format2_4.indications[i].bits", see = "TS 38.213, 11.2A")
  BitString cancellationIndication(int i);
}

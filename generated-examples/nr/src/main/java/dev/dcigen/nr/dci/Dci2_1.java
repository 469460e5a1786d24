package dev.dcigen.nr.dci;

import dev.dcigen.annotations.At;
import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Repeat;
import dev.dcigen.annotations.Require;
import dev.dcigen.nr.config.CellConfig;

/** Format 2_1: the resources in which nothing was sent to the UE (7.3.1.3.2). */
@DciFormat(
    name = "2_1",
    rnti = "INT",
    clause = "7.3.1.3.2",
    config = CellConfig.class,
    size = "format2_1.payloadSize",
    monitoredWhen = "has(format2_1)")
@Require(
    that = "format2_1.payloadSize > 0",
    otherwise = "format2_1.payloadSize is 0, which leaves room for no field")
public interface Dci2_1 {
  /** Pre-emption indication. */
  @Repeat(count = "size(format2_1.positions)")
  @At("format2_1.positions[i]")
  @Field(bits = 14, see = "TS 38.213, 11.2")
  int preemptionIndication(int i);
}

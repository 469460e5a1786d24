package dev.dcigen.nr.dci;

import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Padding;
import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.runtime.BitString;

/** Format 2_7: paging early indication and TRS availability (7.3.1.3.8). */
@DciFormat(
    name = "2_7",
    rnti = "PEI",
    clause = "7.3.1.3.8",
    config = CellConfig.class,
    size = "format2_7.payloadSize",
    monitoredWhen = "has(format2_7)")
public interface Dci2_7 {
  /** Paging indication: one bit for each subgroup of each paging occasion. */
  @Field(width = "format2_7.pagingOccasions * format2_7.subgroups", see = "TS 38.213, 10.4A")
  long pagingIndication();

  /** TRS availability indication. */
  @Field(width = "trsAvailabilityBits", see = "TS 38.213, 10.4B")
  int trsAvailability();

  /** The remaining bits, which are reserved. */
  @Padding
  BitString reserved();
}

package com.example;

import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.TakenFrom;
import dev.dcigen.nr.dci.Dci1_0;

/** Takes all the bits that a PDCCH order of Release 17 reserves. */
@DciFormat
public interface Beacon1_0 extends Dci1_0 {
  @TakenFrom("pdcchOrder.reserved")
  @Field(bits = 10)
  int beacon();
}

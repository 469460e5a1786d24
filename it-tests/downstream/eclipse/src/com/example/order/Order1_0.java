package com.example.order;

import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.TakenFrom;
import dev.dcigen.nr.dci.Dci1_0;

/** Format 1_0 whose PDCCH order names the candidate cells to try. */
@DciFormat
public interface Order1_0 extends Dci1_0 {
  /** The cell to try first. */
  @TakenFrom("pdcchOrder.reserved")
  @Field(bits = 3)
  int firstCell();

  /** The cell to try after it. */
  @TakenFrom("pdcchOrder.reserved")
  @Field(bits = 3)
  int alternativeCell();
}

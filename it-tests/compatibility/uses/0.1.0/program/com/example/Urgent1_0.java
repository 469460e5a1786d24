package com.example;

import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.TakenFrom;
import dev.dcigen.nr.dci.Dci1_0;

/** A variant of a table that has variants of its own. */
@DciFormat
public interface Urgent1_0 extends Dci1_0 {
  @TakenFrom("pdcchOrder.reserved")
  @Field(bits = 2)
  int urgency();
}

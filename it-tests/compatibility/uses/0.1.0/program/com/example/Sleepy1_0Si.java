package com.example;

import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.TakenFrom;
import dev.dcigen.nr.dci.Dci1_0Si;

@DciFormat
public interface Sleepy1_0Si extends Dci1_0Si {
  @TakenFrom("reserved")
  @Field(bits = 3)
  int sleepCountdown();
}

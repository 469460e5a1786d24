package com.example.lean;

import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Drop;
import dev.dcigen.annotations.Field;
import dev.dcigen.nr.dci.Dci1_0;

/** Format 1_0 with a shorter HARQ process number and no downlink assignment index. */
@DciFormat
@Drop("assignment.dai")
public interface Lean1_0 extends Dci1_0 {
  /** HARQ process number. */
  @Field(bits = 2)
  int harqProcess();
}

package com.example.sleep;

import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.TakenFrom;
import dev.dcigen.nr.dci.Dci1_0Si;

/** Format 1_0 with SI-RNTI, which also says when the cell will sleep. */
@DciFormat
public interface SleepySi extends Dci1_0Si {
  /** The number of frames until then. */
  @TakenFrom("reserved")
  @Field(bits = 3)
  int countdown();
}

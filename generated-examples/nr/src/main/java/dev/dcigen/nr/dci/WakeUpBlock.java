package dev.dcigen.nr.dci;

import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Fragment;

/**
 * One block of format 2_6 (7.3.1.3.7). A table that includes it repeats it by the index {@code i}.
 */
@Fragment
public interface WakeUpBlock {
  /** Wake-up indication. */
  @Field(bits = 1, see = "TS 38.213, 10.3")
  int wakeUp();

  /** SCell dormancy indication, with the first group in the top bit. */
  @Field(width = "format2_6.blocks[i].dormancyGroups", see = "TS 38.213, 10.3")
  int scellDormancy();
}

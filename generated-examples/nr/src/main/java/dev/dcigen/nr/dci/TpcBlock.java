package dev.dcigen.nr.dci;

import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Fragment;

/**
 * One block of format 2_2 (7.3.1.3.3). A table that includes it defines {@code blocks}, and repeats
 * it by the index {@code i}.
 */
@Fragment
public interface TpcBlock {
  /** Closed loop indicator. */
  @Field(bits = 1, when = "blocks[i].twoAdjustmentStates", see = "TS 38.213, 11.3")
  int closedLoopIndicator();

  /** TPC command. */
  @Field(bits = 2, see = "TS 38.213, 7.1.1 and 7.2.1")
  int tpcCommand();
}

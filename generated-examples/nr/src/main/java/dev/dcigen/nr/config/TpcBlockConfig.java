package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Formula;
import dev.dcigen.annotations.Key;

/** One block of format 2_2 (TS 38.212, 7.3.1.3.3). */
@Config
public interface TpcBlockConfig {
  /** The block number, counted from 1. */
  @Key(min = 1, max = 15, rrc = "tpc-Index, tpc-IndexSUL, tpc-IndexPCell, and so on")
  int index();

  /** Whether the block has a closed loop indicator. Its UE then takes every block to be 3 bits. */
  @Key(rrc = "twoPUSCH-PC-AdjustmentStates, twoPUCCH-PC-AdjustmentStates")
  boolean twoAdjustmentStates();

  /** The position of the first bit, counted from 0 (7.3.1.3.3). */
  @Formula("(index - 1) * (twoAdjustmentStates ? 3 : 2)")
  int position();
}

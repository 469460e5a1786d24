package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Formula;
import dev.dcigen.annotations.Key;
import dev.dcigen.annotations.Require;
import java.util.List;

/** Cells that 0_3 or 1_3 can schedule together (TS 38.331, ScheduledCellCombo). */
@Config
@Require(
    that = "size(cells) > 0",
    otherwise = "a combination needs one cell or more (TS 38.331, ScheduledCellCombo)")
public interface CellCombinationConfig {
  /** Their places in the format's list of cells, from 0 and in any order. */
  @Key(max = 3, maxSize = 4, rrc = "ScheduledCellCombo-r18")
  List<Integer> cells();

  /** The highest of those places. */
  @Formula("max(cells)")
  int lastCell();
}

package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Key;
import dev.dcigen.annotations.Require;
import java.util.List;

/** Format 0_3 for one set of cells (TS 38.212, 7.3.1.1.4). */
@Config
@Require(
    that = "size(cells) >= 2",
    otherwise =
        "format0_3 needs 2 to 4 cells, but has {size(cells)} (TS 38.331, MC-DCI-SetOfCells)")
@Require(
    that = "max(combinations.lastCell) < size(cells)",
    otherwise =
        "a combination of format0_3 names cell {max(combinations.lastCell)}, but its cells are 0 to"
            + " {size(cells) - 1} (TS 38.331, ScheduledCellCombo)")
public interface Format0_3Config extends CellSetKeys {
  /** The cells, in ascending order of serving cell index. They inherit no key. */
  @Key(maxSize = 4, rrc = "scheduledCellListDCI-0-3-r18")
  List<Format0_3CellConfig> cells();

  /** The number of entries in the joint time domain list. */
  @Override
  @Key(max = 64, rrc = "tdra-FieldIndexListDCI-0-3-r18")
  int timeDomainEntries();

  /** The type of the SRS resource indicator. */
  @Key(rrc = "sri-DCI0-3-r18")
  CellFieldType sriType();

  /** The type of the precoding information. */
  @Key(rrc = "tpmi-DCI0-3-r18")
  CellFieldType precodingInformationType();

  /** The width of the CSI request. */
  @Key(max = 6, orElse = "0", rrc = "reportTriggerSize")
  int reportTriggerSize();
}

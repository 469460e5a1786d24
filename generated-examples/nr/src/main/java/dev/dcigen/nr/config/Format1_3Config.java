package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Key;
import dev.dcigen.annotations.Require;
import java.util.List;

/** Format 1_3 for one set of cells (TS 38.212, 7.3.1.2.4). */
@Config
@Require(
    that = "size(cells) >= 2",
    otherwise =
        "format1_3 needs 2 to 4 cells, but has {size(cells)} (TS 38.331, MC-DCI-SetOfCells)")
@Require(
    that = "max(combinations.lastCell) < size(cells)",
    otherwise =
        "a combination of format1_3 names cell {max(combinations.lastCell)}, but its cells are 0 to"
            + " {size(cells) - 1} (TS 38.331, ScheduledCellCombo)")
public interface Format1_3Config extends CellSetKeys {
  /** The cells, in ascending order of serving cell index. They inherit no key. */
  @Key(maxSize = 4, rrc = "scheduledCellListDCI-1-3-r18")
  List<Format1_3CellConfig> cells();

  /** The number of entries in the joint rate matching list. */
  @Key(max = 16, orElse = "0", rrc = "rateMatchListDCI-1-3-r18")
  int rateMatchEntries();

  /** The number of entries in the joint list of ZP CSI-RS triggers. */
  @Key(max = 8, orElse = "0", rrc = "zp-CSI-RSListDCI-1-3-r18")
  int zpCsiRsEntries();

  /** The number of entries in the joint TCI list. */
  @Key(max = 16, orElse = "0", rrc = "tci-ListDCI-1-3-r18")
  int tciEntries();

  /** Whether the format can ask for a Type 3 codebook, enhanced or not. */
  @Key(rrc = "pdsch-HARQ-ACK-OneShotFeedbackDCI-1-3-r18, pdsch-HARQ-ACK-enhType3DCI-1-3-r18")
  boolean oneShotHarqAck();

  /** Whether the format says which enhanced Type 3 codebook it asks for. */
  @Key(rrc = "pdsch-HARQ-ACK-enhType3DCIfieldDCI-1-3-r18")
  boolean enhancedType3Indicator();

  /** Whether the format can ask for HARQ-ACK to be sent again. */
  @Key(rrc = "pdsch-HARQ-ACK-retxDCI-1-3-r18")
  boolean harqAckRetransmission();

  /** Whether the format chooses the cell for PUCCH. */
  @Key(rrc = "pucch-sSCellDynDCI-1-3-r18")
  boolean dynamicPucchCell();
}

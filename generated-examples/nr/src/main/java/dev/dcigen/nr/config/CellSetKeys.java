package dev.dcigen.nr.config;

import dev.dcigen.annotations.Formula;
import dev.dcigen.annotations.Fragment;
import dev.dcigen.annotations.Key;
import java.util.List;

/** What 0_3 and 1_3 each have their own parameter for (TS 38.331, MC-DCI-SetOfCells). */
@Fragment
public interface CellSetKeys {
  /** The combinations of cells that a DCI chooses from. Without any, each cell has its blocks. */
  @Key(maxSize = 16, rrc = "scheduledCellComboListDCI-0-3-r18, -1-3-r18")
  List<CellCombinationConfig> combinations();

  /** The number of entries in the joint time domain list. */
  @Key(min = 1, max = 32, rrc = "tdra-FieldIndexListDCI-1-3-r18")
  int timeDomainEntries();

  /** The number of entries in the joint list of SRS requests. */
  @Key(max = 16, orElse = "0", rrc = "srs-RequestListDCI-0-3-r18, -1-3-r18")
  int srsRequestEntries();

  /** The number of entries in the joint list of SRS offsets. */
  @Key(max = 8, orElse = "0", rrc = "srs-OffsetListDCI-0-3-r18, -1-3-r18")
  int srsOffsetEntries();

  /** The type of the antenna ports field. */
  @Key(rrc = "antennaPortsDCI0-3-r18, antennaPortsDCI1-3-r18")
  CellFieldType antennaPortsType();

  /** Whether the format has a priority indicator. */
  @Key(rrc = "priorityIndicatorDCI-0-3-r18, -1-3-r18")
  boolean priorityIndicator();

  /** Whether the format has a minimum applicable scheduling offset indicator. */
  @Key(rrc = "minimumSchedulingOffsetK0DCI-0-3-r18, -1-3-r18")
  boolean minimumSchedulingOffset();

  /** Whether the format has an SCell dormancy indication, where there are dormancy groups. */
  @Key(rrc = "dormancyDCI-0-3-r18, -1-3-r18")
  boolean dormancy();

  /** Whether the format has a PDCCH monitoring adaptation indication. */
  @Key(rrc = "pdcchMonAdaptDCI-0-3-r18, -1-3-r18")
  boolean pdcchMonitoringAdaptation();

  /** The places of the cells that have blocks (TS 38.212, Tables 7.3.1.1.4-2 and 7.3.1.2.4-1). */
  @Formula("size(combinations) == 0 ? [0, 1, 2, 3] : combinations[scheduledCellsIndicator].cells")
  List<Integer> cellsWithBlocks(int scheduledCellsIndicator);
}

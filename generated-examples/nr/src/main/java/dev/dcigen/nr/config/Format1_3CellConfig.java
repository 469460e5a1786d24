package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Formula;
import dev.dcigen.annotations.Key;
import dev.dcigen.annotations.Require;
import java.util.List;

/**
 * One cell that 1_3 schedules, by its active downlink bandwidth part. Its resourceAllocation,
 * rbgSize and harqProcessBits are those of PDSCH-ConfigDCI-1-3. Keys of fields that 1_3 lacks, or
 * has once for all cells, have no effect here, and give a warning.
 */
@Config
@Require(
    that = "maxCodeBlockGroups == 0",
    otherwise = "a cell of format1_3 cannot have maxCodeBlockGroups (TS 38.214, 5.1.7)")
@Require(
    that = "max(multiPdschCounts) <= 1",
    otherwise = "a cell of format1_3 cannot have several PDSCHs in a row (TS 38.214, 5.1.2.1)")
public interface Format1_3CellConfig extends DownlinkConfig, ScheduledCellKeys {
  /** The width of the HARQ process number. */
  @Override
  @Key(min = 0, max = 5, rrc = "harq-ProcessNumberSizeDCI-1-3-r18")
  int harqProcessBits();

  /** The symbol of the first DM-RS of mapping type A, for the default time domain table. */
  @Key(min = 2, max = 3, rrc = "dmrs-TypeA-Position")
  int dmrsTypeAPosition();

  /** The cell's rate matching indicator in each entry of the joint list, for meanings. */
  @Key(max = 3, maxSize = 16, rrc = "RateMatchDCI-1-3-r18")
  List<Integer> jointRateMatching();

  /** The cell's ZP CSI-RS trigger in each entry of the joint list, for meanings. */
  @Key(max = 3, maxSize = 8, rrc = "ZP-CSI-DCI-1-3-r18")
  List<Integer> jointZpCsiRsTriggers();

  /** The cell's TCI codepoint in each entry of the joint list, for meanings. */
  @Key(max = 7, maxSize = 16, rrc = "TCI-DCI-1-3-r18")
  List<Integer> jointTciCodepoints();

  /** The width of the cell's frequency domain resource assignment (TS 38.212, 7.3.1.2.4). */
  @Formula("allocationBits(resourceAllocation, type1Granularity)")
  int cellAllocationBits();
}

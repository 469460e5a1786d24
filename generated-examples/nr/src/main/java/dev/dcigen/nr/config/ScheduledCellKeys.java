package dev.dcigen.nr.config;

import dev.dcigen.annotations.Fragment;
import dev.dcigen.annotations.Key;
import java.util.List;

/**
 * What a cell of 0_3 or 1_3 has beside the keys of its link (TS 38.331, PDSCH-ConfigDCI-1-3 and
 * PUSCH-ConfigDCI-0-3). A list for meanings is this cell's column of a joint list of the set.
 */
@Fragment
public interface ScheduledCellKeys extends SpectrumKeys {
  /** The number of resource blocks in a unit of allocation type 1. */
  @Key(
      values = {1, 2, 4, 8, 16},
      orElse = "1",
      rrc = "resourceAllocationType1GranularityDCI-0-3-r18, -1-3-r18")
  int type1Granularity();

  /** The width of the redundancy version. */
  @Key(max = 2, rrc = "numberOfBitsForRV-DCI-0-3-r18, -1-3-r18")
  int rvBits();

  /** The active bandwidth part's time domain row in each entry of the joint list, for meanings. */
  @Key(max = 63, maxSize = 64, rrc = "TDRA-FieldIndexDCI-0-3-r18, -1-3-r18")
  List<Integer> jointTimeDomainRows();

  /** The cell's SRS request in each entry of the joint list, for meanings. */
  @Key(max = 7, maxSize = 16, rrc = "SRS-RequestCombo-r18")
  List<Integer> jointSrsRequests();

  /** The cell's SRS offset indicator in each entry of the joint list, for meanings. */
  @Key(max = 3, maxSize = 8, rrc = "SRS-OffsetCombo-r18")
  List<Integer> jointSrsOffsets();
}

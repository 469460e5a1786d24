package dev.dcigen.nr.config;

import dev.dcigen.annotations.Fragment;
import dev.dcigen.annotations.Key;
import java.util.List;

/** What each of 0_1, 1_1, 0_2 and 1_2 has its own parameter for (TS 38.331). */
@Fragment
public interface FormatKeys {
  /** The types of frequency allocation. */
  @Key(orElse = "resourceAllocationType1", rrc = "resourceAllocation")
  ResourceAllocation resourceAllocation();

  /** The dedicated time domain list, for meanings. */
  @Key(maxSize = 64, rrc = "pdsch-TimeDomainAllocationList, pusch-TimeDomainAllocationList")
  List<TimeDomainRow> timeDomainTable();

  /** The MCS table, for meanings. */
  @Key(orElse = "qam64", rrc = "mcs-Table")
  McsTable mcsTable();

  /** The DM-RS of mapping type A. With neither mapping type, it is type 1 of length 1. */
  @Key(rrc = "dmrs-DownlinkForPDSCH-MappingTypeA, dmrs-UplinkForPUSCH-MappingTypeA")
  DmrsConfig dmrsMappingTypeA();

  /** The DM-RS of mapping type B. */
  @Key(rrc = "dmrs-DownlinkForPDSCH-MappingTypeB, dmrs-UplinkForPUSCH-MappingTypeB")
  DmrsConfig dmrsMappingTypeB();

  /** Whether the format has a priority indicator. */
  @Key(rrc = "priorityIndicatorDCI-0-1-r16, and so on")
  boolean priorityIndicator();

  /** Whether the format has a second TPC command. */
  @Key(rrc = "secondTPCFieldDCI-0-1-r17, and so on")
  boolean secondTpcCommand();
}

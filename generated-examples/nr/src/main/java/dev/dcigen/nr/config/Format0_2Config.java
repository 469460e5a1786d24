package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Key;

/** The parameters of format 0_2 (TS 38.212, 7.3.1.1.3). */
@Config
public interface Format0_2Config extends PuschKeys, CompactFormatKeys {
  /** The number of rows in the format's own time domain list. Missing where it has none. */
  @Key(min = 1, max = 64, rrc = "pusch-TimeDomainAllocationListDCI-0-2-r16")
  int timeDomainAllocations();

  /** Whether the format has downlink assignment indices. */
  @Key(rrc = "downlinkAssignmentIndexDCI-0-2-r16")
  boolean daiPresent();

  /** The width of the beta offset indicator. */
  @Key(max = 2, orElse = "0", rrc = "betaOffsetsDCI-0-2-r16")
  int betaOffsetBits();
}

package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Key;

/** The parameters of format 1_2 (TS 38.212, 7.3.1.2.3). */
@Config
public interface Format1_2Config extends PdschKeys, CompactFormatKeys {
  /** The number of rows in the format's own time domain list. Missing where it has none. */
  @Key(min = 1, max = 16, rrc = "pdsch-TimeDomainAllocationListDCI-1-2-r16")
  int timeDomainAllocations();

  /** The width of the downlink assignment index. */
  @Key(
      values = {0, 1, 2, 4},
      orElse = "0",
      rrc = "downlinkAssignmentIndexDCI-1-2-r16")
  int daiBits();

  /** The width of the PUCCH resource indicator. */
  @Key(max = 3, orElse = "0", rrc = "numberOfBitsForPUCCH-ResourceIndicatorDCI-1-2-r16")
  int pucchResourceBits();

  /** The width of the TCI field, in every CORESET. */
  @Key(max = 3, orElse = "0", rrc = "tci-PresentDCI-1-2-r16")
  int tciBits();
}

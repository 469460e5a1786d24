package dev.dcigen.nr.config;

import dev.dcigen.annotations.Fragment;
import dev.dcigen.annotations.Key;

/** The sizes that can be configured for both 0_2 and 1_2 (TS 38.212, 7.3.1.1.3 and 7.3.1.2.3). */
@Fragment
public interface CompactFormatKeys {
  /** The width of the carrier indicator. */
  @Key(max = 3, orElse = "0", rrc = "carrierIndicatorSize-r16")
  int carrierIndicatorBits();

  /** The number of resource blocks in a unit of allocation type 1. */
  @Key(
      values = {1, 2, 4, 8, 16},
      orElse = "1",
      rrc = "resourceAllocationType1GranularityDCI-0-2-r16, -1-2-r16")
  int type1Granularity();

  /** The width of the redundancy version. */
  @Key(max = 2, orElse = "0", rrc = "numberOfBitsForRV-DCI-0-2-r16, -1-2-r16")
  int rvBits();

  /** The width of the HARQ process number. Where RRC leaves it out, give 0. */
  @Key(max = 5, orElse = "4", rrc = "harq-ProcessNumberSizeDCI-0-2, -1-2")
  int harqProcessBits();

  /** Whether the format has an antenna ports field. */
  @Key(rrc = "antennaPortsFieldPresenceDCI-0-2-r16, -1-2-r16")
  boolean antennaPortsPresent();

  /** The width of the SRS request, without the bit for a supplementary uplink. */
  @Key(max = 2, orElse = "0", rrc = "srs-RequestDCI-0-2-r16, -1-2-r16")
  int srsRequestBits();

  /** Whether the format has a DMRS sequence initialization field. */
  @Key(rrc = "dmrs-SequenceInitializationDCI-0-2-r16, -1-2-r16")
  boolean dmrsSequenceInitPresent();
}

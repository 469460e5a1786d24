package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Formula;
import dev.dcigen.annotations.Key;
import java.util.List;

/** The active downlink bandwidth part, and format 1_1 in it (TS 38.331, BWP-Downlink). */
@Config
public interface DownlinkConfig extends BandwidthPartKeys, PdschKeys, PdcchKeys {
  /** The number of rows in the time domain list: the dedicated one, SIB1's, or the default. */
  @Key(min = 1, max = 16, orElse = "16", rrc = "pdsch-TimeDomainAllocationList")
  int timeDomainAllocations();

  /** How many PDSCHs each row of a multi-PDSCH list schedules. 1_1 then uses that list. */
  @Key(min = 1, max = 8, maxSize = 64, rrc = "pdsch-TimeDomainAllocationListForMultiPDSCH-r17")
  List<Integer> multiPdschCounts();

  /** The most codewords that one DCI schedules. */
  @Key(min = 1, max = 2, orElse = "1", rrc = "maxNrofCodeWordsScheduledByDCI")
  int maxCodewords();

  /** The width of the HARQ process number. */
  @Key(min = 4, max = 5, orElse = "4", rrc = "harq-ProcessNumberSizeDCI-1-1-r17")
  int harqProcessBits();

  /** The most code block groups of a transport block. */
  @Key(
      values = {0, 2, 4, 6, 8},
      orElse = "0",
      rrc = "maxCodeBlockGroupsPerTransportBlock")
  int maxCodeBlockGroups();

  /** Whether 1_1 has the CBG flushing out information. */
  @Key(rrc = "codeBlockGroupFlushIndicator")
  boolean codeBlockGroupFlushIndicator();

  /** Whether minimum scheduling offsets are configured. */
  @Key(rrc = "minimumSchedulingOffsetK0-r16")
  boolean minimumSchedulingOffset();

  /** Whether two TCI states are indicated or share a codepoint, for the antenna ports' meaning. */
  boolean twoTciStates();

  /** Whether 1_1 and 1_2 choose among two indicated TCI states. */
  @Key(rrc = "tci-SelectionPresentInDCI-r18")
  default boolean tciSelectionPresentInDci() {
    return false;
  }

  /** Whether 1_1 tells an advanced receiver about co-scheduled UEs. */
  @Key(rrc = "advReceiver-MU-MIMO-DCI-1-1-r18")
  default boolean advancedReceiver() {
    return false;
  }

  /** The parameters that end in DCI-1-2. */
  Format1_2Config format1_2();

  /** Whether 1_1 disables a transport block of this many PDSCHs (TS 38.214, 5.1.3.2). */
  @Formula(
      "mcs == 26 && (pdschs > 1 ? (rv + 1) % (1 << pdschs) == 0"
          + " : rv == 1 || rv == 2 && size(multiPdschCounts) > 0)")
  default boolean disablesBlock(int mcs, int rv, int pdschs) {
    return false;
  }

  /** The length of the time domain list: the given count, or else that of a given table. */
  @Formula(
      "has(timeDomainAllocations) ? timeDomainAllocations"
          + " : size(timeDomainTable) > 0 ? size(timeDomainTable)"
          + " : size(commonTimeDomainTable) > 0 ? size(commonTimeDomainTable) : timeDomainAllocations")
  int timeDomainRows();

  /** The number of time domain rows that 1_1 chooses from. */
  @Formula(
      "size(multiPdschCounts) > 0 ? size(multiPdschCounts)"
          + " : size(extendedTimeDomainTable) > 0 && !has(timeDomainAllocations)"
          + " ? size(extendedTimeDomainTable) : timeDomainRows")
  int format1_1TimeDomainRows();

  /** The number of time domain rows that 1_2 chooses from. */
  @Formula(
      "has(format1_2.timeDomainAllocations) ? format1_2.timeDomainAllocations"
          + " : size(format1_2.timeDomainTable) > 0 ? size(format1_2.timeDomainTable) : timeDomainRows")
  int format1_2TimeDomainRows();
}

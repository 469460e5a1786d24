package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Formula;
import dev.dcigen.annotations.Key;
import dev.dcigen.runtime.Absent;
import java.util.List;

/** Multicast and broadcast, and the widths of format 4_2 (TS 38.331, CFR-ConfigMulticast). */
@Config
public interface MulticastConfig {
  /** The formats that the UE monitors, which count in size alignment. */
  @Key(maxSize = 3, rrc = "dci-Format4-0-r17, -4-1-r17, -4-2-r17, dci-Format4-1-AndFormat4-2-r17")
  List<MulticastFormat> monitored();

  /** The payload size of 4_2. Missing where its fields give the size. */
  @Key(min = 20, max = 140, rrc = "sizeDCI-4-2-r17")
  int payloadSize();

  /** The size of the common frequency resource. Missing where it is the active bandwidth part's. */
  @Key(min = 1, max = 275, rrc = "locationAndBandwidthMulticast-r17")
  int cfrSize();

  /** The common resource block at which it starts. Missing where the bandwidth part starts too. */
  @Key(max = 2473, rrc = "locationAndBandwidthMulticast-r17, offsetToCarrier")
  int cfrStart();

  /** The types of frequency allocation. */
  @Key(orElse = "resourceAllocationType1", rrc = "resourceAllocation")
  ResourceAllocation resourceAllocation();

  /** The column of the table of nominal RBG sizes. */
  @Key(orElse = "config1", rrc = "rbg-Size")
  RbgSize rbgSize();

  /** The number of rows in the time domain list: the multicast one, SIB1's, or the default. */
  @Key(min = 1, max = 16, orElse = "16", rrc = "pdsch-TimeDomainAllocationList")
  int timeDomainAllocations();

  /** Whether interleaved VRB-to-PRB mapping is configured. */
  @Key(rrc = "vrb-ToPRB-Interleaver")
  boolean vrbToPrbInterleaver();

  /** Whether the DCI chooses the PRB bundling size. */
  @Key(rrc = "prb-BundlingType")
  boolean dynamicPrbBundling();

  /** The number of rate match pattern groups. */
  @Key(max = 2, orElse = "0", rrc = "rateMatchPatternGroup1, rateMatchPatternGroup2")
  int rateMatchPatternGroups();

  /** The number of aperiodic ZP CSI-RS resource sets. */
  @Key(max = 3, orElse = "0", rrc = "aperiodic-ZP-CSI-RS-ResourceSetsToAddModList")
  int aperiodicZpCsiRsSets();

  /** The most codewords that one DCI schedules. */
  @Key(min = 1, max = 2, orElse = "1", rrc = "maxNrofCodeWordsScheduledByDCI")
  int maxCodewords();

  /** The number of feedback timings. Missing where multicast has no PUCCH configuration. */
  @Key(min = 1, max = 8, rrc = "pucch-ConfigMulticast1-r17, -2-r17, dl-DataToUL-ACK")
  int dlDataToUlAckEntries();

  /** The same for priority index 1. */
  @Key(min = 1, max = 8, rrc = "pucch-ConfigurationListMulticast1-r17, -2-r17, dl-DataToUL-ACK")
  int highPriorityDlDataToUlAckEntries();

  /** The DM-RS of mapping type A. With neither mapping type, it is type 1 of length 1. */
  @Key(rrc = "dmrs-DownlinkForPDSCH-MappingTypeA")
  DmrsConfig dmrsMappingTypeA();

  /** The DM-RS of mapping type B. */
  @Key(rrc = "dmrs-DownlinkForPDSCH-MappingTypeB")
  DmrsConfig dmrsMappingTypeB();

  /** Whether 4_2 has a TCI field. */
  @Key(rrc = "pdcch-ConfigMulticast-r17, tci-PresentInDCI")
  boolean tciPresentInDci();

  /** Whether 4_2 has a priority indicator. */
  @Key(rrc = "priorityIndicatorDCI-4-2-r17")
  boolean priorityIndicator();

  /** Whether 4_2 turns HARQ-ACK feedback on and off. */
  @Key(rrc = "harq-FeedbackEnablerMulticast-r17")
  boolean dciHarqFeedbackEnabler();

  /** The time domain list of 4_1 and 4_2, for meanings. */
  @Key(maxSize = 16, rrc = "pdsch-TimeDomainAllocationList")
  List<TimeDomainRow> timeDomainTable();

  /** The MCS table of 4_1 and 4_2, for meanings. */
  @Key(orElse = "qam64", rrc = "mcs-Table")
  McsTable mcsTable();

  /** The feedback timings of 4_2 in slots, for meanings. */
  @Key(min = -1, max = 127, maxSize = 8, rrc = "pucch-ConfigMulticast1-r17, dl-DataToUL-ACK")
  List<Integer> dlDataToUlAck();

  /** The feedback timings of 4_1, for meanings. Empty for 1 to 8. */
  @Key(max = 15, maxSize = 8, rrc = "dl-DataToUL-ACK-MulticastDCI-Format4-1-r17")
  List<Integer> format4_1DlDataToUlAck();

  /** Semi-persistent scheduling with G-CS-RNTI, for meanings. */
  @Key(rrc = "sps-ConfigMulticastToAddModList-r17")
  SpsConfig sps();

  /** The size of the frequency resource of 4_0, for meanings. Missing where it is CORESET 0. */
  @Key(min = 1, max = 275, rrc = "locationAndBandwidthBroadcast-r17")
  int broadcastCfrSize();

  /** The PDSCH of 4_0 with MCCH-RNTI, for meanings. */
  @Key(rrc = "pdsch-ConfigMCCH-r17")
  BroadcastConfig mcch();

  /** The PDSCH of 4_0 with G-RNTI, for meanings. Missing where it is that of MCCH. */
  @Key(rrc = "pdsch-ConfigMTCH-r17")
  BroadcastConfig mtch();

  /** The PDSCH of 4_0 with Multicast MCCH-RNTI, for meanings. */
  @Key(rrc = "cfr-ConfigMCCH-MTCH-r18, pdsch-ConfigMCCH-r17")
  default BroadcastConfig multicastMcch() {
    return Absent.value(BroadcastConfig.class);
  }

  /** The size of its frequency resource, for meanings. Missing where it is CORESET 0. */
  @Key(min = 1, max = 275, rrc = "cfr-ConfigMCCH-MTCH-r18, locationAndBandwidthBroadcast-r17")
  default int multicastMcchCfrSize() {
    return 0;
  }

  /** The length of the time domain list of 4_2: the given count, or else that of a given table. */
  @Formula(
      "has(timeDomainAllocations) || size(timeDomainTable) == 0"
          + " ? timeDomainAllocations : size(timeDomainTable)")
  int timeDomainRows();

  /** The number of feedback timings, or 0 where multicast has no PUCCH configuration. */
  @Formula("has(dlDataToUlAckEntries) ? dlDataToUlAckEntries : size(dlDataToUlAck)")
  default int feedbackTimingRows() {
    return 0;
  }
}

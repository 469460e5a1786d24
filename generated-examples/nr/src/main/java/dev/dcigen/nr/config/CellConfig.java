package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Formula;
import dev.dcigen.annotations.Key;
import dev.dcigen.annotations.Require;
import dev.dcigen.runtime.Absent;
import java.util.List;

/** One serving cell as one UE is configured for it (TS 38.331, ServingCellConfig and others). */
@Config
@Require(
    that =
        "downlink.rbgSize != CONFIG3 && uplink.rbgSize != CONFIG3"
            + " && supplementaryUplink.rbgSize != CONFIG3 && configuredGrant.rbgSize != CONFIG3"
            + " && multicast.rbgSize != CONFIG3",
    otherwise =
        "rbgSize config3 is only for the cells of format0_3 and format1_3"
            + " (TS 38.214, 5.1.2.2.1 and 6.1.2.2.1)")
@Require(
    that =
        "!has(format0_3) && !has(format1_3)"
            + " || !contains(multicast.monitored, FORMAT_4_1) && !contains(multicast.monitored, FORMAT_4_2)",
    otherwise = "format0_3 and format1_3 cannot go with multicast in 4_1 or 4_2 (TS 38.213, 9)")
@Require(
    that =
        "!has(format0_3) && !has(format1_3) || !jointHarqAckFeedback && !twoTags && !uplink.twoPanels",
    otherwise =
        "format0_3 and format1_3 cannot go with two CORESET pools, which jointHarqAckFeedback,"
            + " twoTags and uplink.twoPanels stand for (TS 38.214, 5.1.5)")
@Require(
    that = "!has(format0_3) && !has(format1_3) || !has(schedulingSCell)",
    otherwise =
        "format0_3 and format1_3 cannot go with schedulingSCell, as a cell of a set has one"
            + " scheduling cell (TS 38.213, 10.1)")
public interface CellConfig extends SpectrumKeys {
  /** A builder with no key set. */
  static ImmutableCellConfig.Builder builder() {
    return ImmutableCellConfig.builder();
  }

  /**
   * The size of CORESET 0 in resource blocks, after any puncturing. Missing where there is none.
   */
  @Key(
      values = {12, 15, 20, 24, 48, 96},
      rrc = "controlResourceSetZero")
  int coreset0Size();

  /** What UE-specific search spaces carry. The common one always carries 0_0 and 1_0. */
  @Key(maxSize = 3, rrc = "dci-Formats, dci-FormatsExt-r16")
  List<MonitoredFormats> monitored();

  /** Whether size alignment follows the Release 16 proposal that 3GPP did not adopt. */
  boolean sizeAlignmentProposal();

  /** The active downlink bandwidth part. */
  DownlinkConfig downlink();

  /** The active uplink bandwidth part. */
  UplinkConfig uplink();

  /** The active bandwidth part of the supplementary uplink, where the cell has one. */
  @Key(rrc = "supplementaryUplink")
  UplinkConfig supplementaryUplink();

  /** With a supplementary uplink, the carriers that are configured for PUSCH. */
  @Key(orElse = "both", rrc = "pusch-Config")
  PuschCarriers puschCarriers();

  /**
   * Whether 0_0 schedules the supplementary uplink where no UL/SUL indicator says so, because PUCCH
   * or the latest PRACH is there.
   */
  @Key(rrc = "pucch-Config")
  boolean fallbackOnSupplementaryUplink();

  /** The number of downlink serving cells in the PUCCH group. */
  @Key(min = 1, max = 32, orElse = "1", rrc = "sCellToAddModList")
  int servingCells();

  /** Whether the cell is an SCell without PUSCH, for which no uplink format is monitored. */
  @Key(rrc = "pusch-Config")
  default boolean downlinkOnly() {
    return false;
  }

  /** Whether 0_1 and 1_1 have a carrier indicator. */
  @Key(rrc = "cif-Presence")
  boolean crossCarrierScheduling();

  /** The PDCCH of an SCell that schedules this primary cell, where there is one. */
  @Key(rrc = "ccs-BlindDetectionSplit-r17")
  SchedulingCellConfig schedulingSCell();

  /** The number of SCell groups that a scheduling DCI can make dormant. */
  @Key(max = 5, orElse = "0", rrc = "dormancyGroupWithinActiveTime-r16")
  int dormancyGroups();

  /** The HARQ-ACK codebook, or the first of two. */
  @Key(orElse = "dynamic", rrc = "pdsch-HARQ-ACK-Codebook, pdsch-HARQ-ACK-CodebookList-r16")
  HarqAckCodebook harqAckCodebook();

  /** Whether a dynamic codebook has two sub-codebooks. */
  @Key(rrc = "codeBlockGroupTransmission")
  boolean twoHarqAckSubCodebooks();

  /** The HARQ-ACK codebook for multicast. Missing where there is no multicast feedback. */
  @Key(rrc = "pdsch-HARQ-ACK-CodebookListMulticast-r17")
  HarqAckCodebook multicastHarqAckCodebook();

  /** Whether unicast and multicast are received in one slot by frequency division. */
  @Key(rrc = "fdmed-ReceptionMulticast-r17")
  boolean fdmedReceptionMulticast();

  /** What differs for priority index 1, where two HARQ-ACK codebooks are configured. */
  @Key(rrc = "pdsch-HARQ-ACK-CodebookList-r16")
  HighPriorityConfig highPriority();

  /** Whether two CORESET pools report their HARQ-ACK jointly. */
  @Key(rrc = "ackNackFeedbackMode-r16, coresetPoolIndex-r16")
  boolean jointHarqAckFeedback();

  /** Whether 1_1 has the NFI and total DAI of the PDSCH group that it does not schedule. */
  @Key(rrc = "nfi-TotalDAI-Included-r16")
  boolean nfiTotalDaiIncluded();

  /** Whether 0_1 has the total DAI of both PDSCH groups. */
  @Key(rrc = "ul-TotalDAI-Included-r16")
  boolean ulTotalDaiIncluded();

  /** The number of enhanced Type 3 HARQ-ACK codebooks. */
  @Key(max = 8, orElse = "0", rrc = "pdsch-HARQ-ACK-EnhType3ToAddModList-r17")
  int enhancedType3Codebooks();

  /** The PUCCH configuration of the second cell, where PUCCH switches between two. */
  @Key(rrc = "pucch-sSCell-r17")
  PucchSwitchingConfig pucchSwitchingCell();

  /** The most available slot offsets that an aperiodic SRS resource set of the cell has. */
  @Key(max = 4, orElse = "0", rrc = "availableSlotOffsetList-r17")
  int srsSlotOffsets();

  // These four are named again to keep their place in the JSON of a configuration.
  @Override
  FrequencyRange frequencyRange();

  @Override
  boolean sharedSpectrum();

  @Override
  boolean semiStaticChannelAccess();

  @Override
  boolean semiStaticChannelAccessUe();

  /** One more than the highest indication bit of a TRS resource set, or 0 without any. */
  @Key(max = 6, orElse = "0", rrc = "indBitID-r17")
  int trsAvailabilityBits();

  /** Whether the window for a random access response is longer than 10 ms. */
  @Key(rrc = "ra-ResponseWindow, ra-ResponseWindow-v1610")
  boolean longRaResponseWindow();

  /** Whether the window for MsgB is longer than 10 ms. */
  @Key(rrc = "msgB-ResponseWindow-r16")
  boolean longMsgBResponseWindow();

  /** The number of candidate cells to which a PDCCH order can send a preamble. */
  @Key(max = 8, orElse = "0", rrc = "ltm-EarlyUL-SyncConfig-r18")
  default int earlyUlSyncCandidates() {
    return 0;
  }

  /** Whether the cell has two timing advance groups and two CORESET pools. */
  @Key(rrc = "tag2-Id-r18, coresetPoolIndex-r16")
  default boolean twoTags() {
    return false;
  }

  /**
   * The repetition factors of the HARQ-ACK for Msg4, where the UE has said that it can repeat it.
   */
  @Key(
      values = {1, 2, 4, 8},
      maxSize = 4,
      rrc = "numberOfMsg4HARQ-ACK-Repetitions-r18")
  default List<Integer> msg4HarqAckRepetitions() {
    return List.of();
  }

  /** The symbol of the first DM-RS of mapping type A, for the default time domain tables. */
  @Key(min = 2, max = 3, rrc = "dmrs-TypeA-Position")
  int dmrsTypeAPosition();

  /** The SS/PBCH block and CORESET multiplexing pattern, for those tables outside range 1. */
  @Key(min = 1, max = 3, rrc = "controlResourceSetZero")
  int multiplexingPattern();

  /** Whether the UE has an MCS-C-RNTI, which decides the MCS table of C-RNTI. */
  @Key(rrc = "mcs-C-RNTI")
  boolean mcsCRnti();

  /** Semi-persistent scheduling of the downlink, for meanings. */
  @Key(rrc = "sps-Config, sps-ConfigToAddModList-r16")
  SpsConfig sps();

  /** Configured grants. */
  @Key(rrc = "configuredGrantConfig")
  ConfiguredGrantConfig configuredGrant();

  /** Whether the UE has a sidelink configured grant of type 1. Monitoring 3_0 acts alike. */
  @Key(rrc = "sl-ScheduledConfig-r16")
  boolean sidelinkGrants();

  /** The HARQ-ACK codebook for sidelink. Missing where it is harqAckCodebook. */
  @Key(rrc = "pdsch-HARQ-ACK-Codebook")
  default HarqAckCodebook sidelinkHarqAckCodebook() {
    return HarqAckCodebook.SEMI_STATIC;
  }

  /** The number of sets of cells that 0_3 and 1_3 can schedule from this cell. */
  @Key(min = 1, max = 4, orElse = "1", rrc = "mc-DCI-SetOfCellsToAddModList-r18")
  default int cellSets() {
    return 0;
  }

  /** Format 0_3 for one set of cells, where it is monitored. */
  @Key(rrc = "dci-FormatsMC-r18, MC-DCI-SetOfCells-r18")
  default Format0_3Config format0_3() {
    return Absent.value(Format0_3Config.class);
  }

  /** Format 1_3 for one set of cells, where it is monitored. */
  @Key(rrc = "dci-FormatsMC-r18, MC-DCI-SetOfCells-r18")
  default Format1_3Config format1_3() {
    return Absent.value(Format1_3Config.class);
  }

  /** Format 2_0, where it is monitored. */
  @Key(rrc = "slotFormatIndicator")
  Format2_0Config format2_0();

  /** Format 2_1, where it is monitored. */
  @Key(rrc = "downlinkPreemption")
  Format2_1Config format2_1();

  /** Format 2_2 with TPC-PUSCH-RNTI, where it is monitored. */
  @Key(rrc = "tpc-PUSCH")
  Format2_2Config format2_2Pusch();

  /** Format 2_2 with TPC-PUCCH-RNTI, where it is monitored. */
  @Key(rrc = "tpc-PUCCH")
  Format2_2Config format2_2Pucch();

  /** Format 2_3, where it is monitored. */
  @Key(rrc = "tpc-SRS, carrierSwitching")
  Format2_3Config format2_3();

  /** Format 2_4, where it is monitored. */
  @Key(rrc = "uplinkCancellation-r16")
  Format2_4Config format2_4();

  /** Format 2_5, where it is monitored. */
  @Key(rrc = "availabilityIndicator-r16")
  Format2_5Config format2_5();

  /** Format 2_6, where it is monitored. */
  @Key(rrc = "dcp-Config-r16")
  Format2_6Config format2_6();

  /** Format 2_7, where it is monitored. */
  @Key(rrc = "pei-Config-r17")
  Format2_7Config format2_7();

  /** Format 2_8, where it is monitored. */
  @Key(rrc = "aperiodicFwdConfig-r18")
  default Format2_8Config format2_8() {
    return Absent.value(Format2_8Config.class);
  }

  /** Format 2_9, where it is monitored. */
  @Key(rrc = "cellDTRX-DCI-config-r18")
  default Format2_9Config format2_9() {
    return Absent.value(Format2_9Config.class);
  }

  /** Format 3_0, where it is monitored. */
  @Key(rrc = "dci-FormatsSL-r16, sl-ScheduledConfig-r16")
  Format3_0Config format3_0();

  /** Format 3_1, where it is monitored. */
  @Key(rrc = "dci-FormatsSL-r16, sl-ConfigDedicatedEUTRA-Info-r16")
  Format3_1Config format3_1();

  /** Format 3_2, where it is monitored. */
  @Key(rrc = "sl-PRS-TxPoolScheduling-r18")
  default Format3_2Config format3_2() {
    return Absent.value(Format3_2Config.class);
  }

  /** The resource pool of the SCI formats other than 1-B. */
  @Key(rrc = "sl-ResourcePool-r16")
  SidelinkConfig sidelink();

  /** The dedicated SL PRS resource pool of SCI 1-B. */
  @Key(rrc = "sl-PRS-ResourcePool-r18")
  default SidelinkPrsConfig sidelinkPrs() {
    return Absent.value(SidelinkPrsConfig.class);
  }

  /** Formats 4_0 to 4_2. */
  @Key(rrc = "cfr-ConfigMulticast-r17")
  MulticastConfig multicast();

  /** How the DCI at hand is received. */
  PdcchContext pdcch();

  /** The bandwidth that sizes 1_0 in a common search space (TS 38.212, 7.3.1.0, step 0). */
  @Formula("has(coreset0Size) ? coreset0Size : downlink.initialBwpSize")
  int commonBandwidth();

  /** Whether 1_0 is two bits longer in a common search space (7.3.1.2.1). */
  @Formula("sharedSpectrumInFr1 || frequencyRange == FR2_2")
  boolean longCommonFormat1_0();

  /** Whether PUSCH is configured on both carriers, so that 0_1 and 0_2 say which they mean. */
  @Formula("has(supplementaryUplink) && puschCarriers == BOTH")
  boolean twoPuschCarriers();

  /** The carrier that 0_1 or 0_2 schedules (Table 7.3.1.1.1-1). */
  @Formula(
      "ulSulIndicator == 1 || has(supplementaryUplink) && puschCarriers == SUPPLEMENTARY"
          + " ? supplementaryUplink : uplink")
  UplinkConfig scheduledCarrier(int ulSulIndicator);

  /** The PDCCH configuration of the cell that carries the DCI at hand. */
  @Formula("pdcch.onSchedulingSCell ? schedulingSCell : downlink")
  PdcchKeys schedulingCell();

  /** The width of the 1st downlink assignment index for one codebook (7.3.1.1.2). */
  @Formula("codebook == SEMI_STATIC ? 1 : codebook == ENHANCED_DYNAMIC && totalIncluded ? 4 : 2")
  int firstDaiBits(HarqAckCodebook codebook, boolean totalIncluded);

  /** The width of the 2nd downlink assignment index for one codebook (7.3.1.1.2). */
  @Formula(
      "codebook == SEMI_STATIC || !twoSubCodebooks ? 0 : firstDaiBits(codebook, totalIncluded)")
  int secondDaiBits(HarqAckCodebook codebook, boolean twoSubCodebooks, boolean totalIncluded);

  /** The width of the 3rd downlink assignment index for one multicast codebook (7.3.1.1.2). */
  @Formula("codebook != SEMI_STATIC ? 2 : fdmedReceptionMulticast ? 1 : 0")
  int thirdDaiBits(HarqAckCodebook codebook);

  /** The width of the downlink assignment index of 1_1 for one codebook (7.3.1.2.2). */
  @Formula(
      "nfiTotalDaiIncluded ? (servingCells > 1 ? 6 : 4)"
          + " : codebook == SEMI_STATIC ? 0"
          + " : servingCells > 1 || codebook == DYNAMIC && jointHarqAckFeedback ? 4 : 2")
  int downlinkDaiBits(HarqAckCodebook codebook);
}

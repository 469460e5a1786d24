package dev.dcigen.nr.dci;

import dev.dcigen.annotations.Constant;
import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Define;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.ReservedWhen;
import dev.dcigen.nr.config.CellConfig;

/** Format 1_2: schedules a PDSCH, with fields of configurable size (7.3.1.2.3). */
@DciFormat(
    name = "1_2",
    rnti = {"C", "CS", "MCS-C"},
    clause = "7.3.1.2.3",
    config = CellConfig.class)
@Define(name = "format", value = "downlink.format1_2")
public interface Dci1_2 {
  /** Identifier for DCI formats: 1 for the downlink. */
  @Constant(bits = 1, value = 1)
  int identifier();

  /** Carrier indicator; reserved on a primary cell that an SCell schedules too. */
  @Field(width = "format.carrierIndicatorBits", see = "TS 38.213, 10.1")
  @ReservedWhen("has(schedulingSCell) && !pdcch.onSchedulingSCell")
  int carrierIndicator();

  /** Bandwidth part indicator. */
  @Field(width = "downlink.bwpIndicatorBits", see = "Table 7.3.1.1.2-1")
  int bwpIndicator();

  /** Frequency domain resource assignment. */
  @Field(
      width = "downlink.allocationBits(format.resourceAllocation, format.type1Granularity)",
      see = "TS 38.214, 5.1.2.2")
  int frequencyDomainAssignment();

  /** Time domain resource assignment. */
  @Field(width = "ceilLog2(downlink.format1_2TimeDomainRows)", see = "TS 38.214, 5.1.2.1")
  int timeDomainAssignment();

  /** VRB-to-PRB mapping. */
  @Field(bits = 1, when = "format.vrbToPrbInterleaver", see = "Table 7.3.1.2.2-5")
  int vrbToPrbMapping();

  /** PRB bundling size indicator. */
  @Field(bits = 1, when = "format.dynamicPrbBundling", see = "TS 38.214, 5.1.2.3")
  int prbBundlingSize();

  /** Rate matching indicator, with group 1 in the top bit. */
  @Field(width = "format.rateMatchPatternGroups")
  int rateMatchingIndicator();

  /** ZP CSI-RS trigger. */
  @Field(width = "ceilLog2(format.aperiodicZpCsiRsSets + 1)", see = "TS 38.214, 5.1.4.2")
  int zpCsiRsTrigger();

  /** Modulation and coding scheme. */
  @Field(bits = 5, see = "TS 38.214, 5.1.3.1")
  int mcs();

  /** New data indicator. */
  @Field(bits = 1)
  int ndi();

  /** Redundancy version. */
  @Field(width = "format.rvBits", see = "Tables 7.3.1.2.3-1, 7.3.1.1.1-2")
  int rv();

  /** HARQ process number. */
  @Field(width = "format.harqProcessBits")
  int harqProcess();

  /** Downlink assignment index. */
  @Field(width = "format.daiBits", see = "TS 38.213, 9.1.3")
  int dai();

  /** TPC command for scheduled PUCCH. */
  @Field(bits = 2, see = "TS 38.213, 7.2.1")
  int tpcCommand();

  /** Second TPC command for scheduled PUCCH. */
  @Field(bits = 2, when = "format.secondTpcCommand", see = "TS 38.213, 7.2.1")
  int secondTpcCommand();

  /** PUCCH resource indicator. */
  @Field(width = "max(format.pucchResourceBits, pucchSwitchingCell.format1_2PucchResourceBits)")
  int pucchResource();

  /** PDSCH-to-HARQ_feedback timing indicator. */
  @Field(
      width =
          "ceilLog2(max(format.feedbackTimingRows,"
              + " format.priorityIndicator ? highPriority.format1_2DlDataToUlAckEntries : 0,"
              + " format.dynamicPucchCell ? pucchSwitchingCell.format1_2DlDataToUlAckEntries : 0))",
      see = "TS 38.213, 9.2.3")
  int harqFeedbackTiming();

  /** One-shot HARQ-ACK request. */
  @Field(bits = 1, when = "format.oneShotHarqAck", see = "TS 38.213, 9.1.4")
  int oneShotHarqAckRequest();

  /** Enhanced Type 3 codebook indicator. */
  @Field(width = "ceilLog2(enhancedType3Codebooks)", when = "format.enhancedType3Indicator")
  int enhancedType3Codebook();

  /** HARQ-ACK retransmission indicator. */
  @Field(bits = 1, when = "format.harqAckRetransmission")
  int harqAckRetransmission();

  /** Antenna port(s). */
  @Field(
      width = "format.antennaPortBits",
      when = "format.antennaPortsPresent",
      see = "Tables 7.3.1.2.2-1 to -4A, -7 to -10A")
  int antennaPorts();

  /** Transmission configuration indication. */
  @Field(
      width =
          "size(schedulingCell.coresets) > 0 ? schedulingCell.coresetTciBits(pdcch)"
              + " : pdcch.onSchedulingSCell ? schedulingSCell.format1_2TciBits : format.tciBits",
      see = "TS 38.214, 5.1.5")
  int tci();

  /** TCI selection. */
  @Field(bits = 2, when = "downlink.tciSelectionPresentInDci", see = "Table 7.3.1.2.2-11")
  default int tciSelection() {
    return 0;
  }

  /** SRS request; with a supplementary uplink, the top bit says which carrier. */
  @Field(
      width = "format.srsRequestBits + (has(supplementaryUplink) ? 1 : 0)",
      when = "format.srsRequestBits > 0",
      see = "Tables 7.3.1.1.3-1, 7.3.1.1.2-24")
  int srsRequest();

  /** SRS offset indicator. */
  @Field(width = "ceilLog2(srsSlotOffsets)", see = "Table 7.3.1.1.2-37")
  int srsOffsetIndicator();

  /** DMRS sequence initialization. */
  @Field(bits = 1, when = "format.dmrsSequenceInitPresent")
  int dmrsSequenceInit();

  /** Priority indicator. */
  @Field(bits = 1, when = "format.priorityIndicator", see = "TS 38.213, 9")
  int priorityIndicator();

  /** PDCCH monitoring adaptation indication. */
  @Field(width = "schedulingCell.monitoringAdaptationBits", see = "TS 38.213, 10.4")
  int pdcchMonitoringAdaptation();

  /** ChannelAccess-CPext. In frequency range 2-2 it follows the list of 1_1. */
  @Field(
      width =
          "channelAccessBits(size(frequencyRange == FR2_2"
              + " ? downlink.channelAccessList : format.channelAccessList))",
      see = "Tables 7.3.1.2.2-6, -6A, 7.3.1.1.1-4A")
  int channelAccess();

  /** PUCCH Cell indicator. */
  @Field(bits = 1, when = "format.dynamicPucchCell")
  int pucchCellIndicator();
}

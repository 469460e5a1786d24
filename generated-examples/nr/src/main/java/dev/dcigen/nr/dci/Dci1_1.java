package dev.dcigen.nr.dci;

import dev.dcigen.annotations.Constant;
import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Define;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Group;
import dev.dcigen.annotations.ReservedWhen;
import dev.dcigen.nr.config.CellConfig;

/**
 * Format 1_1: schedules one or several PDSCHs (7.3.1.2.2).
 *
 * <p>Where the clause fills a field's top bits with zeros, for one of two priorities, PUCCH cells
 * or mapping types, the field has the larger width.
 */
@DciFormat(
    name = "1_1",
    rnti = {"C", "CS", "MCS-C"},
    clause = "7.3.1.2.2",
    config = CellConfig.class)
@Define(name = "counts", value = "downlink.multiPdschCounts")
@Define(
    name = "severalPdschs",
    value =
        "max(counts) > 1 && (timeDomainAssignment < size(counts)"
            + " ? counts[timeDomainAssignment] : min(counts)) > 1")
@Define(name = "ndiBits", value = "severalPdschs ? max(counts) : 1")
@Define(name = "rvBits", value = "severalPdschs ? max(counts) : 2")
@Define(name = "twoPriorities", value = "downlink.priorityIndicator")
@Define(name = "enhancedDynamic", value = "harqAckCodebook == ENHANCED_DYNAMIC")
@Define(
    name = "scheduledPdschs",
    value = "timeDomainAssignment < size(counts) ? counts[timeDomainAssignment] : 1")
public interface Dci1_1 {
  /** Identifier for DCI formats: 1 for the downlink. */
  @Constant(bits = 1, value = 1)
  int identifier();

  /** Carrier indicator; reserved on a primary cell that an SCell schedules too. */
  @Field(bits = 3, when = "crossCarrierScheduling || has(schedulingSCell)", see = "TS 38.213, 10.1")
  @ReservedWhen("has(schedulingSCell) && !pdcch.onSchedulingSCell")
  int carrierIndicator();

  /** Bandwidth part indicator. */
  @Field(width = "downlink.bwpIndicatorBits", see = "Table 7.3.1.1.2-1")
  int bwpIndicator();

  /** Frequency domain resource assignment. */
  @Field(
      width = "downlink.allocationBits(downlink.resourceAllocation, 1)",
      see = "TS 38.214, 5.1.2.2")
  int frequencyDomainAssignment();

  /** Time domain resource assignment. */
  @Field(width = "ceilLog2(downlink.format1_1TimeDomainRows)", see = "TS 38.214, 5.1.2.1")
  int timeDomainAssignment();

  /** VRB-to-PRB mapping. */
  @Field(
      bits = 1,
      when = "downlink.vrbToPrbInterleaver && downlink.resourceAllocation != TYPE0",
      see = "Table 7.3.1.2.2-5")
  int vrbToPrbMapping();

  /** PRB bundling size indicator. */
  @Field(bits = 1, when = "downlink.dynamicPrbBundling", see = "TS 38.214, 5.1.2.3")
  int prbBundlingSize();

  /** Rate matching indicator, with group 1 in the top bit. */
  @Field(width = "downlink.rateMatchPatternGroups")
  int rateMatchingIndicator();

  /** ZP CSI-RS trigger. */
  @Field(width = "ceilLog2(downlink.aperiodicZpCsiRsSets + 1)", see = "TS 38.214, 5.1.4.2")
  int zpCsiRsTrigger();

  /** Transport block 1. */
  @Group
  TransportBlock tb1();

  /** Transport block 2. */
  @Group(when = "downlink.maxCodewords == 2")
  TransportBlock tb2();

  /** HARQ process number. */
  @Field(width = "downlink.harqProcessBits")
  int harqProcess();

  /** Downlink assignment index: the counter DAI, then any total DAIs. */
  @Field(
      width =
          "max(downlinkDaiBits(harqAckCodebook), twoPriorities && has(highPriority.harqAckCodebook)"
              + " ? downlinkDaiBits(highPriority.harqAckCodebook) : 0)",
      see = "TS 38.213, 9.1.3")
  int dai();

  /** TPC command for scheduled PUCCH. */
  @Field(bits = 2, see = "TS 38.213, 7.2.1")
  int tpcCommand();

  /** Second TPC command for scheduled PUCCH. */
  @Field(bits = 2, when = "downlink.secondTpcCommand", see = "TS 38.213, 7.2.1")
  int secondTpcCommand();

  /** PUCCH resource indicator. */
  @Field(bits = 3, see = "TS 38.213, 9.2.3")
  int pucchResource();

  /** PDSCH-to-HARQ_feedback timing indicator. */
  @Field(
      width =
          "ceilLog2(max(downlink.feedbackTimingRows,"
              + " twoPriorities ? highPriority.dlDataToUlAckEntries : 0,"
              + " downlink.dynamicPucchCell ? pucchSwitchingCell.dlDataToUlAckEntries : 0))",
      see = "TS 38.213, 9.2.3")
  int harqFeedbackTiming();

  /** One-shot HARQ-ACK request. */
  @Field(
      bits = 1,
      when = "downlink.oneShotHarqAck || enhancedType3Codebooks > 0",
      see = "TS 38.213, 9.1.4")
  int oneShotHarqAckRequest();

  /** Enhanced Type 3 codebook indicator. */
  @Field(width = "ceilLog2(enhancedType3Codebooks)", when = "downlink.enhancedType3Indicator")
  int enhancedType3Codebook();

  /** PDSCH group index. */
  @Field(bits = 1, when = "enhancedDynamic", see = "TS 38.213, 9.1.3.3")
  int pdschGroupIndex();

  /** New feedback indicator, with the scheduled group in the top bit. */
  @Field(
      width = "nfiTotalDaiIncluded ? 2 : 1",
      when = "enhancedDynamic",
      see = "TS 38.213, 9.1.3.3")
  int newFeedbackIndicator();

  /** Number of requested PDSCH group(s). */
  @Field(bits = 1, when = "enhancedDynamic", see = "TS 38.213, 9.1.3.3")
  int requestedPdschGroups();

  /** HARQ-ACK retransmission indicator. */
  @Field(bits = 1, when = "downlink.harqAckRetransmission")
  int harqAckRetransmission();

  /** Antenna port(s). */
  @Field(width = "downlink.antennaPortBits", see = "Tables 7.3.1.2.2-1 to -4A, -7 to -10A")
  int antennaPorts();

  /** Transmission configuration indication. */
  @Field(bits = 3, when = "schedulingCell.tciPresent(pdcch)", see = "TS 38.214, 5.1.5")
  int tci();

  /** TCI selection. */
  @Field(bits = 2, when = "downlink.tciSelectionPresentInDci", see = "Table 7.3.1.2.2-11")
  default int tciSelection() {
    return 0;
  }

  /** SRS request; with a supplementary uplink, the top bit says which carrier. */
  @Field(width = "has(supplementaryUplink) ? 3 : 2", see = "Table 7.3.1.1.2-24")
  int srsRequest();

  /** SRS offset indicator. */
  @Field(width = "ceilLog2(srsSlotOffsets)", see = "Table 7.3.1.1.2-37")
  int srsOffsetIndicator();

  /** CBG transmission information (CBGTI), for each codeword. */
  @Field(
      width =
          "downlink.maxCodewords"
              + " * max(downlink.maxCodeBlockGroups, twoPriorities ? highPriority.maxCodeBlockGroups : 0)",
      see = "TS 38.214, 5.1.7")
  int cbgti();

  /** CBG flushing out information (CBGFI). */
  @Field(
      bits = 1,
      when =
          "downlink.codeBlockGroupFlushIndicator"
              + " || twoPriorities && highPriority.codeBlockGroupFlushIndicator")
  int cbgfi();

  /** DMRS sequence initialization. */
  @Field(bits = 1)
  int dmrsSequenceInit();

  /** Priority indicator. */
  @Field(bits = 1, when = "downlink.priorityIndicator", see = "TS 38.213, 9")
  int priorityIndicator();

  /** ChannelAccess-CPext. */
  @Field(
      width = "channelAccessBits(size(downlink.channelAccessList))",
      see = "Tables 7.3.1.2.2-6, -6A, 7.3.1.1.1-4A")
  int channelAccess();

  /** Minimum applicable scheduling offset indicator. */
  @Field(bits = 1, when = "downlink.minimumSchedulingOffset", see = "Table 7.3.1.1.2-33")
  int minimumSchedulingOffset();

  /** SCell dormancy indication, with the first group in the top bit. */
  @Field(width = "dormancyGroups", when = "!pdcch.onSchedulingSCell")
  @ReservedWhen(
      "oneShotHarqAckRequest == 0 && (downlink.resourceAllocation != TYPE1 && frequencyDomainAssignment == 0"
          + " || downlink.resourceAllocation != TYPE0"
          + " && frequencyDomainAssignment == (1 << downlink.allocationBits(downlink.resourceAllocation, 1)) - 1)")
  int scellDormancy();

  /** PDCCH monitoring adaptation indication. */
  @Field(width = "schedulingCell.monitoringAdaptationBits", see = "TS 38.213, 10.4")
  int pdcchMonitoringAdaptation();

  /** PUCCH Cell indicator. */
  @Field(bits = 1, when = "downlink.dynamicPucchCell")
  int pucchCellIndicator();

  /** Co-scheduled UE information. */
  @Field(bits = 3, when = "downlink.advancedReceiver", see = "Table 7.3.1.2.2-12")
  @ReservedWhen(
      "has(tb2.mcs) && !downlink.disablesBlock(tb1.mcs, tb1.rv, scheduledPdschs)"
          + " && !downlink.disablesBlock(tb2.mcs, tb2.rv, scheduledPdschs)")
  default int coScheduledUeInformation() {
    return 0;
  }
}

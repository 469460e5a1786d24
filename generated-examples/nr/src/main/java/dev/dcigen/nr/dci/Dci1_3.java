package dev.dcigen.nr.dci;

import dev.dcigen.annotations.Constant;
import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Define;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Group;
import dev.dcigen.annotations.Repeat;
import dev.dcigen.annotations.Require;
import dev.dcigen.nr.config.CellConfig;

/**
 * Format 1_3: schedules one PDSCH in each of one or several cells (7.3.1.2.4).
 *
 * <p>Block {@code i} of a field is that of entry {@code i} of the set's cells. It has no bits where
 * the indicated combination lacks that cell, and zeros then follow the last field.
 */
@DciFormat(
    name = "1_3",
    rnti = {"C", "MCS-C"},
    clause = "7.3.1.2.4",
    config = CellConfig.class,
    monitoredWhen = "has(format1_3)")
@Define(name = "cellSet", value = "format1_3")
@Define(name = "cells", value = "cellSet.cells")
@Define(name = "listed", value = "cellSet.cellsWithBlocks(scheduledCellsIndicator)")
@Define(
    name = "twoCodebooks",
    value = "cellSet.priorityIndicator && has(highPriority.harqAckCodebook)")
@Require(that = "has(format1_3)", otherwise = "the group format1_3 is not set")
@Require(
    that =
        "harqAckCodebook != ENHANCED_DYNAMIC"
            + " && !(twoCodebooks && highPriority.harqAckCodebook == ENHANCED_DYNAMIC)",
    otherwise =
        "TS 38.212, 7.3.1.2.4 has no downlink assignment index for harqAckCodebook enhancedDynamic")
@Require(
    that = "downlink.maxCodeBlockGroups == 0 && highPriority.maxCodeBlockGroups == 0",
    otherwise = "format1_3 cannot go with maxCodeBlockGroups in the downlink (TS 38.214, 5.1.7)")
@Require(
    that = "max(downlink.multiPdschCounts) <= 1",
    otherwise =
        "format1_3 cannot go with several PDSCHs in a row of downlink.multiPdschCounts (TS 38.214, 5.1.2.1)")
public interface Dci1_3 {
  /** Identifier for DCI formats: 1 for the downlink. */
  @Constant(bits = 1, value = 1)
  int identifier();

  /** Scheduled cell set indicator. The widths are those of the configured set, whatever it says. */
  @Field(width = "ceilLog2(cellSets)", see = "Table 7.3.1.1.4-1")
  int cellSetIndicator();

  /** Scheduled cells indicator, which decides whose blocks follow. */
  @Field(width = "ceilLog2(size(cellSet.combinations))", see = "Table 7.3.1.2.4-1")
  @Require(
      that = "scheduledCellsIndicator < max(size(cellSet.combinations), 1)",
      otherwise =
          "scheduledCellsIndicator is {scheduledCellsIndicator}, but format1_3.combinations has"
              + " {size(cellSet.combinations)} entries")
  int scheduledCellsIndicator();

  /** Bandwidth part indicator. */
  @Field(width = "max(cells.bwpIndicatorBits)", see = "Table 7.3.1.1.2-1")
  int bwpIndicator();

  /** Frequency domain resource assignment, which may also say that its cell is not scheduled. */
  @Repeat(count = "size(cells)", present = "contains(listed, i)")
  @Field(width = "cells[i].cellAllocationBits", see = "TS 38.214, 5.1.2.2")
  int frequencyDomainAssignment(int i);

  /** Time domain resource assignment: an entry of the joint list. */
  @Field(width = "ceilLog2(cellSet.timeDomainEntries)", see = "Table 7.3.1.2.4-2")
  int timeDomainAssignment();

  /** VRB-to-PRB mapping. */
  @Field(bits = 1, when = "any(cells.vrbToPrbInterleaver)", see = "Table 7.3.1.2.2-5")
  int vrbToPrbMapping();

  /** PRB bundling size indicator. */
  @Field(bits = 1, when = "any(cells.dynamicPrbBundling)", see = "TS 38.214, 5.1.2.3")
  int prbBundlingSize();

  /** Rate matching indicator: an entry of the joint list. */
  @Field(width = "ceilLog2(cellSet.rateMatchEntries)", see = "Table 7.3.1.2.4-3")
  int rateMatchingIndicator();

  /** ZP CSI-RS trigger: an entry of the joint list. */
  @Field(width = "ceilLog2(cellSet.zpCsiRsEntries)", see = "Table 7.3.1.2.4-4")
  int zpCsiRsTrigger();

  /** Transport block 1. */
  @Group
  CellTransportBlocks tb1();

  /** Transport block 2. */
  @Group
  SecondCellTransportBlocks tb2();

  /** HARQ process number. */
  @Repeat(count = "size(cells)", present = "contains(listed, i)")
  @Field(width = "cells[i].harqProcessBits")
  int harqProcess(int i);

  /** Downlink assignment index: the counter DAI, then the total DAI. */
  @Field(
      bits = 4,
      when =
          "harqAckCodebook == DYNAMIC || twoCodebooks && highPriority.harqAckCodebook == DYNAMIC",
      see = "TS 38.213, 9.1.3")
  int dai();

  /** TPC command for scheduled PUCCH. */
  @Field(bits = 2, see = "TS 38.213, 7.2.1")
  int tpcCommand();

  /** PUCCH resource indicator. */
  @Field(bits = 3, see = "TS 38.213, 9.2.3")
  int pucchResource();

  /** PDSCH-to-HARQ_feedback timing indicator. */
  @Field(
      width =
          "ceilLog2(max(downlink.feedbackTimingRows,"
              + " cellSet.priorityIndicator ? highPriority.dlDataToUlAckEntries : 0,"
              + " cellSet.dynamicPucchCell ? pucchSwitchingCell.dlDataToUlAckEntries : 0))",
      see = "TS 38.213, 9.2.3")
  int harqFeedbackTiming();

  /** One-shot HARQ-ACK request. */
  @Field(bits = 1, when = "cellSet.oneShotHarqAck", see = "TS 38.213, 9.1.4")
  int oneShotHarqAckRequest();

  /** Enhanced Type 3 codebook indicator. */
  @Field(width = "ceilLog2(enhancedType3Codebooks)", when = "cellSet.enhancedType3Indicator")
  int enhancedType3Codebook();

  /** HARQ-ACK retransmission indicator. */
  @Field(bits = 1, when = "cellSet.harqAckRetransmission")
  int harqAckRetransmission();

  /** Antenna ports of type 1A, for all cells. */
  @Field(
      width = "max(cells.antennaPortBits)",
      when = "cellSet.antennaPortsType == TYPE1A",
      see = "Tables 7.3.1.2.2-1 to -4A, -7 to -10A")
  int commonAntennaPorts();

  /** Antenna ports of type 2, for each cell. */
  @Repeat(count = "size(cells)", present = "contains(listed, i)")
  @Field(
      width = "cells[i].antennaPortBits",
      when = "cellSet.antennaPortsType == TYPE2",
      see = "Tables 7.3.1.2.2-1 to -4A, -7 to -10A")
  int antennaPorts(int i);

  /** Transmission configuration indication: an entry of the joint list. */
  @Field(
      width = "ceilLog2(cellSet.tciEntries)",
      when = "cellSet.tciEntries > 1 && schedulingCell.tciPresent(pdcch)",
      see = "Table 7.3.1.2.4-5")
  int tci();

  /** SRS request: an entry of the joint list. */
  @Field(width = "ceilLog2(cellSet.srsRequestEntries)", see = "Table 7.3.1.2.4-6")
  int srsRequest();

  /** SRS offset indicator: an entry of the joint list. */
  @Field(width = "ceilLog2(cellSet.srsOffsetEntries)", see = "Table 7.3.1.2.4-7")
  int srsOffsetIndicator();

  /** DMRS sequence initialization. */
  @Field(bits = 1)
  int dmrsSequenceInit();

  /** Priority indicator. */
  @Field(bits = 1, when = "cellSet.priorityIndicator", see = "TS 38.213, 9")
  int priorityIndicator();

  /** ChannelAccess-CPext. */
  @Field(
      width = "channelAccessBits(size(downlink.channelAccessList))",
      see = "Tables 7.3.1.2.2-6, -6A, 7.3.1.1.1-4A")
  int channelAccess();

  /** Minimum applicable scheduling offset indicator. */
  @Field(bits = 1, when = "cellSet.minimumSchedulingOffset", see = "Table 7.3.1.1.2-33")
  int minimumSchedulingOffset();

  /** SCell dormancy indication, with the first group in the top bit. */
  @Field(width = "dormancyGroups", when = "cellSet.dormancy && !pdcch.onSchedulingSCell")
  int scellDormancy();

  /** PDCCH monitoring adaptation indication. */
  @Field(
      width = "schedulingCell.monitoringAdaptationBits",
      when = "cellSet.pdcchMonitoringAdaptation",
      see = "TS 38.213, 10.4")
  int pdcchMonitoringAdaptation();

  /** PUCCH Cell indicator. */
  @Field(bits = 1, when = "cellSet.dynamicPucchCell")
  int pucchCellIndicator();
}

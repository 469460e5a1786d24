package dev.dcigen.nr.dci;

import dev.dcigen.annotations.Constant;
import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Define;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Repeat;
import dev.dcigen.annotations.Require;
import dev.dcigen.nr.config.CellConfig;

/**
 * Format 0_3: schedules one PUSCH in each of one or several cells (7.3.1.1.4).
 *
 * <p>Block {@code i} of a field is that of entry {@code i} of the set's cells. It has no bits where
 * the indicated combination lacks that cell, and zeros then follow the last field.
 */
@DciFormat(
    name = "0_3",
    rnti = {"C", "MCS-C"},
    clause = "7.3.1.1.4",
    config = CellConfig.class,
    monitoredWhen = "has(format0_3)")
@Define(name = "cellSet", value = "format0_3")
@Define(name = "cells", value = "cellSet.cells")
@Define(name = "listed", value = "cellSet.cellsWithBlocks(scheduledCellsIndicator)")
@Define(
    name = "twoCodebooks",
    value = "cellSet.priorityIndicator && has(highPriority.harqAckCodebook)")
@Require(that = "has(format0_3)", otherwise = "the group format0_3 is not set")
@Require(
    that =
        "harqAckCodebook != ENHANCED_DYNAMIC"
            + " && !(twoCodebooks && highPriority.harqAckCodebook == ENHANCED_DYNAMIC)",
    otherwise =
        "TS 38.212, 7.3.1.1.4 has no downlink assignment index for harqAckCodebook enhancedDynamic")
@Require(
    that = "uplink.maxCodeBlockGroups == 0 && supplementaryUplink.maxCodeBlockGroups == 0",
    otherwise = "format0_3 cannot go with maxCodeBlockGroups in the uplink (TS 38.214, 6.1.5)")
public interface Dci0_3 {
  /** Identifier for DCI formats: 0 for the uplink. */
  @Constant(bits = 1, value = 0)
  int identifier();

  /** Scheduled cell set indicator. The widths are those of the configured set, whatever it says. */
  @Field(width = "ceilLog2(cellSets)", see = "Table 7.3.1.1.4-1")
  int cellSetIndicator();

  /** Scheduled cells indicator, which decides whose blocks follow. */
  @Field(width = "ceilLog2(size(cellSet.combinations))", see = "Table 7.3.1.1.4-2")
  @Require(
      that = "scheduledCellsIndicator < max(size(cellSet.combinations), 1)",
      otherwise =
          "scheduledCellsIndicator is {scheduledCellsIndicator}, but format0_3.combinations has"
              + " {size(cellSet.combinations)} entries")
  int scheduledCellsIndicator();

  /** Bandwidth part indicator. */
  @Field(width = "max(cells.bwpIndicatorBits)", see = "Table 7.3.1.1.2-1")
  int bwpIndicator();

  /** Frequency domain resource assignment, which may also say that its cell is not scheduled. */
  @Repeat(count = "size(cells)", present = "contains(listed, i)")
  @Field(width = "cells[i].cellAllocationBits", see = "TS 38.214, 6.1.2.2")
  int frequencyDomainAssignment(int i);

  /** Time domain resource assignment: an entry of the joint list. */
  @Field(width = "ceilLog2(cellSet.timeDomainEntries)", see = "Table 7.3.1.1.4-3")
  int timeDomainAssignment();

  /** Frequency hopping flag. */
  @Field(bits = 1, when = "any(cells.frequencyHopping)", see = "Table 7.3.1.1.1-3")
  int frequencyHopping();

  /** Modulation and coding scheme. */
  @Repeat(count = "size(cells)", present = "contains(listed, i)")
  @Field(bits = 5, see = "TS 38.214, 6.1.4.1")
  int mcs(int i);

  /** New data indicator. */
  @Repeat(count = "size(cells)", present = "contains(listed, i)")
  @Field(bits = 1)
  int ndi(int i);

  /** Redundancy version. */
  @Repeat(count = "size(cells)", present = "contains(listed, i)")
  @Field(width = "cells[i].rvBits", see = "Tables 7.3.1.2.3-1, 7.3.1.1.1-2")
  int rv(int i);

  /** HARQ process number. */
  @Repeat(count = "size(cells)", present = "contains(listed, i)")
  @Field(width = "cells[i].harqProcessBits")
  int harqProcess(int i);

  /** 1st downlink assignment index. */
  @Field(
      width =
          "max(firstDaiBits(harqAckCodebook, false),"
              + " twoCodebooks ? firstDaiBits(highPriority.harqAckCodebook, false) : 0)")
  int firstDai();

  /** 2nd downlink assignment index. */
  @Field(
      width =
          "max(secondDaiBits(harqAckCodebook, twoHarqAckSubCodebooks, false),"
              + " twoCodebooks ? secondDaiBits(highPriority.harqAckCodebook,"
              + " highPriority.twoHarqAckSubCodebooks, false) : 0)")
  int secondDai();

  /** TPC command for scheduled PUSCH. */
  @Repeat(count = "size(cells)", present = "contains(listed, i)")
  @Field(bits = 2, see = "TS 38.213, 7.1.1")
  int tpcCommand(int i);

  /** SRS resource indicator of type 1A, for all cells. */
  @Field(
      width = "max(cells.cellSriBits)",
      when = "cellSet.sriType == TYPE1A",
      see = "Tables 7.3.1.1.2-28 to -32B")
  int commonSri();

  /** SRS resource indicator of type 2, for each cell. */
  @Repeat(count = "size(cells)", present = "contains(listed, i)")
  @Field(
      width = "cells[i].cellSriBits",
      when = "cellSet.sriType == TYPE2",
      see = "Tables 7.3.1.1.2-28 to -32B")
  int sri(int i);

  /** Precoding information and number of layers of type 1A, for all cells. */
  @Field(
      width = "max(cells.cellPrecodingBits)",
      when = "cellSet.precodingInformationType == TYPE1A",
      see = "Tables 7.3.1.1.2-2 to -5A")
  int commonPrecodingInformation();

  /** Precoding information and number of layers of type 2, for each cell. */
  @Repeat(count = "size(cells)", present = "contains(listed, i)")
  @Field(
      width = "cells[i].cellPrecodingBits",
      when = "cellSet.precodingInformationType == TYPE2",
      see = "Tables 7.3.1.1.2-2 to -5A")
  int precodingInformation(int i);

  /** Antenna ports of type 1A, for all cells. */
  @Field(
      width = "max(cells.cellAntennaPortBits)",
      when = "cellSet.antennaPortsType == TYPE1A",
      see = "Tables 7.3.1.1.2-6 to -23, -38 to -65")
  int commonAntennaPorts();

  /** Antenna ports of type 2, for each cell. */
  @Repeat(count = "size(cells)", present = "contains(listed, i)")
  @Field(
      width = "cells[i].cellAntennaPortBits",
      when = "cellSet.antennaPortsType == TYPE2",
      see = "Tables 7.3.1.1.2-6 to -23, -38 to -65")
  int antennaPorts(int i);

  /** SRS request: an entry of the joint list. */
  @Field(width = "ceilLog2(cellSet.srsRequestEntries)", see = "Table 7.3.1.1.4-4")
  int srsRequest();

  /** SRS offset indicator: an entry of the joint list. */
  @Field(width = "ceilLog2(cellSet.srsOffsetEntries)", see = "Table 7.3.1.1.4-5")
  int srsOffsetIndicator();

  /** CSI request, for the first of the scheduled cells. */
  @Field(width = "cellSet.reportTriggerSize")
  int csiRequest();

  /** PTRS-DMRS association. */
  @Repeat(count = "size(cells)", present = "contains(listed, i)")
  @Field(width = "cells[i].cellAssociatesPtrs ? 2 : 0", see = "Tables 7.3.1.1.2-25, -26")
  int ptrsDmrsAssociation(int i);

  /** beta_offset indicator. */
  @Field(
      bits = 2,
      when =
          "any(cells.dynamicBetaOffsets) || twoCodebooks && any(cells.highPriorityDynamicBetaOffsets)",
      see = "TS 38.213, Table 9.3-3")
  int betaOffsetIndicator();

  /** DMRS sequence initialization. */
  @Field(bits = 1, when = "!all(cells.transformPrecoder)")
  int dmrsSequenceInit();

  /** UL-SCH indicator, for the first of the scheduled cells. */
  @Field(bits = 1)
  int ulSchIndicator();

  /** ChannelAccess-CPext-CAPC. */
  @Field(
      width = "max(cells.cellChannelAccessBits)",
      see = "Tables 7.3.1.1.2-35, -35A, 7.3.1.1.1-4A")
  int channelAccess();

  /** Open-loop power control parameter set indication. */
  @Field(width = "max(cells.cellOpenLoopBits)", see = "TS 38.213, 7.1.1")
  int openLoopPowerControl();

  /** Priority indicator. */
  @Field(bits = 1, when = "cellSet.priorityIndicator", see = "TS 38.213, 9")
  int priorityIndicator();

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
}

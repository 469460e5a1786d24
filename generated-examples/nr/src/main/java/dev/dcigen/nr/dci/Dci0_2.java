package dev.dcigen.nr.dci;

import dev.dcigen.annotations.Constant;
import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Define;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.ReservedWhen;
import dev.dcigen.nr.config.CellConfig;

/** Format 0_2: schedules a PUSCH, with fields of configurable size (7.3.1.1.3). */
@DciFormat(
    name = "0_2",
    rnti = {"C", "CS", "SP-CSI", "MCS-C"},
    clause = "7.3.1.1.3",
    config = CellConfig.class)
@Define(name = "carrier", value = "scheduledCarrier(ulSulIndicator)")
@Define(name = "format", value = "carrier.format0_2")
@Define(
    name = "twoCodebooks",
    value = "format.priorityIndicator && has(highPriority.harqAckCodebook)")
@Define(
    name = "twoMulticastCodebooks",
    value = "format.priorityIndicator && has(highPriority.multicastHarqAckCodebook)")
@Define(name = "twoSrsSets", value = "carrier.indicatesSrsSet(format)")
@Define(
    name = "waveformIsConfigured",
    value = "pdcch.rnti == SP_CSI || pdcch.rnti == CS && ndi == 0")
public interface Dci0_2 {
  /** Identifier for DCI formats: 0 for the uplink. */
  @Constant(bits = 1, value = 0)
  int identifier();

  /** Carrier indicator; reserved on a primary cell that an SCell schedules too. */
  @Field(width = "scheduledCarrier(0).format0_2.carrierIndicatorBits", see = "TS 38.213, 10.1")
  @ReservedWhen("has(schedulingSCell) && !pdcch.onSchedulingSCell")
  int carrierIndicator();

  /** UL/SUL indicator, which decides whose widths follow. */
  @Field(bits = 1, when = "twoPuschCarriers", see = "Table 7.3.1.1.1-1")
  int ulSulIndicator();

  /** Bandwidth part indicator. */
  @Field(width = "carrier.bwpIndicatorBits", see = "Table 7.3.1.1.2-1")
  int bwpIndicator();

  /** Frequency domain resource assignment. */
  @Field(
      width = "carrier.allocationBits(format.resourceAllocation, format.type1Granularity)",
      see = "TS 38.214, 6.1.2.2")
  int frequencyDomainAssignment();

  /** Time domain resource assignment. */
  @Field(width = "ceilLog2(carrier.format0_2TimeDomainRows)", see = "TS 38.214, 6.1.2.1")
  int timeDomainAssignment();

  /** Frequency hopping flag. */
  @Field(bits = 1, when = "format.frequencyHopping", see = "Table 7.3.1.1.1-3")
  int frequencyHopping();

  /** Modulation and coding scheme. */
  @Field(bits = 5, see = "TS 38.214, 6.1.4.1")
  int mcs();

  /** New data indicator. */
  @Field(bits = 1)
  int ndi();

  /** Redundancy version. */
  @Field(width = "format.rvBits", see = "Tables 7.3.1.2.3-1, 7.3.1.1.1-2")
  int rv();

  /** Transform precoder indicator: 0 for enabled, 1 for disabled. */
  @Field(bits = 1, when = "format.dynamicTransformPrecoder", see = "TS 38.214, 6.1.3")
  @ReservedWhen("waveformIsConfigured")
  default int transformPrecoderIndicator() {
    return 0;
  }

  /** HARQ process number. */
  @Field(width = "format.harqProcessBits")
  int harqProcess();

  /** 1st downlink assignment index. */
  @Field(
      width =
          "max(firstDaiBits(harqAckCodebook, false),"
              + " twoCodebooks ? firstDaiBits(highPriority.harqAckCodebook, false) : 0)",
      when = "format.daiPresent")
  int firstDai();

  /** 2nd downlink assignment index. */
  @Field(
      width =
          "max(secondDaiBits(harqAckCodebook, twoHarqAckSubCodebooks, false),"
              + " twoCodebooks ? secondDaiBits(highPriority.harqAckCodebook,"
              + " highPriority.twoHarqAckSubCodebooks, false) : 0)",
      when = "format.daiPresent")
  int secondDai();

  /** 3rd downlink assignment index, for multicast. */
  @Field(
      width =
          "max(has(multicastHarqAckCodebook) ? thirdDaiBits(multicastHarqAckCodebook) : 0,"
              + " twoMulticastCodebooks ? thirdDaiBits(highPriority.multicastHarqAckCodebook) : 0)",
      when = "format.daiPresent")
  int thirdDai();

  /** TPC command for scheduled PUSCH. */
  @Field(bits = 2, see = "TS 38.213, 7.1.1")
  int tpcCommand();

  /** Second TPC command for scheduled PUSCH. */
  @Field(bits = 2, when = "format.secondTpcCommand", see = "TS 38.213, 7.1.1")
  int secondTpcCommand();

  /** SRS resource set indicator. */
  @Field(bits = 2, when = "twoSrsSets", see = "Table 7.3.1.1.2-36")
  int srsResourceSetIndicator();

  /** SRS resource indicator. */
  @Field(width = "carrier.sriBits(format)", see = "Tables 7.3.1.1.2-28 to -32B")
  int sri();

  /** Second SRS resource indicator. */
  @Field(width = "carrier.secondSriBits(format)", see = "Tables 7.3.1.1.2-28 to -32B")
  @ReservedWhen("srsResourceSetIndicator < 2")
  int secondSri();

  /** Precoding information and number of layers. */
  @Field(width = "carrier.precodingBits(format)", see = "Tables 7.3.1.1.2-2 to -5A, -5D to -5P")
  int precodingInformation();

  /** Second Precoding information. */
  @Field(
      width = "carrier.secondPrecodingBits(format, format.secondSetPorts)",
      when = "twoSrsSets",
      see = "Tables 7.3.1.1.2-2 to -5A")
  @ReservedWhen("srsResourceSetIndicator < 2")
  int secondPrecodingInformation();

  /** Antenna ports. */
  @Field(
      width = "carrier.antennaPortBits(format)",
      when = "format.antennaPortsPresent",
      see = "Tables 7.3.1.1.2-6 to -23, -38 to -65")
  int antennaPorts();

  /** SRS request; with a supplementary uplink, the top bit says which carrier. */
  @Field(
      width = "format.srsRequestBits + (has(supplementaryUplink) ? 1 : 0)",
      when = "format.srsRequestBits > 0",
      see = "Tables 7.3.1.1.3-1, 7.3.1.1.2-24")
  int srsRequest();

  /** SRS offset indicator. */
  @Field(width = "ceilLog2(srsSlotOffsets)", see = "Table 7.3.1.1.2-37")
  int srsOffsetIndicator();

  /** CSI request. */
  @Field(width = "format.reportTriggerSize")
  int csiRequest();

  /** PTRS-DMRS association. */
  @Field(bits = 2, when = "carrier.associatesPtrs(format)", see = "Tables 7.3.1.1.2-25, -25A, -26")
  int ptrsDmrsAssociation();

  /** Second PTRS-DMRS association. */
  @Field(
      bits = 2,
      when =
          "twoSrsSets && has(ptrsDmrsAssociation) && carrier.maxLayers(format) > 2"
              + " && !has(carrier.multipanelScheme)",
      see = "Tables 7.3.1.1.2-25, -26")
  int secondPtrsDmrsAssociation();

  /** beta_offset indicator. */
  @Field(
      width =
          "max(format.betaOffsetBits,"
              + " twoCodebooks || twoMulticastCodebooks ? highPriority.format0_2BetaOffsetBits : 0)",
      see = "TS 38.213, Tables 9.3-3, 9.3-3A")
  int betaOffsetIndicator();

  /** DMRS sequence initialization. */
  @Field(
      bits = 1,
      when = "format.dmrsSequenceInitPresent && !carrier.alwaysTransformPrecodes(format)")
  @ReservedWhen(
      "has(transformPrecoderIndicator) && !waveformIsConfigured && transformPrecoderIndicator == 0")
  int dmrsSequenceInit();

  /** UL-SCH indicator. */
  @Field(bits = 1)
  int ulSchIndicator();

  /** ChannelAccess-CPext-CAPC. In frequency range 2-2 it follows the list of 0_1. */
  @Field(
      width =
          "channelAccessBits(size(frequencyRange == FR2_2"
              + " ? carrier.channelAccessList : format.channelAccessList))",
      see = "Tables 7.3.1.1.2-35, -35A, 7.3.1.1.1-4A")
  int channelAccess();

  /** Open-loop power control parameter set indication. */
  @Field(width = "carrier.openLoopBits(format)", see = "TS 38.213, 7.1.1")
  int openLoopPowerControl();

  /** Priority indicator. */
  @Field(bits = 1, when = "format.priorityIndicator", see = "TS 38.213, 9")
  int priorityIndicator();

  /** Invalid symbol pattern indicator. */
  @Field(bits = 1, when = "format.invalidSymbolPatternIndicator", see = "TS 38.214, 6.1.2.1")
  int invalidSymbolPatternIndicator();

  /** PDCCH monitoring adaptation indication. */
  @Field(width = "schedulingCell.monitoringAdaptationBits", see = "TS 38.213, 10.4")
  int pdcchMonitoringAdaptation();
}

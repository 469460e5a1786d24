package dev.dcigen.nr.dci;

import dev.dcigen.annotations.Constant;
import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Define;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Group;
import dev.dcigen.annotations.ReservedWhen;
import dev.dcigen.annotations.Variant;
import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.runtime.Absent;

/**
 * Format 0_1: schedules one or several PUSCHs, or carries feedback for configured grants
 * (7.3.1.1.2).
 *
 * <p>Where the clause fills a field's top bits with zeros, for CS-RNTI or for one of two priorities
 * or mapping types, the field has the larger width.
 */
@DciFormat(
    name = "0_1",
    rnti = {"C", "CS", "SP-CSI", "MCS-C"},
    clause = "7.3.1.1.2",
    config = CellConfig.class)
@Define(name = "carrier", value = "scheduledCarrier(ulSulIndicator)")
@Define(name = "counts", value = "carrier.multiPuschCounts")
// A codepoint past the list counts as its shortest row, so that it adds no layout.
@Define(
    name = "severalPuschs",
    value =
        "max(counts) > 1 && (timeDomainAssignment < size(counts)"
            + " ? counts[timeDomainAssignment] : min(counts)) > 1")
@Define(
    name = "twoCodebooks",
    value = "carrier.priorityIndicator && has(highPriority.harqAckCodebook)")
@Define(
    name = "twoMulticastCodebooks",
    value = "carrier.priorityIndicator && has(highPriority.multicastHarqAckCodebook)")
@Define(
    name = "sidelinkCodebook",
    value = "has(sidelinkHarqAckCodebook) ? sidelinkHarqAckCodebook : harqAckCodebook")
@Define(name = "twoSrsSets", value = "carrier.indicatesSrsSet(carrier)")
@Define(
    name = "firstBlockDisabled",
    value = "has(tb2.mcs) && !severalPuschs && mcs == 26 && rv == 1")
@Define(
    name = "waveformIsConfigured",
    value = "pdcch.rnti == SP_CSI || pdcch.rnti == CS && (firstBlockDisabled ? tb2.ndi : ndi) == 0")
public interface Dci0_1 {
  /** Identifier for DCI formats: 0 for the uplink. */
  @Constant(bits = 1, value = 0)
  int identifier();

  /** Carrier indicator; reserved on a primary cell that an SCell schedules too. */
  @Field(bits = 3, when = "crossCarrierScheduling || has(schedulingSCell)", see = "TS 38.213, 10.1")
  @ReservedWhen("has(schedulingSCell) && !pdcch.onSchedulingSCell")
  int carrierIndicator();

  /** DFI flag; reserved except with CS-RNTI. */
  @Field(bits = 1, when = "sharedSpectrum && configuredGrant.downlinkFeedback")
  @ReservedWhen("pdcch.rnti != CS")
  int dfiFlag();

  /** Downlink feedback information for configured grants. The remaining bits are zeros. */
  @Variant(field = "dfiFlag", value = 1, when = "pdcch.rnti == CS")
  interface CgDfi extends Dci0_1 {
    /** HARQ-ACK bitmap, with process 0 in the top bit. */
    @Field(width = "configuredGrant.extendedHarqProcesses ? 32 : 16")
    long harqAckBitmap();

    /** TPC command for scheduled PUSCH. */
    @Field(bits = 2, see = "TS 38.213, 7.1.1")
    int tpcCommand();
  }

  /** An uplink grant. */
  @Variant
  interface Grant extends Dci0_1 {
    /** UL/SUL indicator, which decides whose widths follow. */
    @Field(bits = 1, when = "twoPuschCarriers", see = "Table 7.3.1.1.1-1")
    int ulSulIndicator();

    /** Bandwidth part indicator. */
    @Field(width = "carrier.bwpIndicatorBits", see = "Table 7.3.1.1.2-1")
    int bwpIndicator();

    /** Frequency domain resource assignment. */
    @Field(
        width =
            "carrier.interlacedAllocation ? carrier.interlaceBits + carrier.rivBits(carrier.rbSets)"
                + " : carrier.allocationBits(carrier.resourceAllocation, 1)",
        see = "TS 38.214, 6.1.2.2")
    int frequencyDomainAssignment();

    /** Time domain resource assignment. */
    @Field(width = "ceilLog2(carrier.format0_1TimeDomainRows)", see = "TS 38.214, 6.1.2.1")
    int timeDomainAssignment();

    /** Frequency hopping flag. */
    @Field(
        bits = 1,
        when =
            "carrier.frequencyHopping && carrier.resourceAllocation != TYPE0"
                + " && !carrier.interlacedAllocation",
        see = "Table 7.3.1.1.1-3")
    int frequencyHopping();

    /** Modulation and coding scheme. */
    @Field(bits = 5, see = "TS 38.214, 6.1.4.1")
    int mcs();

    /** New data indicator: one bit for each PUSCH that a row can schedule. */
    @Field(width = "severalPuschs ? max(counts) : 1", see = "TS 38.214, 6.1.4")
    int ndi();

    /** Redundancy version: with several PUSCHs, one bit for each. */
    @Field(width = "severalPuschs ? max(counts) : 2", see = "Tables 7.3.1.1.1-2, 7.3.1.1.2-34")
    int rv();

    /** Transport block 2. */
    @Group(when = "carrier.twoTransportBlocks")
    default SecondUplinkBlock tb2() {
      return Absent.value(SecondUplinkBlock.class);
    }

    /** Transform precoder indicator: 0 for enabled, 1 for disabled. */
    @Field(bits = 1, when = "carrier.dynamicTransformPrecoder", see = "TS 38.214, 6.1.3")
    @ReservedWhen("waveformIsConfigured")
    default int transformPrecoderIndicator() {
      return 0;
    }

    /** HARQ process number. */
    @Field(width = "carrier.harqProcessBits")
    int harqProcess();

    /** 1st downlink assignment index. */
    @Field(
        width =
            "max(firstDaiBits(harqAckCodebook, ulTotalDaiIncluded),"
                + " twoCodebooks ? firstDaiBits(highPriority.harqAckCodebook, ulTotalDaiIncluded) : 0)")
    int firstDai();

    /** 2nd downlink assignment index. */
    @Field(
        width =
            "max(secondDaiBits(harqAckCodebook, twoHarqAckSubCodebooks, ulTotalDaiIncluded),"
                + " twoCodebooks ? secondDaiBits(highPriority.harqAckCodebook,"
                + " highPriority.twoHarqAckSubCodebooks, ulTotalDaiIncluded) : 0)")
    int secondDai();

    /** 3rd downlink assignment index, for multicast. */
    @Field(
        width =
            "max(has(multicastHarqAckCodebook) ? thirdDaiBits(multicastHarqAckCodebook) : 0,"
                + " twoMulticastCodebooks ? thirdDaiBits(highPriority.multicastHarqAckCodebook) : 0)")
    int thirdDai();

    /** TPC command for scheduled PUSCH. */
    @Field(bits = 2, see = "TS 38.213, 7.1.1")
    int tpcCommand();

    /** Second TPC command for scheduled PUSCH. */
    @Field(bits = 2, when = "carrier.secondTpcCommand", see = "TS 38.213, 7.1.1")
    int secondTpcCommand();

    /** SRS resource set indicator. */
    @Field(bits = 2, when = "twoSrsSets", see = "Table 7.3.1.1.2-36")
    int srsResourceSetIndicator();

    /** SRS resource indicator. */
    @Field(width = "carrier.sriBits(carrier)", see = "Tables 7.3.1.1.2-28 to -32B")
    int sri();

    /** Second SRS resource indicator. */
    @Field(width = "carrier.secondSriBits(carrier)", see = "Tables 7.3.1.1.2-28 to -32B")
    @ReservedWhen("srsResourceSetIndicator < 2")
    int secondSri();

    /** Precoding information and number of layers. */
    @Field(width = "carrier.precodingBits(carrier)", see = "Tables 7.3.1.1.2-2 to -5S")
    int precodingInformation();

    /** Second Precoding information. */
    @Field(
        width = "carrier.secondPrecodingBits(carrier, carrier.secondSetPorts)",
        when = "twoSrsSets",
        see = "Tables 7.3.1.1.2-2 to -5A")
    @ReservedWhen("srsResourceSetIndicator < 2")
    int secondPrecodingInformation();

    /** Antenna ports. */
    @Field(
        width = "carrier.antennaPortBits(carrier)",
        see = "Tables 7.3.1.1.2-6 to -23D, -38 to -69")
    int antennaPorts();

    /** SRS request; with a supplementary uplink, the top bit says which carrier. */
    @Field(width = "has(supplementaryUplink) ? 3 : 2", see = "Table 7.3.1.1.2-24")
    int srsRequest();

    /** SRS offset indicator. */
    @Field(width = "ceilLog2(srsSlotOffsets)", see = "Table 7.3.1.1.2-37")
    int srsOffsetIndicator();

    /** CSI request. */
    @Field(width = "carrier.reportTriggerSize")
    int csiRequest();

    /** CBG transmission information (CBGTI). */
    @Field(
        width = "(carrier.twoTransportBlocks ? 2 : 1) * carrier.maxCodeBlockGroups",
        when = "!severalPuschs",
        see = "TS 38.214, 6.1.5")
    int cbgti();

    /** PTRS-DMRS association. */
    @Field(
        width = "carrier.associatesPtrsOfTwoCodewords(carrier) && carrier.ptrsPorts == 2 ? 4 : 2",
        when = "carrier.associatesPtrs(carrier)",
        see = "Tables 7.3.1.1.2-25 to -26A")
    int ptrsDmrsAssociation();

    /** Second PTRS-DMRS association. */
    @Field(
        bits = 2,
        when =
            "twoSrsSets && has(ptrsDmrsAssociation) && carrier.maxLayers(carrier) > 2"
                + " && !has(carrier.multipanelScheme)",
        see = "Tables 7.3.1.1.2-25, -26")
    int secondPtrsDmrsAssociation();

    /** beta_offset indicator. */
    @Field(
        bits = 2,
        when =
            "carrier.dynamicBetaOffsets"
                + " || (twoCodebooks || twoMulticastCodebooks) && highPriority.dynamicBetaOffsets",
        see = "TS 38.213, Table 9.3-3")
    int betaOffsetIndicator();

    /** DMRS sequence initialization. */
    @Field(bits = 1, when = "!carrier.alwaysTransformPrecodes(carrier)")
    @ReservedWhen(
        "has(transformPrecoderIndicator) && !waveformIsConfigured && transformPrecoderIndicator == 0")
    int dmrsSequenceInit();

    /** UL-SCH indicator. */
    @Field(bits = 1, when = "!severalPuschs")
    int ulSchIndicator();

    /** ChannelAccess-CPext-CAPC. */
    @Field(
        width = "channelAccessBits(size(carrier.channelAccessList))",
        see = "Tables 7.3.1.1.2-35, -35A, 7.3.1.1.1-4A")
    int channelAccess();

    /** Open-loop power control parameter set indication. */
    @Field(width = "carrier.openLoopBits(carrier)", see = "TS 38.213, 7.1.1")
    int openLoopPowerControl();

    /** Priority indicator. */
    @Field(bits = 1, when = "carrier.priorityIndicator", see = "TS 38.213, 9")
    int priorityIndicator();

    /** Invalid symbol pattern indicator. */
    @Field(bits = 1, when = "carrier.invalidSymbolPatternIndicator", see = "TS 38.214, 6.1.2.1")
    int invalidSymbolPatternIndicator();

    /** Minimum applicable scheduling offset indicator. */
    @Field(bits = 1, when = "carrier.minimumSchedulingOffset", see = "Table 7.3.1.1.2-33")
    int minimumSchedulingOffset();

    /** SCell dormancy indication, with the first group in the top bit. */
    @Field(width = "dormancyGroups", when = "!pdcch.onSchedulingSCell")
    int scellDormancy();

    /** Sidelink assignment index. */
    @Field(
        width = "sidelinkCodebook == SEMI_STATIC ? 1 : sidelinkCodebook == DYNAMIC ? 2 : 0",
        when = "sidelinkGrants || has(format3_0)")
    int sidelinkAssignmentIndex();

    /** PDCCH monitoring adaptation indication. */
    @Field(width = "schedulingCell.monitoringAdaptationBits", see = "TS 38.213, 10.4")
    int pdcchMonitoringAdaptation();
  }
}

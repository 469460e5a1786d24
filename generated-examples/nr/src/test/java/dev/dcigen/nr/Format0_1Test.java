package dev.dcigen.nr;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.nr.SampleCell.SCHEDULING;
import static dev.dcigen.nr.SampleCell.assertBits;
import static dev.dcigen.nr.SampleCell.assertRows;
import static dev.dcigen.nr.SampleCell.assertWidths;
import static dev.dcigen.nr.SampleCell.bits;
import static dev.dcigen.nr.SampleCell.cell;
import static dev.dcigen.nr.SampleCell.codec;
import static dev.dcigen.nr.SampleCell.layout;
import static dev.dcigen.nr.SampleCell.refusal;
import static dev.dcigen.nr.config.SearchSpace.UE;

import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.dci.Dci0_1;
import dev.dcigen.nr.dci.Dci0_1Codec;
import dev.dcigen.runtime.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** TS 38.212, 7.3.1.1.2. {@link UplinkRowsTest} has the rows that it shares with 0_2. */
class Format0_1Test {
  private static final String FEEDBACK = "sharedSpectrum configuredGrant.downlinkFeedback";

  @Test
  void theRowsOfAPlainCell() {
    assertRows(
        layout("0_1", ""),
        """
        identifier:1 frequencyDomainAssignment:13 timeDomainAssignment:4 mcs:5 ndi:1 rv:2
        harqProcess:4 firstDai:2 tpcCommand:2 antennaPorts:3 srsRequest:2 dmrsSequenceInit:1
        ulSchIndicator:1
        """);
  }

  @Test
  void everyRowIsInTheOrderOfTheClause() {
    assertRows(
        layout(
            "0_1",
            """
            crossCarrierScheduling sharedSpectrum configuredGrant.downlinkFeedback
            supplementaryUplink.activeBwpSize=24 twoHarqAckSubCodebooks
            multicastHarqAckCodebook=dynamic srsSlotOffsets=4 dormancyGroups=5 sidelinkGrants
            downlink.pdcchSkippingDurations=1 uplink.dedicatedBwps=2 uplink.frequencyHopping
            uplink.harqProcessBits=5 uplink.secondTpcCommand uplink.srsResources=2
            uplink.secondSrsResources=2 uplink.srsPorts=4 uplink.maxRank=4
            uplink.codebookSubset=fullyAndPartialAndNonCoherent uplink.reportTriggerSize=6
            uplink.maxCodeBlockGroups=8 uplink.ptrs uplink.dynamicBetaOffsets
            uplink.channelAccessList=0,1,2,3,4 uplink.openLoopPowerControlBits=2
            uplink.priorityIndicator uplink.invalidSymbolPatternIndicator
            uplink.minimumSchedulingOffset
            """),
        """
        identifier:1 carrierIndicator:3 dfiFlag:1 ulSulIndicator:1 bwpIndicator:2
        frequencyDomainAssignment:13 timeDomainAssignment:4 frequencyHopping:1 mcs:5 ndi:1 rv:2
        harqProcess:5 firstDai:2 secondDai:2 thirdDai:2 tpcCommand:2 secondTpcCommand:2
        srsResourceSetIndicator:2 sri:1 secondSri:1 precodingInformation:6
        secondPrecodingInformation:5 antennaPorts:3 srsRequest:3 srsOffsetIndicator:2 csiRequest:6
        cbgti:8 ptrsDmrsAssociation:2 secondPtrsDmrsAssociation:2 betaOffsetIndicator:2
        dmrsSequenceInit:1 ulSchIndicator:1 channelAccess:3 openLoopPowerControl:1
        priorityIndicator:1 invalidSymbolPatternIndicator:1 minimumSchedulingOffset:1
        scellDormancy:5 sidelinkAssignmentIndex:2 pdcchMonitoringAdaptation:1
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sharedSpectrum | dfiFlag:0
          configuredGrant.downlinkFeedback | dfiFlag:0
          supplementaryUplink.activeBwpSize=24 puschCarriers=normal | ulSulIndicator:0 frequencyDomainAssignment:13 srsRequest:3
          supplementaryUplink.activeBwpSize=24 puschCarriers=supplementary | ulSulIndicator:0 frequencyDomainAssignment:9 srsRequest:3
          uplink.interlacedAllocation uplink.subcarrierSpacing=30 uplink.rbSets=4 uplink.frequencyHopping | frequencyDomainAssignment:9 frequencyHopping:0
          uplink.interlacedAllocation uplink.subcarrierSpacing=15 uplink.rbSets=1 | frequencyDomainAssignment:6
          uplink.interlacedAllocation uplink.subcarrierSpacing=15 uplink.rbSets=2 | frequencyDomainAssignment:8
          uplink.commonInterlacedAllocation | frequencyDomainAssignment:13
          uplink.timeDomainAllocations=17 | timeDomainAssignment:5
          uplink.timeDomainAllocations=64 | timeDomainAssignment:6
          uplink.multiPuschCounts=1,2,3 | timeDomainAssignment:2
          harqAckCodebook=enhancedDynamic | firstDai:2 secondDai:0
          harqAckCodebook=enhancedDynamic twoHarqAckSubCodebooks | firstDai:2 secondDai:2
          harqAckCodebook=enhancedDynamic ulTotalDaiIncluded | firstDai:4 secondDai:0
          harqAckCodebook=enhancedDynamic ulTotalDaiIncluded twoHarqAckSubCodebooks | firstDai:4 secondDai:4
          harqAckCodebook=dynamic ulTotalDaiIncluded | firstDai:2
          highPriority.harqAckCodebook=dynamic highPriority.dynamicBetaOffsets | betaOffsetIndicator:0
          highPriority.harqAckCodebook=dynamic highPriority.dynamicBetaOffsets uplink.priorityIndicator | betaOffsetIndicator:2
          highPriority.multicastHarqAckCodebook=dynamic highPriority.dynamicBetaOffsets uplink.priorityIndicator | betaOffsetIndicator:2
          sharedSpectrum frequencyRange=fr2-2 uplink.channelAccessList=0,1,2 | channelAccess:2
          sharedSpectrum frequencyRange=fr2-2 uplink.channelAccessList=0,1 semiStaticChannelAccess | channelAccess:1
          downlink.minimumSchedulingOffset | minimumSchedulingOffset:0
          dormancyGroups=1 | scellDormancy:1
          dormancyGroups=2 | scellDormancy:2
          dormancyGroups=3 | scellDormancy:3
          dormancyGroups=4 | scellDormancy:4
          sidelinkGrants harqAckCodebook=semiStatic | sidelinkAssignmentIndex:1
          sidelinkGrants harqAckCodebook=dynamic | sidelinkAssignmentIndex:2
          format3_0.psfchToPucchEntries=2 | sidelinkAssignmentIndex:2
          sidelinkGrants harqAckCodebook=enhancedDynamic | sidelinkAssignmentIndex:0
          """)
  void widthsFollowTheClause(String keys, String widths) {
    assertWidths(layout("0_1", keys), widths);
  }

  @Test
  void cgDfiIsFilledWithZerosToTheSizeOfAGrant() {
    Message feedback =
        assertBits(
            codec(cell(FEEDBACK + " crossCarrierScheduling", SCHEDULING), "0_1", Rnti.CS, UE),
            "carrierIndicator=5 dfiFlag=1 harqAckBitmap=0x8003 tpcCommand=2",
            "0 101 1 1000000000000011 10" + "0".repeat(45 - 23));
    assertThat(feedback).isInstanceOf(Dci0_1.CgDfi.class);
  }

  @Test
  void cgDfiHasABitForEachOf32Processes() {
    NrCell cell = cell(FEEDBACK + " configuredGrant.extendedHarqProcesses", SCHEDULING);
    assertBits(
        codec(cell, "0_1", Rnti.CS, UE),
        "dfiFlag=1 harqAckBitmap=0x80000001 tpcCommand=3",
        "0 1 10000000000000000000000000000001 11 000000");
  }

  @Test
  void cgDfiMayBeAsLongAsAGrantButNoLonger() {
    // CG-DFI has 36 bits, and a grant 29 beside its allocation of 7 or 6.
    String keys = FEEDBACK + " configuredGrant.extendedHarqProcesses uplink.activeBwpSize=";
    assertThat(codec(cell(keys + 11, SCHEDULING), "0_1", Rnti.CS, UE).size()).isEqualTo(36);

    NrCell narrow = cell(keys + 10, SCHEDULING);
    assertThat(narrow.format0_1().size()).isEqualTo(35);
    assertThat(refusal(() -> codec(narrow, "0_1", Rnti.CS, UE)))
        .startsWith("0_1 with CS-RNTI: CG-DFI needs 36 bits, but the format has 35");
  }

  @ParameterizedTest
  @EnumSource(names = {"C", "SP_CSI", "MCS_C"})
  void theDfiFlagIsReservedWithOtherRntis(Rnti rnti) {
    Message grant = cell(FEEDBACK, SCHEDULING).decode(bits("0 1" + "0".repeat(40)), rnti, UE);
    assertThat(grant).isInstanceOf(Dci0_1.Grant.class);
    assertThat(grant.get("dfiFlag")).isEqualTo(1);
  }

  @Test
  void csRntiKeepsTheWidthsOfCRnti() {
    NrCell cell =
        cell(
            "configuredGrant.resourceAllocation=resourceAllocationType1"
                + " configuredGrant.transformPrecoder uplink.resourceAllocation=dynamicSwitch",
            SCHEDULING);
    // 14 RBGs and the type bit. The grant's own parameters would give 13, 2 and 0 bits.
    assertWidths(
        codec(cell, "0_1", Rnti.CS, UE).layouts().get(0),
        "frequencyDomainAssignment:15 antennaPorts:3 dmrsSequenceInit:1");
  }

  @Test
  void severalPuschsWidenNdiAndRvAndDropCbgtiAndTheUlSchIndicator() {
    Dci0_1Codec codec =
        cell("uplink.multiPuschCounts=1,2,5 uplink.maxCodeBlockGroups=2", SCHEDULING).format0_1();
    String fields = "frequencyDomainAssignment=5 mcs=17 harqProcess=9 dmrsSequenceInit=1 ";
    assertBits(
        codec,
        fields + "timeDomainAssignment=0 ndi=1 rv=2 cbgti=3 ulSchIndicator=1",
        "0 0000000000101 00 10001 1 10 1001 00 00 000 00 11 1 1 0000");
    // The longest row gives the widths, not the row at hand.
    assertBits(
        codec,
        fields + "timeDomainAssignment=1 ndi=24 rv=8",
        "0 0000000000101 01 10001 11000 01000 1001 00 00 000 00 1");
  }

  @Test
  void severalPuschsArePaddedWhereOneIsLonger() {
    assertBits(
        cell("uplink.multiPuschCounts=1,2 uplink.maxCodeBlockGroups=4", SCHEDULING).format0_1(),
        "timeDomainAssignment=1 ndi=2 rv=1 dmrsSequenceInit=1",
        "0 0000000000000 1 00000 10 01 0000 00 00 000 00 1 0000");
  }

  @ParameterizedTest
  @CsvSource({"2", "3", "4", "5", "6", "7", "8"})
  void ndiAndRvHaveABitForEachPusch(int count) {
    assertWidths(
        layout("0_1", "uplink.multiPuschCounts=2," + count), "ndi:" + count + " rv:" + count);
  }

  @Test
  void theUlSulIndicatorDecidesWhoseWidthsFollow() {
    Dci0_1Codec codec =
        cell(
                "supplementaryUplink.initialBwpSize=24 supplementaryUplink.activeBwpSize=24"
                    + " supplementaryUplink.transformPrecoder",
                SCHEDULING)
            .format0_1();
    String fields =
        "frequencyDomainAssignment=5 mcs=17 antennaPorts=1 srsRequest=4 ulSchIndicator=1";
    assertBits(codec, fields, "0 0 0000000000101 0000 10001 0 00 0000 00 00 001 100 0 1");
    assertBits(
        codec,
        fields + " ulSulIndicator=1",
        "0 1 000000101 0000 10001 0 00 0000 00 00 01 100 1 000000");
  }
}

package dev.dcigen.nr;

import static dev.dcigen.nr.SampleCell.COMPACT;
import static dev.dcigen.nr.SampleCell.assertBits;
import static dev.dcigen.nr.SampleCell.assertRows;
import static dev.dcigen.nr.SampleCell.assertWidths;
import static dev.dcigen.nr.SampleCell.cell;
import static dev.dcigen.nr.SampleCell.layout;

import dev.dcigen.runtime.Codec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TS 38.212, 7.3.1.1.3. {@link UplinkRowsTest} has the rows that it shares with 0_1. */
class Format0_2Test {
  @Test
  void theRowsOfAPlainCell() {
    assertRows(
        layout("0_2", ""),
        """
        identifier:1 frequencyDomainAssignment:13 timeDomainAssignment:4 mcs:5 ndi:1 harqProcess:4
        tpcCommand:2 ulSchIndicator:1
        """);
  }

  @Test
  void everyRowIsInTheOrderOfTheClause() {
    String own =
        """
        carrierIndicatorBits=2 type1Granularity=4 timeDomainAllocations=64 frequencyHopping rvBits=1
        harqProcessBits=5 daiPresent secondTpcCommand srsResources=2 secondSrsResources=2 srsPorts=4
        maxRank=3 codebookSubset=partialAndNonCoherent antennaPortsPresent srsRequestBits=1
        reportTriggerSize=3 ptrs betaOffsetBits=1 dmrsSequenceInitPresent channelAccessList=0,1
        openLoopPowerControlBits=2 priorityIndicator invalidSymbolPatternIndicator
        """;
    String shared =
        """
        sharedSpectrum supplementaryUplink.activeBwpSize=24 twoHarqAckSubCodebooks
        multicastHarqAckCodebook=dynamic srsSlotOffsets=2 downlink.searchSpaceGroups=3
        uplink.dedicatedBwps=1
        """;
    assertRows(
        layout("0_2", shared + own.replaceAll("\\S+", "uplink.format0_2.$0")),
        """
        identifier:1 carrierIndicator:2 ulSulIndicator:1 bwpIndicator:1 frequencyDomainAssignment:9
        timeDomainAssignment:6 frequencyHopping:1 mcs:5 ndi:1 rv:1 harqProcess:5 firstDai:2
        secondDai:2 thirdDai:2 tpcCommand:2 secondTpcCommand:2 srsResourceSetIndicator:2 sri:1
        secondSri:1 precodingInformation:5 secondPrecodingInformation:4 antennaPorts:3 srsRequest:2
        srsOffsetIndicator:1 csiRequest:3 ptrsDmrsAssociation:2 secondPtrsDmrsAssociation:2
        betaOffsetIndicator:1 dmrsSequenceInit:1 ulSchIndicator:1 channelAccess:1
        openLoopPowerControl:1 priorityIndicator:1 invalidSymbolPatternIndicator:1
        pdcchMonitoringAdaptation:2
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          uplink.interlacedAllocation | frequencyDomainAssignment:13
          uplink.timeDomainAllocations=3 | timeDomainAssignment:2
          uplink.multiPuschCounts=2,4 | timeDomainAssignment:4 ndi:1 ulSchIndicator:1
          uplink.format0_2.timeDomainAllocations=17 | timeDomainAssignment:5
          multicastHarqAckCodebook=dynamic twoHarqAckSubCodebooks | firstDai:0 secondDai:0 thirdDai:0
          uplink.format0_2.daiPresent harqAckCodebook=enhancedDynamic ulTotalDaiIncluded | firstDai:2
          supplementaryUplink.activeBwpSize=24 | srsRequest:0
          supplementaryUplink.activeBwpSize=24 uplink.format0_2.srsRequestBits=2 | srsRequest:3
          uplink.ptrs uplink.format0_2.maxRank=2 | ptrsDmrsAssociation:0
          uplink.format0_2.ptrs uplink.format0_2.maxRank=2 | ptrsDmrsAssociation:2
          highPriority.harqAckCodebook=dynamic highPriority.format0_2BetaOffsetBits=2 | betaOffsetIndicator:0
          highPriority.harqAckCodebook=dynamic highPriority.format0_2BetaOffsetBits=2 uplink.format0_2.priorityIndicator uplink.format0_2.betaOffsetBits=1 | betaOffsetIndicator:2
          uplink.format0_2.dmrsSequenceInitPresent uplink.transformPrecoder | dmrsSequenceInit:0
          sharedSpectrum uplink.channelAccessList=0,1,2 uplink.format0_2.channelAccessList=0,1 | channelAccess:1
          sharedSpectrum uplink.channelAccessList=0,1,2 uplink.format0_2.channelAccessList=0,1 frequencyRange=fr2-2 | channelAccess:2
          """)
  void widthsFollowTheClause(String keys, String widths) {
    assertWidths(layout("0_2", keys), widths);
  }

  @Test
  void theShorterCarrierIsPaddedToTheLonger() {
    String keys = "supplementaryUplink.initialBwpSize=48 supplementaryUplink.activeBwpSize=273";
    Codec<?> codec = cell(keys, COMPACT).format0_2();
    String fields = "frequencyDomainAssignment=5 mcs=17 ulSchIndicator=1 ulSulIndicator=";
    assertBits(codec, fields + 0, "0 0 0000000000101 0000 10001 0 0000 00 1 000");
    assertBits(codec, fields + 1, "0 1 0000000000000101 0000 10001 0 0000 00 1");
  }
}

package dev.dcigen.nr;

import static dev.dcigen.nr.SampleCell.assertRows;
import static dev.dcigen.nr.SampleCell.assertWidths;
import static dev.dcigen.nr.SampleCell.layout;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TS 38.212, 7.3.1.2.3. {@link DownlinkRowsTest} has the rows that it shares with 1_1. */
class Format1_2Test {
  @Test
  void theRowsOfAPlainCell() {
    assertRows(
        layout("1_2", ""),
        """
        identifier:1 frequencyDomainAssignment:13 timeDomainAssignment:4 mcs:5 ndi:1 harqProcess:4
        tpcCommand:2 harqFeedbackTiming:3
        """);
  }

  @Test
  void everyRowIsInTheOrderOfTheClause() {
    String own =
        """
        carrierIndicatorBits=1 type1Granularity=8 timeDomainAllocations=5 vrbToPrbInterleaver
        dynamicPrbBundling rateMatchPatternGroups=1 aperiodicZpCsiRsSets=2 rvBits=2
        harqProcessBits=5 daiBits=4 secondTpcCommand pucchResourceBits=2 dlDataToUlAckEntries=2
        oneShotHarqAck enhancedType3Indicator harqAckRetransmission antennaPortsPresent tciBits=2
        srsRequestBits=2 dmrsSequenceInitPresent priorityIndicator channelAccessList=0,1,2,3,4
        dynamicPucchCell
        """;
    String shared =
        """
        servingCells=2 enhancedType3Codebooks=3 supplementaryUplink.activeBwpSize=24
        srsSlotOffsets=2 sharedSpectrum downlink.dedicatedBwps=1 downlink.searchSpaceGroups=2
        """;
    assertRows(
        layout("1_2", shared + own.replaceAll("\\S+", "downlink.format1_2.$0")),
        """
        identifier:1 carrierIndicator:1 bwpIndicator:1 frequencyDomainAssignment:7
        timeDomainAssignment:3 vrbToPrbMapping:1 prbBundlingSize:1 rateMatchingIndicator:1
        zpCsiRsTrigger:2 mcs:5 ndi:1 rv:2 harqProcess:5 dai:4 tpcCommand:2 secondTpcCommand:2
        pucchResource:2 harqFeedbackTiming:1 oneShotHarqAckRequest:1 enhancedType3Codebook:2
        harqAckRetransmission:1 antennaPorts:4 tci:2 srsRequest:3 srsOffsetIndicator:1
        dmrsSequenceInit:1 priorityIndicator:1 pdcchMonitoringAdaptation:1 channelAccess:3
        pucchCellIndicator:1
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          downlink.timeDomainAllocations=3 downlink.multiPdschCounts=2,4 | timeDomainAssignment:2 ndi:1
          downlink.format1_2.pucchResourceBits=1 pucchSwitchingCell.format1_2PucchResourceBits=3 | pucchResource:3
          downlink.format1_2.pucchResourceBits=2 pucchSwitchingCell.format1_2PucchResourceBits=1 | pucchResource:2
          enhancedType3Codebooks=4 downlink.oneShotHarqAck downlink.enhancedType3Indicator | oneShotHarqAckRequest:0 enhancedType3Codebook:0
          downlink.tciPresentInDci | tci:0
          supplementaryUplink.activeBwpSize=24 | srsRequest:0
          supplementaryUplink.activeBwpSize=24 downlink.format1_2.srsRequestBits=1 | srsRequest:2
          sharedSpectrum downlink.channelAccessList=0,1,2 downlink.format1_2.channelAccessList=0,1 | channelAccess:1
          sharedSpectrum downlink.channelAccessList=0,1,2 downlink.format1_2.channelAccessList=0,1 frequencyRange=fr2-2 | channelAccess:2
          """)
  void widthsFollowTheClause(String keys, String widths) {
    assertWidths(layout("1_2", keys), widths);
  }
}

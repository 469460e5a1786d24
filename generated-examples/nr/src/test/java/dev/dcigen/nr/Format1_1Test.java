package dev.dcigen.nr;

import static dev.dcigen.nr.SampleCell.SCHEDULING;
import static dev.dcigen.nr.SampleCell.assertBits;
import static dev.dcigen.nr.SampleCell.assertRows;
import static dev.dcigen.nr.SampleCell.assertWidths;
import static dev.dcigen.nr.SampleCell.cell;
import static dev.dcigen.nr.SampleCell.layout;

import dev.dcigen.runtime.Codec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TS 38.212, 7.3.1.2.2. {@link DownlinkRowsTest} has the rows that it shares with 1_2. */
class Format1_1Test {
  @Test
  void theRowsOfAPlainCell() {
    assertRows(
        layout("1_1", ""),
        """
        identifier:1 frequencyDomainAssignment:13 timeDomainAssignment:4 tb1.mcs:5 tb1.ndi:1
        tb1.rv:2 harqProcess:4 dai:2 tpcCommand:2 pucchResource:3 harqFeedbackTiming:3
        antennaPorts:4 srsRequest:2 dmrsSequenceInit:1
        """);
  }

  @Test
  void everyRowIsInTheOrderOfTheClause() {
    String own =
        """
        dedicatedBwps=4 vrbToPrbInterleaver dynamicPrbBundling rateMatchPatternGroups=2
        aperiodicZpCsiRsSets=3 maxCodewords=2 harqProcessBits=5 secondTpcCommand
        enhancedType3Indicator harqAckRetransmission tciPresentInDci maxCodeBlockGroups=4
        codeBlockGroupFlushIndicator priorityIndicator channelAccessList=0,1,2
        minimumSchedulingOffset pdcchSkippingDurations=2 dynamicPucchCell
        """;
    String shared =
        """
        crossCarrierScheduling servingCells=2 harqAckCodebook=enhancedDynamic nfiTotalDaiIncluded
        enhancedType3Codebooks=8 supplementaryUplink.activeBwpSize=24 srsSlotOffsets=3
        sharedSpectrum dormancyGroups=5
        """;
    assertRows(
        layout("1_1", shared + own.replaceAll("\\S+", "downlink.$0")),
        """
        identifier:1 carrierIndicator:3 bwpIndicator:2 frequencyDomainAssignment:13
        timeDomainAssignment:4 vrbToPrbMapping:1 prbBundlingSize:1 rateMatchingIndicator:2
        zpCsiRsTrigger:2 tb1.mcs:5 tb1.ndi:1 tb1.rv:2 tb2.mcs:5 tb2.ndi:1 tb2.rv:2 harqProcess:5
        dai:6 tpcCommand:2 secondTpcCommand:2 pucchResource:3 harqFeedbackTiming:3
        oneShotHarqAckRequest:1 enhancedType3Codebook:3 pdschGroupIndex:1 newFeedbackIndicator:2
        requestedPdschGroups:1 harqAckRetransmission:1 antennaPorts:4 tci:3 srsRequest:3
        srsOffsetIndicator:2 cbgti:8 cbgfi:1 dmrsSequenceInit:1 priorityIndicator:1 channelAccess:2
        minimumSchedulingOffset:1 scellDormancy:5 pdcchMonitoringAdaptation:2 pucchCellIndicator:1
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          harqAckCodebook=enhancedDynamic nfiTotalDaiIncluded | dai:4 newFeedbackIndicator:2
          harqAckCodebook=enhancedDynamic servingCells=2 | dai:4
          harqAckCodebook=enhancedDynamic | dai:2 pdschGroupIndex:1 newFeedbackIndicator:1 requestedPdschGroups:1
          harqAckCodebook=enhancedDynamic jointHarqAckFeedback | dai:2
          jointHarqAckFeedback | dai:4
          harqAckCodebook=semiStatic jointHarqAckFeedback servingCells=2 | dai:0
          enhancedType3Codebooks=2 | oneShotHarqAckRequest:1 enhancedType3Codebook:0
          sharedSpectrum frequencyRange=fr2-2 downlink.channelAccessList=0,1,2 | channelAccess:2
          uplink.minimumSchedulingOffset | minimumSchedulingOffset:0
          dormancyGroups=1 | scellDormancy:1
          dormancyGroups=2 | scellDormancy:2
          dormancyGroups=3 | scellDormancy:3
          dormancyGroups=4 | scellDormancy:4
          # Two priorities: the larger width, but only with a priority indicator.
          harqAckCodebook=semiStatic highPriority.harqAckCodebook=dynamic | dai:0
          harqAckCodebook=semiStatic highPriority.harqAckCodebook=dynamic downlink.priorityIndicator | dai:2
          harqAckCodebook=semiStatic highPriority.harqAckCodebook=dynamic downlink.priorityIndicator servingCells=3 | dai:4
          highPriority.harqAckCodebook=semiStatic downlink.priorityIndicator | dai:2
          highPriority.maxCodeBlockGroups=6 highPriority.codeBlockGroupFlushIndicator | cbgti:0 cbgfi:0
          highPriority.maxCodeBlockGroups=6 highPriority.codeBlockGroupFlushIndicator downlink.priorityIndicator | cbgti:6 cbgfi:1
          highPriority.maxCodeBlockGroups=2 downlink.maxCodeBlockGroups=4 downlink.priorityIndicator | cbgti:4 cbgfi:0
          """)
  void widthsFollowTheClause(String keys, String widths) {
    assertWidths(layout("1_1", keys), widths);
  }

  @ParameterizedTest
  @CsvSource({"1, 2, 0", "2, 3, 1", "4, 4, 2", "5, 5, 3", "16, 6, 4", "17, 7, 5", "64, 8, 6"})
  void aMultiPdschListDecidesTimeNdiAndRv(int rows, int most, int timeBits) {
    assertWidths(
        layout("1_1", "downlink.multiPdschCounts=" + most + ",1".repeat(rows - 1)),
        "timeDomainAssignment:%s tb1.ndi:%s tb1.rv:%s".formatted(timeBits, most, most));
  }

  @Test
  void onePdschIsPaddedToSeveral() {
    Codec<?> codec =
        cell("downlink.multiPdschCounts=1,2,4 downlink.maxCodewords=2", SCHEDULING).format1_1();
    String fields =
        "frequencyDomainAssignment=5 tb1.mcs=17 tb2.mcs=3 harqProcess=9 dmrsSequenceInit=1 ";
    String tail = " 1001 00 00 000 000 0000 00 1";
    String single = "1 0000000000101 %s 10001 1 10 00011 0 11" + tail + " 0000000000";
    fields += "timeDomainAssignment=";
    assertBits(codec, fields + "0 tb1.ndi=1 tb1.rv=2 tb2.rv=3", single.formatted("00"));
    assertBits(
        codec,
        fields + "1 tb1.ndi=12 tb1.rv=4 tb2.ndi=8 tb2.rv=12",
        "1 0000000000101 01 10001 1100 0100 00011 1000 1100" + tail);
    // A codepoint past the list still decodes.
    assertBits(codec, fields + "3 tb1.ndi=1 tb1.rv=2 tb2.rv=3", single.formatted("11"));
  }
}

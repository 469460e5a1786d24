package dev.dcigen.nr;

import static dev.dcigen.nr.SampleCell.assertWidths;
import static dev.dcigen.nr.SampleCell.layout;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The rows that 7.3.1.2.2 and 7.3.1.2.3 of TS 38.212 word alike. Each case runs for 1_1 and 1_2,
 * and {@code ~} stands for the group of the format's own keys.
 */
class DownlinkRowsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ~oneShotHarqAck | oneShotHarqAckRequest:1 enhancedType3Codebook:0 harqAckRetransmission:0
          ~harqAckRetransmission | oneShotHarqAckRequest:0 harqAckRetransmission:1
          ~enhancedType3Indicator enhancedType3Codebooks=1 | enhancedType3Codebook:0
          ~enhancedType3Indicator enhancedType3Codebooks=2 | enhancedType3Codebook:1
          ~enhancedType3Indicator enhancedType3Codebooks=4 | enhancedType3Codebook:2
          ~enhancedType3Indicator enhancedType3Codebooks=5 | enhancedType3Codebook:3
          sharedSpectrum ~channelAccessList=0 | channelAccess:0
          sharedSpectrum ~channelAccessList=0,1 | channelAccess:1
          sharedSpectrum ~channelAccessList=0,1,2,3 | channelAccess:2
          sharedSpectrum ~channelAccessList=0,1,2,3,4 | channelAccess:3
          sharedSpectrum ~channelAccessList=0,1,2,3,4,5,6,7,8 | channelAccess:4
          sharedSpectrum ~channelAccessList=0,1,2,3,4 semiStaticChannelAccess | channelAccess:2
          ~channelAccessList=0,1 | channelAccess:0
          ~channelAccessList=0,1 sharedSpectrum frequencyRange=fr2-1 | channelAccess:0
          """)
  void widthsFollowTheClauses(String keys, String widths) {
    assertWidths(layout("1_1", keys.replace("~", "downlink.")), widths);
    assertWidths(layout("1_2", keys.replace("~", "downlink.format1_2.")), widths);
  }

  @ParameterizedTest
  @CsvSource({
    // The format's own list has 2 entries, that of priority 1 has 4, and the other cell's has 8.
    "false, false, 1",
    "true, false, 2",
    "false, true, 3",
    "true, true, 3"
  })
  void feedbackTimingTakesTheLongestListThatTheFormatCanChoose(
      boolean priorities, boolean cells, int width) {
    String own =
        " ~dlDataToUlAckEntries=2 ~priorityIndicator=%s ~dynamicPucchCell=%s"
            .formatted(priorities, cells);
    String others = "highPriority.%1$s=4 pucchSwitchingCell.%1$s=8";
    assertWidths(
        layout("1_1", others.formatted("dlDataToUlAckEntries") + own.replace("~", "downlink.")),
        "harqFeedbackTiming:" + width);
    assertWidths(
        layout(
            "1_2",
            others.formatted("format1_2DlDataToUlAckEntries")
                + own.replace("~", "downlink.format1_2.")),
        "harqFeedbackTiming:" + width);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          srsSlotOffsets=1                                               | srsOffsetIndicator:0
          srsSlotOffsets=2                                               | srsOffsetIndicator:1
          srsSlotOffsets=3                                               | srsOffsetIndicator:2
          srsSlotOffsets=4                                               | srsOffsetIndicator:2
          downlink.pdcchSkippingDurations=1                              | pdcchMonitoringAdaptation:1
          downlink.pdcchSkippingDurations=2                              | pdcchMonitoringAdaptation:2
          downlink.pdcchSkippingDurations=3                              | pdcchMonitoringAdaptation:2
          downlink.searchSpaceGroups=2                                   | pdcchMonitoringAdaptation:1
          downlink.searchSpaceGroups=3                                   | pdcchMonitoringAdaptation:2
          downlink.searchSpaceGroups=2 downlink.pdcchSkippingDurations=1 | pdcchMonitoringAdaptation:2
          """)
  void rowsThatTheUplinkFormatsHaveToo(String keys, String widths) {
    for (String format : List.of("0_1", "0_2", "1_1", "1_2")) {
      assertWidths(layout(format, keys), widths);
    }
  }
}

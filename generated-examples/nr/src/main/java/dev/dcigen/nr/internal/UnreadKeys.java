package dev.dcigen.nr.internal;

import java.util.List;

/** The keys that a cell of a set has from its link, and that no width or meaning reads there. */
public final class UnreadKeys {
  /** Those of an entry of {@code format0_3.cells}. */
  public static final List<String> FORMAT_0_3 =
      List.of(
          "initialBwpSize",
          "priorityIndicator",
          "secondTpcCommand",
          "secondSrsPorts",
          "secondSrsResourcePorts",
          "multipanelMaxRank",
          "reportTriggerSize",
          "invalidSymbolPatternIndicator",
          "commonInterlacedAllocation",
          "codebookType",
          "codebook1Antennas",
          "sdmPtrsPorts",
          "msg3TransformPrecoder",
          "msg3Repetition",
          "msg3RepetitionCounts",
          "msg3McsIndices",
          "minimumSchedulingOffset",
          "format0_2");

  /** Those of an entry of {@code format1_3.cells}. */
  public static final List<String> FORMAT_1_3 =
      List.of(
          "initialBwpSize",
          "subcarrierSpacing",
          "extendedTimeDomainTable",
          "priorityIndicator",
          "secondTpcCommand",
          "dlDataToUlAckEntries",
          "dlDataToUlAck",
          "oneShotHarqAck",
          "enhancedType3Indicator",
          "harqAckRetransmission",
          "dynamicPucchCell",
          "channelAccessList",
          "tciPresentInDci",
          "coresets",
          "pdcchSkippingDurations",
          "searchSpaceGroups",
          "codeBlockGroupFlushIndicator",
          "minimumSchedulingOffset",
          "tciSelectionPresentInDci",
          "advancedReceiver",
          "format1_2",
          "semiStaticChannelAccess",
          "semiStaticChannelAccessUe");

  private UnreadKeys() {}
}

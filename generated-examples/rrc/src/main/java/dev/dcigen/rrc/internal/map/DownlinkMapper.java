package dev.dcigen.rrc.internal.map;

import dev.dcigen.rrc.internal.Node;
import java.util.Comparator;
import java.util.stream.Stream;

/** The keys of formats 1_1 and 1_2 (TS 38.212, 7.3.1.2.2 and 7.3.1.2.3). */
final class DownlinkMapper {

  private final Cell cell;
  private final Node pdsch;
  private final Node pucch;

  DownlinkMapper(Cell cell) {
    this.cell = cell;
    this.pdsch = cell.downlink().dedicated().setup("pdsch-Config");
    this.pucch = cell.pucch(0);
  }

  /** The feedback timings of 1_1. A later release's list replaces the original. */
  static Node timings(Node pucch) {
    return pucch
        .setup("dl-DataToUL-ACK-r17")
        .or(pucch.setup("dl-DataToUL-ACK-v1700"))
        .or(pucch.setup("dl-DataToUL-ACK-r16"))
        .or(pucch.get("dl-DataToUL-ACK"));
  }

  /** The feedback timings of 1_2. */
  static Node compactTimings(Node pucch) {
    return pucch
        .setup("dl-DataToUL-ACK-DCI-1-2-r17")
        .or(pucch.setup("dl-DataToUL-ACK-DCI-1-2-r16"));
  }

  /** The PDSCH-CodeBlockGroupTransmission of a serving cell for a priority index. */
  static Node codeBlockGroups(Node servingCell, int priority) {
    Node config = servingCell.setup("pdsch-ServingCellConfig");
    Node list = config.setup("pdsch-CodeBlockGroupTransmissionList-r16");
    return list.exists() ? list.item(priority) : config.setup("codeBlockGroupTransmission");
  }

  static void codeBlockGroups(Keys keys, Node transmission) {
    keys.number("maxCodeBlockGroups", transmission.get("maxCodeBlockGroupsPerTransportBlock"));
    Node flush = transmission.get("codeBlockGroupFlushIndicator");
    keys.flag("codeBlockGroupFlushIndicator", flush, flush.isTrue());
  }

  static Node timeDomainList(Node pdsch) {
    return pdsch
        .setup("pdsch-TimeDomainAllocationList-r16")
        .or(pdsch.setup("pdsch-TimeDomainAllocationList"));
  }

  /** Maps what 1_1 and 4_2 both take from their PDSCH-Config. */
  static void mapShared(Keys keys, Node pdsch) {
    if (!pdsch.exists()) {
      return;
    }
    SharedKeys.resourceAllocation(keys, pdsch.require("resourceAllocation"));
    keys.word("rbgSize", pdsch.require("rbg-Size"), "config1", "config2");
    SharedKeys.mappingTypes(
        keys,
        pdsch.setup("dmrs-DownlinkForPDSCH-MappingTypeA"),
        pdsch.setup("dmrs-DownlinkForPDSCH-MappingTypeB"));
    keys.flag("vrbToPrbInterleaver", pdsch.get("vrb-ToPRB-Interleaver"));
    keys.flag("dynamicPrbBundling", pdsch.require("prb-BundlingType").get("dynamicBundling"));
    rateMatching(keys, pdsch.get("rateMatchPatternGroup1"), pdsch.get("rateMatchPatternGroup2"));
    keys.count("aperiodicZpCsiRsSets", pdsch.get("aperiodic-ZP-CSI-RS-ResourceSetsToAddModList"));
    keys.number("maxCodewords", pdsch.get("maxNrofCodeWordsScheduledByDCI"));
  }

  void map(Keys keys) {
    cell.downlink().map(keys);
    mapShared(keys, pdsch);
    TimeDomain.mapBase(keys, cell.downlink(), Link.DOWNLINK, timeDomainList(pdsch));
    Node multiple = pdsch.setup("pdsch-TimeDomainAllocationListForMultiPDSCH-r17");
    if (multiple.exists()) {
      keys.put("multiPdschCounts", TimeDomain.counts(multiple), multiple);
      TimeDomain.table(keys, "extendedTimeDomainTable", multiple);
    }
    SharedKeys.mcsTable(keys, "mcsTable", pdsch.get("mcs-Table-r17").or(pdsch.get("mcs-Table")));
    keys.integer("harqProcessBits", pdsch.get("harq-ProcessNumberSizeDCI-1-1-r17"));
    keys.flag("priorityIndicator", pdsch.get("priorityIndicatorDCI-1-1-r16"));
    keys.flag(
        "minimumSchedulingOffset",
        pdsch
            .setup("minimumSchedulingOffsetK0-r17")
            .or(pdsch.setup("minimumSchedulingOffsetK0-r16")));
    codeBlockGroups(keys, codeBlockGroups(cell.dedicated(), 0));
    keys.count("dlDataToUlAckEntries", timings(pucch));
    keys.integers("dlDataToUlAck", timings(pucch));
    keys.flag("secondTpcCommand", ofEitherPucch("secondTPCFieldDCI-1-1-r17"));
    keys.integers(
        "channelAccessList",
        cell.accessList(
            pucch.setup("ul-AccessConfigListDCI-1-1-r16"),
            pucch.setup("ul-AccessConfigListDCI-1-1-r17")));
    Node physical = cell.physical();
    keys.flag(
        "oneShotHarqAck",
        physical
            .get("pdsch-HARQ-ACK-OneShotFeedback-r16")
            .or(physical.get("pdsch-HARQ-ACK-EnhType3ToAddModList-r17")));
    keys.flag("enhancedType3Indicator", physical.get("pdsch-HARQ-ACK-EnhType3DCI-Field-r17"));
    keys.flag("harqAckRetransmission", physical.get("pdsch-HARQ-ACK-Retx-r17"));
    keys.flag("dynamicPucchCell", physical.get("pucch-sSCellDyn-r17"));
    Node part = cell.downlink().dedicated();
    keys.flag(
        "tciSelectionPresentInDci",
        part.setup("tci-InDCI-r18")
            .get("tci-SelectionPresentInDCI-r18")
            .or(part.get("tci-SelectionPresentIn-DCI-r18")));
    keys.flag(
        "advancedReceiver",
        pdsch.setup("advancedReceiver-MU-MIMO-r18").get("advReceiver-MU-MIMO-DCI-1-1-r18"));
  }

  void mapCompact(Keys keys) {
    Node srs = cell.onEitherUplink("srs-Config");
    SharedKeys.compactSizes(keys, cell, pdsch, srs, Link.DOWNLINK);
    Node list = pdsch.setup("pdsch-TimeDomainAllocationListDCI-1-2-r16");
    keys.count("timeDomainAllocations", list);
    TimeDomain.table(keys, "timeDomainTable", list);
    SharedKeys.mcsTable(
        keys, "mcsTable", pdsch.get("mcs-TableDCI-1-2-r17").or(pdsch.get("mcs-TableDCI-1-2-r16")));
    SharedKeys.mappingTypes(
        keys,
        pdsch.setup("dmrs-DownlinkForPDSCH-MappingTypeA-DCI-1-2-r16"),
        pdsch.setup("dmrs-DownlinkForPDSCH-MappingTypeB-DCI-1-2-r16"));
    keys.flag("vrbToPrbInterleaver", pdsch.get("vrb-ToPRB-InterleaverDCI-1-2-r16"));
    keys.flag("dynamicPrbBundling", pdsch.at("prb-BundlingTypeDCI-1-2-r16", "dynamicBundling-r16"));
    rateMatching(
        keys,
        pdsch.get("rateMatchPatternGroup1DCI-1-2-r16"),
        pdsch.get("rateMatchPatternGroup2DCI-1-2-r16"));
    keys.count(
        "aperiodicZpCsiRsSets",
        pdsch.get("aperiodicZP-CSI-RS-ResourceSetsToAddModListDCI-1-2-r16"));
    keys.number("daiBits", cell.physical().get("downlinkAssignmentIndexDCI-1-2-r16"));
    // Without a priority indicator, 1_2 has priority index 0 (TS 38.213, 9).
    Node high = pdsch.has("priorityIndicatorDCI-1-2-r16") ? cell.pucch(1) : pucch;
    keys.integer("pucchResourceBits", resourceBits(pucch, high));
    // Without a list the field has no bits, as with a list of one.
    Node timings = compactTimings(pucch);
    keys.put("dlDataToUlAckEntries", Math.max(timings.children().size(), 1), timings);
    keys.integers("dlDataToUlAck", timings);
    keys.flag("secondTpcCommand", ofEitherPucch("secondTPCFieldDCI-1-2-r17"));
    keys.integers("channelAccessList", pucch.setup("ul-AccessConfigListDCI-1-2-r17"));
    keys.flag(
        "oneShotHarqAck",
        pdsch
            .get("pdsch-HARQ-ACK-OneShotFeedbackDCI-1-2-r17")
            .or(pdsch.get("pdsch-HARQ-ACK-EnhType3DCI-1-2-r17")));
    keys.flag("enhancedType3Indicator", pdsch.get("pdsch-HARQ-ACK-EnhType3DCI-Field-1-2-r17"));
    keys.flag("harqAckRetransmission", pdsch.get("pdsch-HARQ-ACK-RetxDCI-1-2-r17"));
    keys.flag("dynamicPucchCell", pdsch.get("pucch-sSCellDynDCI-1-2-r17"));
  }

  /** The wider PUCCH resource indicator of 1_2, of the two priorities. */
  static Node resourceBits(Node low, Node high) {
    return Stream.of(low, high)
        .map(config -> config.get("numberOfBitsForPUCCH-ResourceIndicatorDCI-1-2-r16"))
        .filter(Node::exists)
        .max(Comparator.comparingInt(bits -> bits.integer()))
        .orElse(Node.ABSENT);
  }

  private Node ofEitherPucch(String member) {
    return pucch.get(member).or(cell.pucch(1).get(member));
  }

  private static void rateMatching(Keys keys, Node first, Node second) {
    if (first.or(second).exists()) {
      keys.put(
          "rateMatchPatternGroups", first.exists() && second.exists() ? 2 : 1, first.or(second));
    }
  }
}

package dev.dcigen.rrc.internal.map;

import dev.dcigen.rrc.internal.Node;
import java.util.List;

/** The keys of HARQ-ACK feedback, which span the cells of a PUCCH group (TS 38.213, 9). */
final class HarqMapper {
  private final Cell cell;
  private final Node physical;
  private final Node severalCells;

  private final List<ServingCell> members;

  /** Takes the parameter by which the PUCCH group has 1_3, which may be absent. */
  HarqMapper(Cell cell, Node severalCells) {
    this.severalCells = severalCells;
    this.cell = cell;
    this.physical = cell.physical();
    this.members = cell.feedback().members();
  }

  void map(Keys keys) {
    if (members.size() > 1) {
      keys.put("servingCells", members.size(), cell.group().get("sCellToAddModList"));
    }
    Node list = physical.setup("pdsch-HARQ-ACK-CodebookList-r16");
    Node multicast =
        physical.setup("multicastConfig-r17").setup("pdsch-HARQ-ACK-CodebookListMulticast-r17");
    Node plain = physical.get("pdsch-HARQ-ACK-Codebook");
    Node first = entry(list, 0).or(physical.get("pdsch-HARQ-ACK-Codebook-r16")).or(plain);
    if (!first.is(plain.word())) {
      // Sidelink feedback ignores what replaces the original parameter.
      keys.word("sidelinkHarqAckCodebook", plain, "semiStatic", "dynamic");
    }
    Node fdmed = fdmedReception();
    keys.flag("fdmedReceptionMulticast", fdmed);
    // Without codebooks of its own, multicast feedback has those of unicast (TS 38.212, 7.3.1).
    boolean borrowed =
        !multicast.exists()
            && fdmed
                .or(
                    cell.group()
                        .get("mac-CellGroupConfig")
                        .find("harq-FeedbackEnablerMulticast-r17"))
                .exists();
    Node firstMulticast = borrowed ? entry(list, 0).or(plain) : entry(multicast, 0);
    Node secondMulticast = entry(borrowed ? list : multicast, 1);
    codebook(keys, first, firstMulticast, 0);
    if (entry(list, 1).or(secondMulticast).exists() || !cell.pucch(1).equals(cell.pucch(0))) {
      Keys high = keys.group("highPriority");
      codebook(high, entry(list, 1).or(first), secondMulticast.or(firstMulticast), 1);
      highPriority(high);
    }
    Node format4_2 =
        cell.monitors("dci-Format4-2-r17").or(cell.monitors("dci-Format4-1-AndFormat4-2-r17"));
    if (format4_2.exists() && !firstMulticast.exists() && !first.is("semiStatic")) {
      keys.warn(
          format4_2,
          "no G-RNTI has HARQ-ACK feedback, so 4_2 and 0_1 have no downlink assignment"
              + " index for multicast. If the cell sends one, set multicastHarqAckCodebook to dynamic.");
    }
    Node mode = physical.get("ackNackFeedbackMode-r16");
    keys.flag(
        "jointHarqAckFeedback",
        mode,
        mode.is("joint") && cell.searchSpaces().secondPool().exists());
    keys.flag("nfiTotalDaiIncluded", physical.get("nfi-TotalDAI-Included-r16"));
    keys.flag("ulTotalDaiIncluded", physical.get("ul-TotalDAI-Included-r16"));
    keys.count("enhancedType3Codebooks", physical.get("pdsch-HARQ-ACK-EnhType3ToAddModList-r17"));
    if (physical.has("pucch-sSCell-r17")) {
      switchingCell(
          keys.group("pucchSwitchingCell"),
          ServingCell.named(physical.get("pucch-sSCell-r17"), cell.cells()).uplink());
    }
  }

  /** It shapes the codebook of the PUCCH group, whichever of its cells has it. */
  private Node fdmedReception() {
    return members.stream()
        .map(member -> member.dedicated().get("fdmed-ReceptionMulticast-r17"))
        .reduce(Node.ABSENT, Node::or);
  }

  private static Node entry(Node list, int index) {
    return list.with(list.entries()).item(index);
  }

  private void codebook(Keys keys, Node unicast, Node multicast, int priority) {
    keys.word("harqAckCodebook", unicast, "semiStatic", "dynamic", "enhancedDynamic");
    keys.word("multicastHarqAckCodebook", multicast, "semiStatic", "dynamic");
    if (!unicast.is("semiStatic")) {
      Node cause =
          members.stream()
              .map(
                  member ->
                      secondSubCodebook(member.dedicated(), cell.downlinkOf(member), priority))
              .reduce(Node.ABSENT, Node::or);
      keys.flag("twoHarqAckSubCodebooks", cause.or(severalCells));
    }
  }

  /** Code block groups, or several PDSCHs that are not bundled into one bit (9.1.3.1). */
  private static Node secondSubCodebook(Node servingCell, Bwp part, int priority) {
    Node multiple =
        part.dedicated()
            .setup("pdsch-Config")
            .setup("pdsch-TimeDomainAllocationListForMultiPDSCH-r17");
    boolean several = multiple.exists() && !servingCell.get("nrofHARQ-BundlingGroups-r17").is("n1");
    return several ? multiple : DownlinkMapper.codeBlockGroups(servingCell, priority);
  }

  private void highPriority(Keys keys) {
    keys.count("dlDataToUlAckEntries", DownlinkMapper.timings(cell.pucch(1)));
    keys.count("format1_2DlDataToUlAckEntries", DownlinkMapper.compactTimings(cell.pucch(1)));
    DownlinkMapper.codeBlockGroups(keys, DownlinkMapper.codeBlockGroups(cell.dedicated(), 1));
    Node pusch = cell.onEitherUplink("pusch-Config");
    keys.flag("dynamicBetaOffsets", UplinkMapper.dynamicBetaOffsets(pusch, 1));
    UplinkMapper.compactBetaOffsets(keys, "format0_2BetaOffsetBits", pusch, 1);
  }

  /**
   * Each width counts only under its own kind of switching (TS 38.212, 7.3.1.2.2 and 7.3.1.2.3).
   */
  private void switchingCell(Keys keys, Bwp part) {
    Node low = Cell.pucch(part, 0);
    Node high = Cell.pucch(part, 1);
    Node pdsch = cell.downlink().dedicated().setup("pdsch-Config");
    if (physical.has("pucch-sSCellDyn-r17")) {
      Node other = pdsch.has("priorityIndicatorDCI-1-1-r16") ? high : low;
      keys.count(
          "dlDataToUlAckEntries",
          longer(DownlinkMapper.timings(low), DownlinkMapper.timings(other)));
    }
    boolean dynamic = pdsch.has("pucch-sSCellDynDCI-1-2-r17");
    Node compactHigh = pdsch.has("priorityIndicatorDCI-1-2-r16") ? high : low;
    if (dynamic) {
      keys.count(
          "format1_2DlDataToUlAckEntries",
          longer(DownlinkMapper.compactTimings(low), DownlinkMapper.compactTimings(compactHigh)));
    }
    if (dynamic || physical.has("pucch-sSCellPattern-r17")) {
      keys.integer("format1_2PucchResourceBits", DownlinkMapper.resourceBits(low, compactHigh));
    }
  }

  private static Node longer(Node first, Node second) {
    return second.children().size() > first.children().size() ? second : first;
  }
}

package dev.dcigen.rrc.internal.map;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.state.Snapshot;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The scheduled cell, with the parts of its cell group that the mappers read.
 *
 * @param group the CellGroupConfig
 * @param serving the scheduled cell itself
 * @param cells every cell of the group, the primary one first
 * @param scheduling the other cell whose PDCCH schedules it, if there is one
 * @param feedback its PUCCH group
 * @param downlink its active downlink bandwidth part
 * @param uplink its active uplink bandwidth part
 * @param supplementary that of its supplementary uplink, if the UE is configured with one
 */
record Cell(
    Node group,
    ServingCell serving,
    List<ServingCell> cells,
    Optional<ServingCell> scheduling,
    PucchGroup feedback,
    Bwp downlink,
    Bwp uplink,
    Optional<Bwp> supplementary) {

  static Cell of(Snapshot snapshot, OptionalInt downlinkId, OptionalInt uplinkId) {
    Node group = snapshot.cellGroup();
    if (snapshot.secondaryCell().exists()) {
      snapshot.secondaryCell().require("sCellConfigCommon");
    }
    return of(
        group, ServingCell.scheduled(snapshot), ServingCell.all(snapshot), downlinkId, uplinkId);
  }

  private static Cell of(
      Node group,
      ServingCell serving,
      List<ServingCell> cells,
      OptionalInt downlinkId,
      OptionalInt uplinkId) {
    // In unpaired spectrum the two links switch together (TS 38.213, 12).
    boolean tdd = isUnpaired(serving.common(), serving.dedicated());
    OptionalInt down = tdd && downlinkId.isEmpty() ? uplinkId : downlinkId;
    down = down.isEmpty() ? serving.awakeId() : down;
    OptionalInt up = tdd && uplinkId.isEmpty() && !serving.isDownlinkOnly() ? down : uplinkId;
    return new Cell(
        group,
        serving,
        cells,
        serving.scheduler(cells),
        PucchGroup.of(serving, cells, group.get("physicalCellGroupConfig")),
        serving.downlink(down),
        serving.uplink(up),
        serving.supplementary(uplinkId));
  }

  /** Any cell of the group: this one as it is, or another on its first active parts. */
  Cell sibling(ServingCell other) {
    return other.is(serving)
        ? this
        : of(group, other, cells, OptionalInt.empty(), OptionalInt.empty());
  }

  /** A TDD cell need not have a pattern, but only a paired uplink has a band of its own. */
  private static boolean isUnpaired(Node common, Node dedicated) {
    Node uplink = common.at("uplinkConfigCommon", "frequencyInfoUL");
    boolean ownBand = uplink.has("frequencyBandList") || uplink.has("absoluteFrequencyPointA");
    return common.has("tdd-UL-DL-ConfigurationCommon")
        || dedicated.has("tdd-UL-DL-ConfigurationDedicated")
        || (uplink.exists() && !ownBand);
  }

  /** The active bandwidth part of a link. */
  Bwp part(Link link) {
    return link == Link.DOWNLINK ? downlink : uplink;
  }

  /** The ServingCellConfigCommon. */
  Node common() {
    return serving.common();
  }

  /** The ServingCellConfig. */
  Node dedicated() {
    return serving.dedicated();
  }

  /** The PhysicalCellGroupConfig, as it holds for the cell's PUCCH group. */
  Node physical() {
    return feedback.physical();
  }

  /** The active downlink bandwidth part of any cell of the group. */
  Bwp downlinkOf(ServingCell cell) {
    return cell.is(serving) ? downlink : cell.downlink();
  }

  /** The PUCCH-Config of a priority index. One alone serves both. */
  static Node pucch(Bwp part, int priority) {
    Node list = part.dedicated().setup("pucch-ConfigurationList-r16");
    return list.item(priority).or(list.item(0)).or(part.dedicated().setup("pucch-Config"));
  }

  /** The same on whichever of these parts has PUCCH. */
  static Node pucch(List<Bwp> parts, int priority) {
    return parts.stream().map(part -> pucch(part, priority)).reduce(Node.ABSENT, Node::or);
  }

  /** The same on the cell that carries this one's feedback. */
  Node pucch(int priority) {
    return pucch(pucchParts(), priority);
  }

  /** A SetupRelease of the active uplink bandwidth part, or else of the supplementary uplink's. */
  Node onEitherUplink(String member) {
    return setup(uplinks(), member);
  }

  /** The same on the cell that carries this one's feedback. */
  Node onPucchCell(String member) {
    return setup(pucchParts(), member);
  }

  private List<Bwp> uplinks() {
    return Stream.concat(Stream.of(uplink), supplementary.stream()).toList();
  }

  private List<Bwp> pucchParts() {
    return feedback.head().is(serving) ? uplinks() : feedback.head().uplinks();
  }

  private static Node setup(List<Bwp> parts, String member) {
    return parts.stream().map(part -> part.dedicated().setup(member)).reduce(Node.ABSENT, Node::or);
  }

  /** Where a search space of the active part has a parameter such as dci-Format2-0. */
  Node monitors(String format) {
    return downlink.dedicated().find(format).or(downlink.common().find(format));
  }

  /** One mention of each group of SCells that goes dormant within, or outside, active time. */
  List<Node> dormancyGroups(String activeTime, String member) {
    Map<Integer, Node> groups = new TreeMap<>();
    for (ServingCell secondary : cells) {
      Node id = secondary.dedicated().setup("dormantBWP-Config-r16").setup(activeTime).get(member);
      if (id.exists()) {
        groups.putIfAbsent(id.integer(0, 4), id);
      }
    }
    return List.copyOf(groups.values());
  }

  /** Whether an SCell schedules this primary cell, beside its own PDCCH (TS 38.213, 10.1.1). */
  boolean hasSchedulingSCell() {
    return serving.isPrimary() && scheduling.isPresent();
  }

  /** Whether it is an SCell without a PDCCH of its own. */
  boolean isCrossScheduled() {
    return !serving.isPrimary() && scheduling.isPresent();
  }

  /** Whether the primary cell carries its DCIs. */
  boolean isScheduledOnPrimary() {
    return serving.isPrimary() || scheduling.filter(ServingCell::isPrimary).isPresent();
  }

  /** The part of the other cell that schedules it, or else its own. It is never a dormant one. */
  Bwp schedulingPart() {
    return scheduling.map(cell -> cell.downlink(cell.awakeId())).orElse(downlink);
  }

  /** The search spaces of that part which are linked to this cell's. */
  SearchSpaces linkedSearchSpaces() {
    return new SearchSpaces(schedulingPart()).linkedTo(new SearchSpaces(downlink));
  }

  /** The search spaces that carry its DCIs, but for those of an SCell that schedules a primary. */
  SearchSpaces searchSpaces() {
    return isCrossScheduled() ? linkedSearchSpaces() : new SearchSpaces(downlink);
  }

  /** The widths of the carrier indicators of 0_2 and 1_2, which the scheduling cell sets. */
  Node carrierIndicatorSizes() {
    return scheduling
        .orElse(serving)
        .dedicated()
        .at("crossCarrierSchedulingConfig", "carrierIndicatorSize-r16");
  }

  /** Of two lists of channel access types, the one that is for the cell's frequency range. */
  Node accessList(Node forFr1, Node forFr2) {
    boolean fr2 = bands().stream().anyMatch(band -> band.integer() >= Spectrum.FIRST_FR2_BAND);
    return fr2 ? forFr2.or(forFr1) : forFr1.or(forFr2);
  }

  /** The entries of the downlink frequencyBandList, each a band's number. */
  List<Node> bands() {
    return downlink.frequency().get("frequencyBandList").children().stream()
        .map(
            band ->
                band.children().isEmpty()
                    ? band.named("frequencyBandList")
                    : band.get("freqBandIndicatorNR"))
        .filter(band -> !band.text().isEmpty())
        .toList();
  }
}

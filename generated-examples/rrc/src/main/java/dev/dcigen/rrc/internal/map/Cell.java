package dev.dcigen.rrc.internal.map;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.state.Snapshot;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;

/**
 * The parts of a cell group that the mappers read.
 *
 * @param group the CellGroupConfig
 * @param common the primary cell's ServingCellConfigCommon, over SIB1's
 * @param dedicated its ServingCellConfig
 * @param downlink its active downlink bandwidth part
 * @param uplink its active uplink bandwidth part
 * @param supplementary that of its supplementary uplink, if the UE is configured with one
 */
record Cell(
    Node group,
    Node common,
    Node dedicated,
    Bwp downlink,
    Bwp uplink,
    Optional<Bwp> supplementary) {

  static Cell of(Snapshot snapshot, OptionalInt downlinkId, OptionalInt uplinkId) {
    Node spCell = snapshot.cellGroup().get("spCellConfig");
    Node common = common(snapshot);
    Node dedicated = spCell.get("spCellConfigDedicated");
    // In unpaired spectrum the two links switch together (TS 38.213, 12).
    boolean tdd = isUnpaired(common, dedicated);
    OptionalInt down = tdd && downlinkId.isEmpty() ? uplinkId : downlinkId;
    OptionalInt up = tdd && uplinkId.isEmpty() ? downlinkId : uplinkId;
    Node second = dedicated.get("supplementaryUplink");
    Optional<Bwp> supplementary = Optional.empty();
    if (second.exists()) {
      boolean hasChosen =
          uplinkId.isPresent()
              && (uplinkId.getAsInt() == 0
                  || second
                      .get("uplinkBWP-ToAddModList")
                      .item("bwp-Id", uplinkId.getAsInt())
                      .exists());
      supplementary =
          Optional.of(
              Bwp.uplink(
                  common.get("supplementaryUplinkConfig").or(common.get("supplementaryUplink")),
                  second,
                  hasChosen ? uplinkId : OptionalInt.empty()));
    }
    return new Cell(
        snapshot.cellGroup(),
        common,
        dedicated,
        Bwp.downlink(common.get("downlinkConfigCommon"), dedicated, down),
        Bwp.uplink(common.get("uplinkConfigCommon"), dedicated.get("uplinkConfig"), up),
        supplementary);
  }

  /** A TDD cell need not have a pattern, but only a paired uplink has a band of its own. */
  private static boolean isUnpaired(Node common, Node dedicated) {
    Node uplink = common.at("uplinkConfigCommon", "frequencyInfoUL");
    boolean ownBand = uplink.has("frequencyBandList") || uplink.has("absoluteFrequencyPointA");
    return common.has("tdd-UL-DL-ConfigurationCommon")
        || dedicated.has("tdd-UL-DL-ConfigurationDedicated")
        || (uplink.exists() && !ownBand);
  }

  static Node common(Snapshot snapshot) {
    return snapshot.primaryCommon();
  }

  /** The PhysicalCellGroupConfig. */
  Node physical() {
    return group.get("physicalCellGroupConfig");
  }

  /** Each SCellConfig. */
  List<Node> secondaryCells() {
    return group.get("sCellToAddModList").children();
  }

  /** The SCellConfig that a parameter names by its index. */
  Node secondaryCell(Node index) {
    Node cell = group.get("sCellToAddModList").item("sCellIndex", index.integer());
    if (!cell.exists()) {
      throw index.refusal(
          index.name() + " names SCell " + index.text() + ", which the dumps lack.");
    }
    return cell;
  }

  /** The first active downlink bandwidth part of an SCellConfig. */
  static Bwp downlinkOf(Node secondary) {
    return Bwp.downlink(
        secondary.at("sCellConfigCommon", "downlinkConfigCommon"),
        secondary.get("sCellConfigDedicated"),
        OptionalInt.empty());
  }

  /** The first active uplink bandwidth part of an SCellConfig. */
  static Bwp uplinkOf(Node secondary) {
    return Bwp.uplink(
        secondary.at("sCellConfigCommon", "uplinkConfigCommon"),
        secondary.at("sCellConfigDedicated", "uplinkConfig"),
        OptionalInt.empty());
  }

  /** The PUCCH-Config of a priority index. One alone serves both. */
  static Node pucch(Bwp part, int priority) {
    Node list = part.dedicated().setup("pucch-ConfigurationList-r16");
    return list.item(priority).or(list.item(0)).or(part.dedicated().setup("pucch-Config"));
  }

  /** The same on whichever carrier has PUCCH. */
  Node pucch(int priority) {
    return pucch(uplink, priority)
        .or(supplementary.map(part -> pucch(part, priority)).orElse(Node.ABSENT));
  }

  /** A SetupRelease of the active uplink bandwidth part, or else of the supplementary uplink's. */
  Node onEitherUplink(String member) {
    return uplink
        .dedicated()
        .setup(member)
        .or(supplementary.map(part -> part.dedicated().setup(member)).orElse(Node.ABSENT));
  }

  /** Where a search space of the active part has a parameter such as dci-Format2-0. */
  Node monitors(String format) {
    return downlink.dedicated().find(format).or(downlink.common().find(format));
  }

  /** One mention of each group of SCells that goes dormant within, or outside, active time. */
  List<Node> dormancyGroups(String activeTime, String member) {
    Map<Integer, Node> groups = new TreeMap<>();
    for (Node secondary : secondaryCells()) {
      Node id =
          secondary
              .get("sCellConfigDedicated")
              .setup("dormantBWP-Config-r16")
              .setup(activeTime)
              .get(member);
      if (id.exists()) {
        groups.putIfAbsent(id.integer(0, 4), id);
      }
    }
    return List.copyOf(groups.values());
  }

  /** The SCell that schedules the primary cell, if there is one (TS 38.213, 10.1.1). */
  Node schedulingSCell() {
    Node other = dedicated.at("crossCarrierSchedulingConfig", "schedulingCellInfo", "other");
    return other.exists() ? secondaryCell(other.require("schedulingCellId")) : Node.ABSENT;
  }

  /**
   * The part of that SCell that sizes DCIs, which is never its dormant one (TS 38.212, 7.3.1.1.2).
   */
  Bwp schedulingPart() {
    Node secondary = schedulingSCell();
    Node config = secondary.get("sCellConfigDedicated");
    Node dormancy = config.setup("dormantBWP-Config-r16");
    Node awake =
        dormancy
            .setup("withinActiveTimeConfig-r16")
            .get("firstWithinActiveTimeBWP-Id-r16")
            .or(
                dormancy
                    .setup("outsideActiveTimeConfig-r16")
                    .get("firstOutsideActiveTimeBWP-Id-r16"));
    Bwp first = downlinkOf(secondary);
    if (!awake.exists() || !dormancy.get("dormantBWP-Id-r16").is(String.valueOf(first.id()))) {
      return first;
    }
    return Bwp.downlink(
        secondary.at("sCellConfigCommon", "downlinkConfigCommon"),
        config,
        OptionalInt.of(awake.integer()));
  }

  /** The widths of the carrier indicators of 0_2 and 1_2, which the scheduling cell sets. */
  Node carrierIndicatorSizes() {
    return schedulingSCell()
        .get("sCellConfigDedicated")
        .or(dedicated)
        .at("crossCarrierSchedulingConfig", "carrierIndicatorSize-r16");
  }

  /** Of two lists of channel access types, the one that is for the cell's frequency range. */
  Node accessList(Node forFr1, Node forFr2) {
    boolean fr2 = bands().stream().anyMatch(band -> band.integer() >= CellMapper.FIRST_FR2_BAND);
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

package dev.dcigen.rrc.internal.map;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.state.Snapshot;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * One cell of a cell group, primary or secondary.
 *
 * @param index its ServCellIndex
 * @param isPrimary whether it is the PCell or the PSCell
 * @param common its ServingCellConfigCommon; for the primary cell, over SIB1's
 * @param dedicated its ServingCellConfig
 */
public record ServingCell(int index, boolean isPrimary, Node common, Node dedicated) {
  private static ServingCell primary(Snapshot snapshot) {
    Node config = snapshot.cellGroup().get("spCellConfig");
    Node index = config.get("servCellIndex");
    return new ServingCell(
        index.exists() ? index.integer() : 0,
        true,
        snapshot.primaryCommon(),
        config.get("spCellConfigDedicated"));
  }

  /** The cell of an SCellConfig. */
  private static ServingCell secondary(Node config) {
    return new ServingCell(
        config.require("sCellIndex").integer(),
        false,
        config.get("sCellConfigCommon"),
        config.get("sCellConfigDedicated"));
  }

  /** The cell that the user has chosen. */
  public static ServingCell scheduled(Snapshot snapshot) {
    return snapshot.secondaryCell().exists()
        ? secondary(snapshot.secondaryCell())
        : primary(snapshot);
  }

  /** Every cell of the group, the primary one first. */
  public static List<ServingCell> all(Snapshot snapshot) {
    Stream<Node> secondaries = snapshot.cellGroup().get("sCellToAddModList").children().stream();
    return Stream.concat(Stream.of(primary(snapshot)), secondaries.map(ServingCell::secondary))
        .toList();
  }

  /** The one of these cells that a parameter names by its index. */
  public static ServingCell named(Node index, List<ServingCell> cells) {
    return cells.stream()
        .filter(cell -> cell.index() == index.integer())
        .findFirst()
        .orElseThrow(
            () ->
                index.refusal(
                    index.name()
                        + " names SCell "
                        + index.text()
                        + ", which the dumps lack. Give the earlier messages too."));
  }

  boolean is(ServingCell other) {
    return isPrimary == other.isPrimary && index == other.index;
  }

  /** A downlink bandwidth part, or the first active one. */
  public Bwp downlink(OptionalInt id) {
    return Bwp.downlink(common.get("downlinkConfigCommon"), dedicated, id);
  }

  /** The first active downlink bandwidth part. */
  Bwp downlink() {
    return downlink(OptionalInt.empty());
  }

  /** The part that sizes DCIs where the first active one is dormant (TS 38.212, 7.3.1.1.2). */
  OptionalInt awakeId() {
    Node dormancy = dedicated.setup("dormantBWP-Config-r16");
    Node awake =
        dormancy
            .setup("withinActiveTimeConfig-r16")
            .get("firstWithinActiveTimeBWP-Id-r16")
            .or(
                dormancy
                    .setup("outsideActiveTimeConfig-r16")
                    .get("firstOutsideActiveTimeBWP-Id-r16"));
    return awake.exists() && dormancy.get("dormantBWP-Id-r16").is(String.valueOf(downlink().id()))
        ? OptionalInt.of(awake.integer())
        : OptionalInt.empty();
  }

  /** An uplink bandwidth part, or the first active one. */
  Bwp uplink(OptionalInt id) {
    return Bwp.uplink(common.get("uplinkConfigCommon"), dedicated.get("uplinkConfig"), id);
  }

  /** The first active uplink bandwidth part. */
  Bwp uplink() {
    return uplink(OptionalInt.empty());
  }

  /** The supplementary uplink's part of this id if it has one, or else its first active one. */
  Optional<Bwp> supplementary(OptionalInt id) {
    Node carrier = dedicated.get("supplementaryUplink");
    if (!carrier.exists()) {
      return Optional.empty();
    }
    int chosen = id.orElse(0);
    boolean hasChosen =
        chosen == 0 || carrier.get("uplinkBWP-ToAddModList").item("bwp-Id", chosen).exists();
    Node shared = common.get("supplementaryUplinkConfig").or(common.get("supplementaryUplink"));
    return Optional.of(Bwp.uplink(shared, carrier, hasChosen ? id : OptionalInt.empty()));
  }

  /** Whether it is an SCell for the downlink, or for that and SRS. */
  boolean isDownlinkOnly() {
    return !isPrimary && dedicated.findAll("pusch-Config").stream().allMatch(Node::isRelease);
  }

  /** The first active part of each uplink carrier. */
  List<Bwp> uplinks() {
    return Stream.concat(Stream.of(uplink()), supplementary(OptionalInt.empty()).stream()).toList();
  }

  /** The sets of cells that its PDCCH schedules, in the order of their ids. */
  List<CellSet> cellSets() {
    return dedicated.get("mc-DCI-SetOfCellsToAddModList-r18").children().stream()
        .map(config -> new CellSet(this, config))
        .toList();
  }

  /** The other one of these cells whose PDCCH schedules this one, alone or in a set. */
  Optional<ServingCell> scheduler(List<ServingCell> cells) {
    Node other = dedicated.at("crossCarrierSchedulingConfig", "schedulingCellInfo", "other");
    if (other.exists()) {
      return Optional.of(named(other.require("schedulingCellId"), cells));
    }
    return cells.stream()
        .filter(cell -> !isPrimary && !cell.is(this))
        .filter(cell -> cell.cellSets().stream().anyMatch(set -> set.includes(this)))
        .filter(unused -> !new SearchSpaces(downlink(awakeId())).haveFormats())
        .findFirst();
  }
}

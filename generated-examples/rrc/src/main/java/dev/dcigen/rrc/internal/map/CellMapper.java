package dev.dcigen.rrc.internal.map;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.state.Snapshot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;

/** The keys of a cell as a whole. Each link has a mapper of its own. */
public final class CellMapper {
  private final Snapshot snapshot;
  private final Cell cell;
  private final Keys keys = new Keys();

  private CellMapper(Snapshot snapshot, Cell cell) {
    this.snapshot = snapshot;
    this.cell = cell;
  }

  /** Maps the scheduled cell with the chosen bandwidth parts, and the user's settings over it. */
  public static Mapping map(
      Snapshot snapshot,
      OptionalInt downlinkBwp,
      OptionalInt uplinkBwp,
      Map<String, Object> settings) {
    return new CellMapper(snapshot, Cell.of(snapshot, downlinkBwp, uplinkBwp)).map(settings);
  }

  private Mapping map(Map<String, Object> settings) {
    CellSets sets = new CellSets(cell);
    Unmapped.check(snapshot, cell, sets.counted(), keys);
    new Coreset0(snapshot, cell, keys).map(settings.get("coreset0Size"));
    Set<String> monitored = monitored(sets);
    boolean nonFallback = monitored.contains(SearchSpaces.NON_FALLBACK);
    boolean compact =
        monitored.contains(SearchSpaces.COMPACT)
            || String.valueOf(settings.get("monitored")).contains(SearchSpaces.COMPACT);
    warnOfGaps(nonFallback, compact);
    new HarqMapper(cell, sets.downlinkInPucchGroup()).map(keys);
    carrierAggregation();
    Spectrum.map(keys, cell);
    trackingSignals();
    pdcchOrder();
    randomAccess();
    new GrantMapper(cell).map(keys);
    new SidelinkMapper(snapshot.sidelink(), cell).map(keys, settings.keySet());
    keys.number(
        "dmrsTypeAPosition",
        cell.common().get("dmrs-TypeA-Position").or(snapshot.mib().get("dmrs-TypeA-Position")));
    keys.flag("mcsCRnti", cell.physical().get("mcs-C-RNTI"));
    new GroupFormats(snapshot, cell, keys).map();
    new MulticastMapper(snapshot, cell).map(keys.group("multicast"));

    DownlinkMapper downlink = new DownlinkMapper(cell);
    downlink.map(keys.group("downlink"));

    cell.searchSpaces()
        .map(keys.group("downlink"), "format1_2.tciBits", SearchSpaces.broadcastCoreset(snapshot));
    if (compact) {
      downlink.mapCompact(keys.group("downlink.format1_2"));
    }
    if (cell.serving().isDownlinkOnly()) {
      keys.put("downlinkOnly", true, Node.ABSENT);
    }
    uplink("uplink", cell.uplink(), cell.dedicated().get("uplinkConfig"), nonFallback, compact);
    cell.supplementary()
        .ifPresent(
            part -> {
              Node carrier = cell.dedicated().get("supplementaryUplink");
              uplink("supplementaryUplink", part, carrier, nonFallback, compact);
              supplementaryUplink(part, carrier);
            });
    new CellSetMapper(snapshot, cell, keys).map(sets);
    return keys.finish(settings);
  }

  private void uplink(String group, Bwp part, Node carrier, boolean nonFallback, boolean compact) {
    UplinkMapper mapper = new UplinkMapper(cell, part, carrier);
    mapper.map(keys.group(group), nonFallback);
    if (compact) {
      mapper.mapCompact(keys.group(group + ".format0_2"));
    }
  }

  private Set<String> monitored(CellSets sets) {
    List<Node> spaces = new ArrayList<>();
    if (!cell.isCrossScheduled()) {
      spaces.addAll(new SearchSpaces(cell.downlink()).withCandidates());
    }
    if (cell.scheduling().isPresent()) {
      spaces.addAll(cell.linkedSearchSpaces().all());
    }
    Set<String> monitored = new TreeSet<>();
    Node source = Node.ABSENT;
    for (Node space : spaces) {
      monitored.addAll(SearchSpaces.formats(space));
      source = source.or(SearchSpaces.formatsParameter(space));
    }
    // These have groups of keys in place of an entry here.
    monitored.removeAll(Set.of(SearchSpaces.FORMAT_0_3, SearchSpaces.FORMAT_1_3));
    if (cell.isCrossScheduled()) {
      // 0_0 and 1_0 have no carrier indicator.
      monitored.remove(SearchSpaces.FALLBACK);
    }
    if (!cell.serving().isPrimary() && monitored.isEmpty() && !sets.includeTheCell()) {
      keys.warn(
          snapshot.secondaryCell(),
          "no UE-specific search space of the active bandwidth parts schedules this SCell.");
    }
    keys.put("monitored", List.copyOf(monitored), source);
    return monitored;
  }

  /** Says where a default stands in for something that a complete set of messages has. */
  private void warnOfGaps(boolean nonFallback, boolean compact) {
    if (cell.group().exists() && !cell.common().exists()) {
      keys.warn(
          Node.ABSENT,
          "The dumps have no SIB1, which gives the initial bandwidth parts and their time domain lists. Give it too.");
    }
    for (Node space : cell.searchSpaces().all()) {
      boolean typed =
          space.children().stream().anyMatch(member -> member.name().startsWith("searchSpaceType"));
      if (!typed && !cell.hasSchedulingSCell()) {
        keys.warn(
            space,
            "this search space has no searchSpaceType, so an earlier message is missing, and"
                + " sizes may be too.");
      }
    }
    Node source = cell.downlink().dedicated().setup("pdcch-Config");
    Node pusch = cell.onEitherUplink("pusch-Config");
    Node pdsch = cell.downlink().dedicated().setup("pdsch-Config");
    Map<String, Node> needed = new LinkedHashMap<>();
    if (nonFallback || compact) {
      needed.put("physicalCellGroupConfig", cell.physical());
      needed.put("pdsch-Config", pdsch);
      needed.put("pusch-Config", pusch);
    }
    if (nonFallback) {
      needed.put("dl-DataToUL-ACK", DownlinkMapper.timings(cell.pucch(0)));
    }
    if (compact) {
      needed.put("resourceAllocationDCI-1-2-r16", pdsch.get("resourceAllocationDCI-1-2-r16"));
      needed.put("resourceAllocationDCI-0-2-r16", pusch.get("resourceAllocationDCI-0-2-r16"));
    }
    if (cell.serving().isDownlinkOnly()) {
      needed.remove("pusch-Config");
      needed.remove("resourceAllocationDCI-0-2-r16");
    }
    needed.values().removeIf(Node::exists);
    if (!needed.isEmpty()) {
      keys.warn(
          source,
          "the monitored formats depend on "
              + String.join(", ", needed.keySet())
              + ", which the dumps lack. Defaults stand in, so sizes may be wrong.");
    }
  }

  private void supplementaryUplink(Bwp part, Node carrier) {
    Node normal = cell.uplink().dedicated().setup("pusch-Config");
    Node second = part.dedicated().setup("pusch-Config");
    keys.put(
        "puschCarriers",
        !second.exists() ? "normal" : normal.exists() ? "both" : "supplementary",
        second.or(normal).or(carrier));
    keys.flag("fallbackOnSupplementaryUplink", Cell.pucch(part, 0));
  }

  private void carrierAggregation() {
    Node info = cell.dedicated().at("crossCarrierSchedulingConfig", "schedulingCellInfo");
    Node presence = info.at("own", "cif-Presence");
    keys.flag(
        "crossCarrierScheduling",
        presence.or(info.get("other")),
        presence.isTrue() || info.has("other"));
    if (cell.hasSchedulingSCell()) {
      Keys group = keys.group("schedulingSCell");
      // The group must exist even where each of its keys has the default.
      group.put("format1_2TciBits", 0, info.get("other"));
      cell.linkedSearchSpaces().map(group, "format1_2TciBits", Node.ABSENT);
    }
    List<Node> groups =
        cell.dormancyGroups("withinActiveTimeConfig-r16", "dormancyGroupWithinActiveTime-r16");
    if (!groups.isEmpty() && cell.isScheduledOnPrimary()) {
      keys.put("dormancyGroups", groups.size(), groups.get(0));
    }
    cell.dedicated().findAll("availableSlotOffsetList-r17").stream()
        .max(Comparator.comparingInt(list -> list.children().size()))
        .ifPresent(list -> keys.count("srsSlotOffsets", list));
  }

  private void trackingSignals() {
    snapshot.trs().children().stream()
        .map(set -> set.has("indBitID-r18") ? set.get("indBitID-r18") : set.require("indBitID-r17"))
        .max(Comparator.comparingInt(bit -> bit.integer(0, 5)))
        .ifPresent(bit -> keys.put("trsAvailabilityBits", bit.integer(0, 5) + 1, bit));
  }

  /** The fields that a PDCCH order has for other cells and panels (TS 38.212, 7.3.1.2.1). */
  private void pdcchOrder() {
    List<Node> candidates =
        cell
            .group()
            .setup("ltm-Config-r18")
            .get("ltm-CandidateToAddModList-r18")
            .children()
            .stream()
            .map(
                candidate ->
                    candidate
                        .given("ltm-EarlyUL-SyncConfig-r18")
                        .or(candidate.given("ltm-EarlyUL-SyncConfigSUL-r18")))
            .filter(Node::exists)
            .toList();
    if (!candidates.isEmpty()) {
      keys.put("earlyUlSyncCandidates", candidates.size(), candidates.get(0));
    }
    if (new SearchSpaces(cell.downlink()).secondPool().exists()) {
      keys.flag("twoTags", cell.dedicated().get("tag2-r18"));
    }
  }

  private void randomAccess() {
    Node common = cell.uplink().randomAccess();
    Node fourStep = common.setup("rach-ConfigCommon").get("rach-ConfigGeneric");
    longWindow(
        "longRaResponseWindow",
        fourStep
            .get("ra-ResponseWindow-v1700")
            .or(fourStep.get("ra-ResponseWindow-v1610"))
            .or(fourStep.get("ra-ResponseWindow")));
    Node twoStep =
        common
            .setup("msgA-ConfigCommon-r16")
            .or(common.setup("additionalRACH-ConfigList-r17").find("msgA-ConfigCommon-r17"));
    longWindow(
        "longMsgBResponseWindow",
        twoStep.find("msgB-ResponseWindow-v1700").or(twoStep.find("msgB-ResponseWindow-r16")));
  }

  /** A window counts slots of the downlink, and 10 ms has ten of them for each 15 kHz. */
  private void longWindow(String key, Node window) {
    Node downlink =
        cell.uplink().accessesOnInitial() ? cell.downlink().initial() : cell.downlink().common();
    if (window.exists() && downlink.exists()) {
      keys.flag(key, window, window.number() * 15 > 10 * Bwp.spacing(downlink).number());
    }
  }
}

package dev.dcigen.rrc.internal.map;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.state.Snapshot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Formats 2_0 to 2_9 (TS 38.212, 7.3.1.3), whose sizes count in the alignment of 7.3.1.0. */
final class GroupFormats {
  private final Snapshot snapshot;
  private final Cell cell;
  private final Keys keys;
  private final Node pdcch;

  GroupFormats(Snapshot snapshot, Cell cell, Keys keys) {
    this.snapshot = snapshot;
    this.cell = cell;
    this.keys = keys;
    this.pdcch = cell.downlink().dedicated().setup("pdcch-Config");
  }

  void map() {
    Node serving = cell.dedicated().setup("pdcch-ServingCellConfig");
    ifMonitored(
        "format2_0",
        cell.monitors("dci-Format2-0"),
        serving.setup("slotFormatIndicator"),
        this::slotFormats);
    ifMonitored(
        "format2_1",
        cell.monitors("dci-Format2-1"),
        pdcch.setup("downlinkPreemption"),
        this::preemption);
    ifMonitored(
        "format2_4",
        cell.monitors("dci-Format2-4-r16"),
        pdcch.setup("uplinkCancellation-r16"),
        this::cancellation);
    ifMonitored(
        "format2_5",
        cell.monitors("dci-Format2-5-r16").or(cell.monitors("dci-Formats-MT-r16")),
        serving.setup("availabilityIndicator-r16"),
        this::availability);
    ifMonitored(
        "format2_6",
        cell.monitors("dci-Format2-6-r16"),
        cell.physical().setup("dcp-Config-r16"),
        this::wakeUp);
    ifMonitored(
        "format2_8",
        cell.monitors("dci-FormatsNCR-r18"),
        cell.group().setup("ncr-FwdConfig-r18").given("aperiodicFwdConfig-r18"),
        GroupFormats::forwarding);
    ifMonitored(
        "format2_9",
        cell.monitors("dci-Format2-9-r18"),
        cell.physical().setup("cellDTRX-DCI-config-r18"),
        new CellDtxDrxMapper(cell)::map);
    // Early paging is for an idle or inactive UE. It may name search space 0, which has no list
    // of formats (TS 38.213, 10.1 and 10.4A).
    if (!cell.dedicated().exists()) {
      ifMonitored(
          "format2_7",
          cell.monitors("dci-Format2-7-r17").or(cell.monitors("pei-SearchSpace-r17")),
          snapshot.sib1().at("downlinkConfigCommon", "pei-Config-r17"),
          this::earlyPaging);
    }
    if (cell.monitors("dci-Format2-2").exists() && cell.physical().has("tpc-PUSCH-RNTI")) {
      Node states =
          cell.onEitherUplink("pusch-Config")
              .at("pusch-PowerControl", "twoPUSCH-PC-AdjustmentStates");
      powerControl(keys.group("format2_2Pusch"), pdcch.setup("tpc-PUSCH"), states);
    }
    if (cell.monitors("dci-Format2-2").exists() && cell.physical().has("tpc-PUCCH-RNTI")) {
      String[] path = {"pucch-PowerControl", "twoPUCCH-PC-AdjustmentStates"};
      Node states = cell.pucch(0).at(path).or(cell.pucch(1).at(path));
      powerControl(keys.group("format2_2Pucch"), pdcch.setup("tpc-PUCCH"), states);
    }
    if (cell.monitors("dci-Format2-3").exists() && cell.physical().has("tpc-SRS-RNTI")) {
      soundingBlocks(pdcch.setup("tpc-SRS"));
    }
  }

  private void ifMonitored(String group, Node space, Node config, BiConsumer<Keys, Node> mapper) {
    if (space.exists() && config.exists()) {
      mapper.accept(keys.group(group), config);
    } else if (space.exists() && cell.dedicated().exists()) {
      keys.warn(
          space,
          space.name()
              + " has no RNTI or payload size in the dumps, so it is not counted in size alignment.");
    }
  }

  private void slotFormats(Keys format, Node config) {
    format.integer("payloadSize", config.require("dci-PayloadSize"));
    Node combinations = config.get("slotFormatCombToAddModList");
    fields(
        format,
        "slotFormats",
        combinations,
        combinations.children().stream()
            .filter(entry -> entry.has("positionInDCI"))
            .map(
                entry ->
                    indicator(
                        entry.get("positionInDCI"),
                        highestId(
                            entry.get("slotFormatCombinations"), "slotFormatCombinationId"))));
    Node sets = config.get("availableRB-SetsToAddModList-r16");
    fields(
        format,
        "availableRbSets",
        sets,
        sets.children().stream()
            .map(
                entry ->
                    entry(
                        "position",
                        entry.require("positionInDCI-r16").integer(),
                        "rbSets",
                        downlinkRbSets(entry.require("servingCellId-r16")))));
    Node early = config.get("co-DurationsPerCellToAddModList-r16");
    Node late = config.get("co-DurationsPerCellToAddModList-r17");
    fields(
        format,
        "cotDurations",
        early.or(late),
        Stream.concat(
            durations(early, "positionInDCI-r16", "co-DurationList-r16"),
            durations(late, "positionInDCI-r17", "co-DurationList-r17")));
    Node triggers = config.get("switchTriggerToAddModList-r16");
    fields(format, "switchingFlagPositions", triggers, positions(triggers, "positionInDCI-r16"));
  }

  private static Stream<Map<String, Object>> durations(Node list, String position, String member) {
    return list.children().stream()
        .map(
            entry ->
                entry(
                    "position",
                    entry.require(position).integer(),
                    "durations",
                    entry.require(member).children().size()));
  }

  /**
   * The RB sets of a serving cell's downlink carrier; one without guard bands (TS 38.213, 11.1.1).
   */
  private int downlinkRbSets(Node servingCellId) {
    ServingCell named = ServingCell.named(servingCellId, cell.cells());
    Bwp part = cell.downlinkOf(named);
    if (!part.common().exists() || !part.carrier().exists()) {
      throw servingCellId.refusal(
          "the dumps lack this cell's carrier, whose RB sets size a field of 2_0.");
    }
    Node bands = part.guardBands(named.dedicated().get("intraCellGuardBandsDL-List-r16"));
    if (!bands.exists()) {
      return part.nominalRbSets(part.carrier().require("carrierBandwidth").integer(1, 275));
    }
    return bands.children().stream().allMatch(band -> band.get("nrofCRBs-r16").is("0"))
        ? 1
        : bands.children().size() + 1;
  }

  private void preemption(Keys format, Node config) {
    format.integer("payloadSize", config.require("dci-PayloadSize"));
    Node cells = config.require("int-ConfigurationPerServingCell");
    fields(format, "positions", cells, positions(cells, "positionInDCI"));
  }

  private void cancellation(Keys format, Node config) {
    format.integer("payloadSize", config.require("dci-PayloadSizeForCI-r16"));
    Node cells = config.require("ci-ConfigurationPerServingCell-r16");
    fields(
        format,
        "indications",
        cells,
        cells.children().stream()
            .flatMap(
                each ->
                    Stream.of(
                            each.require("positionInDCI-r16"), each.get("positionInDCI-ForSUL-r16"))
                        .filter(Node::exists)
                        .map(
                            place ->
                                entry(
                                    "position",
                                    place.integer(),
                                    "bits",
                                    each.require("ci-PayloadSize-r16").number()))));
  }

  private void availability(Keys format, Node config) {
    format.integer("payloadSize", config.require("dci-PayloadSizeAI-r16"));
    Node cells = config.get("availableCombToAddModList-r16");
    List<Map<String, Object>> indicators = new ArrayList<>();
    for (Node each : cells.children()) {
      Node position = each.get("positionInDCI-AI-r16");
      Node groupPosition = each.get("positionInDCI-AI-RBGroups-v1720");
      int whole =
          highestId(each.get("availabilityCombinations-r16"), "availabilityCombinationId-r16");
      int grouped =
          highestId(
              each.get("availabilityCombinationsRB-Groups-r17"), "availabilityCombinationId-r17");
      if (position.exists()) {
        // Without a position of their own, the RB groups' combinations share this field.
        indicators.add(
            indicator(position, groupPosition.exists() ? whole : Math.max(whole, grouped)));
      }
      if (groupPosition.exists()) {
        indicators.add(indicator(groupPosition, grouped));
      }
    }
    fields(format, "indicators", cells, indicators.stream());
  }

  private void wakeUp(Keys format, Node config) {
    format.integer("payloadSize", config.require("sizeDCI-2-6-r16"));
    Node position = config.require("ps-PositionDCI-2-6-r16");
    format.put(
        "blocks",
        List.of(
            entry(
                "position",
                position.integer(),
                "dormancyGroups",
                cell.dormancyGroups(
                        "outsideActiveTimeConfig-r16", "dormancyGroupOutsideActiveTime-r16")
                    .size())),
        position);
  }

  private void earlyPaging(Keys format, Node config) {
    format.integer("payloadSize", config.require("payloadSizeDCI-2-7-r17"));
    format.number("pagingOccasions", config.require("po-NumPerPEI-r17"));
    format.integer(
        "subgroups", config.require("subgroupConfig-r17").require("subgroupsNumPerPO-r17"));
  }

  private static void forwarding(Keys format, Node config) {
    format.integer("beamFieldWidth", config.get("aperiodicBeamFieldWidth-r18"));
    format.integer("numberOfFields", config.get("numberOfFields-r18"));
    format.count("timeResources", config.get("aperiodicFwdTimeRsrcToAddModList-r18"));
  }

  private static void powerControl(Keys format, Node config, Node twoStates) {
    fields(
        format,
        "blocks",
        config,
        config.children().stream()
            .filter(member -> member.name().startsWith("tpc-Index"))
            .map(
                index ->
                    entry("index", index.integer(), "twoAdjustmentStates", twoStates.exists())));
  }

  private void soundingBlocks(Node config) {
    // With type A, each carrier of the cell group names its place in the sets that it belongs to.
    Map<String, Integer> setSizes = new HashMap<>();
    for (Node place : cell.group().findAll("srs-CC-SetIndexlist")) {
      for (Node each : place.children()) {
        if (each.has("cc-IndexInOneCC-Set")) {
          setSizes.merge(
              each.get("cc-SetIndex").text(),
              each.get("cc-IndexInOneCC-Set").integer(0, 7) + 1,
              Math::max);
        }
      }
    }
    boolean typeA =
        cell.group().findAll("srs-TPC-PDCCH-Group").stream().anyMatch(group -> group.is("typeA"));
    List<Map<String, Object>> blocks = new ArrayList<>();
    for (Node start :
        List.of(config.get("startingBitOfFormat2-3"), config.get("startingBitOfFormat2-3SUL"))) {
      if (start.exists()) {
        Map<String, Object> block =
            new LinkedHashMap<>(
                entry(
                    "startingBit",
                    start.integer(),
                    "srsRequest",
                    config.get("fieldTypeFormat2-3").is("1")));
        if (typeA) {
          block.put("type", "typeA");
          if (Set.copyOf(setSizes.values()).size() == 1) {
            block.put("carriers", Collections.max(setSizes.values()));
          }
        }
        blocks.add(Collections.unmodifiableMap(block));
      }
    }
    fields(keys.group("format2_3"), "blocks", config, blocks.stream());
  }

  private static Map<String, Object> indicator(Node position, int highestId) {
    return entry("position", position.integer(), "maxCombinationId", highestId);
  }

  private static int highestId(Node combinations, String idMember) {
    return combinations.children().stream()
        .mapToInt(each -> each.require(idMember).integer())
        .max()
        .orElse(0);
  }

  private static Stream<Integer> positions(Node list, String member) {
    return list.children().stream().map(entry -> entry.require(member).integer());
  }

  /** Sets a list of fields, in which one that several cells share stands once. */
  static void fields(Keys format, String key, Node source, Stream<?> fields) {
    List<?> distinct = fields.distinct().toList();
    if (!distinct.isEmpty()) {
      format.put(key, distinct, source);
    }
  }

  private static Map<String, Object> entry(
      String key, Object value, String otherKey, Object other) {
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put(key, value);
    entry.put(otherKey, other);
    return Collections.unmodifiableMap(entry);
  }
}

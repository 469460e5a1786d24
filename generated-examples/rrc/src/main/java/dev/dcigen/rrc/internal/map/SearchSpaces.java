package dev.dcigen.rrc.internal.map;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.state.Delta;
import dev.dcigen.rrc.internal.state.Snapshot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What the search spaces of one bandwidth part carry, and in which CORESETs (TS 38.213, 10.1). */
final class SearchSpaces {
  static final String FALLBACK = "formats0-0-And-1-0";
  static final String NON_FALLBACK = "formats0-1-And-1-1";
  static final String COMPACT = "formats0-2-And-1-2";
  static final String FORMAT_0_3 = "formats0-3";
  static final String FORMAT_1_3 = "formats1-3";
  private static final String SEVERAL_CELLS = "formats0-3-And-1-3";
  private static final String BOTH = "formats0-1-And-1-1And-0-2-And-1-2";

  private final Bwp part;
  private final Node pdcch;
  private final List<Node> spaces;

  SearchSpaces(Bwp part) {
    this(part, unused -> true);
  }

  private SearchSpaces(Bwp part, Predicate<Node> included) {
    this.part = part;
    this.pdcch = part.dedicated().setup("pdcch-Config");
    this.spaces =
        pdcch.get("searchSpacesToAddModList").children().stream().filter(included).toList();
  }

  /** The dedicated search spaces. */
  List<Node> all() {
    return spaces;
  }

  /** Those that have a candidate. The others count towards no size. */
  List<Node> withCandidates() {
    return spaces.stream().filter(SearchSpaces::hasCandidates).toList();
  }

  private static boolean hasCandidates(Node space) {
    List<Node> levels = space.get("nrofCandidates").children();
    return levels.isEmpty() || !levels.stream().allMatch(level -> level.is("n0"));
  }

  /** Those that schedule another cell, which has a search space of the same id. */
  SearchSpaces linkedTo(SearchSpaces scheduled) {
    List<String> ids = scheduled.withCandidates().stream().map(SearchSpaces::id).toList();
    return new SearchSpaces(part, space -> ids.contains(id(space)));
  }

  private static String id(Node space) {
    return space.get("searchSpaceId").text();
  }

  /** The parameter that says what a UE-specific search space carries. Extensions override. */
  static Node formatsParameter(Node space) {
    Node specific = space.at("searchSpaceType", "ue-Specific");
    Node several =
        space
            .at("searchSpaceType-r18", "ue-Specific-r18", "dci-FormatsMC-r18")
            .or(specific.get("dci-FormatsMC-r18"))
            .or(specific.get("dci-FormatsMC"));
    return specific.exists() && !several.exists()
        ? specific
            .get("dci-FormatsSL-PRS-r18")
            .or(specific.get("dci-FormatsExt-r16"))
            .or(specific.get("dci-FormatsSL-r16"))
            .or(specific.require("dci-Formats"))
        : several;
  }

  /** The scheduling formats that a search space carries as a UE-specific one. */
  static List<String> formats(Node space) {
    Node parameter = formatsParameter(space);
    if (!parameter.exists() || parameter.word().startsWith("formats3-")) {
      return List.of();
    }
    if (parameter.name().startsWith("dci-FormatsMC")) {
      String word = parameter.oneOf(FORMAT_0_3, FORMAT_1_3, SEVERAL_CELLS);
      return word.equals(SEVERAL_CELLS) ? List.of(FORMAT_0_3, FORMAT_1_3) : List.of(word);
    }
    String word = parameter.oneOf(FALLBACK, NON_FALLBACK, COMPACT, BOTH);
    return word.equals(BOTH) ? List.of(NON_FALLBACK, COMPACT) : List.of(word);
  }

  /** The parameter by which the first of some search spaces carries a format. */
  static Node carrying(List<Node> spaces, String format) {
    return spaces.stream()
        .filter(space -> formats(space).contains(format))
        .map(SearchSpaces::formatsParameter)
        .findFirst()
        .orElse(Node.ABSENT);
  }

  /** Whether any is UE-specific, unlike those that only give candidates to another cell's. */
  boolean haveFormats() {
    return spaces.stream().anyMatch(space -> formatsParameter(space).exists());
  }

  /** The values that tci-PresentInDCI has among the CORESETs of a format. */
  Set<Boolean> tciPresence(String format, Node broadcast) {
    return coresetsOf(format, broadcast).values().stream()
        .map(coreset -> coreset.has("tci-PresentInDCI"))
        .collect(Collectors.toSet());
  }

  /** The CORESET of SIB20, which a UE-specific search space may use too. */
  static Node broadcastCoreset(Snapshot snapshot) {
    return snapshot.sib20().at("cfr-ConfigMCCH-MTCH-r17", "commonControlResourceSetExt-r17");
  }

  /** A CORESET of the second pool, if there is one. */
  Node secondPool() {
    return pdcch.get("controlResourceSetToAddModList").children().stream()
        .map(coreset -> coreset.get("coresetPoolIndex-r16"))
        .filter(pool -> pool.is("1"))
        .findFirst()
        .orElse(Node.ABSENT);
  }

  /**
   * Maps the keys of a scheduling cell.
   *
   * @param compactTciKey where the TCI width of 1_2 goes
   * @param broadcast the {@link #broadcastCoreset}
   */
  void map(Keys keys, String compactTciKey, Node broadcast) {
    Map<Integer, Node> carrying = coresetsOf(NON_FALLBACK, broadcast);
    if (carrying.isEmpty()) {
      carrying = coresetsOf(FORMAT_1_3, broadcast);
    }
    Map<Integer, Node> compact = coresetsOf(COMPACT, broadcast);
    if (carrying.values().stream().map(c -> c.has("tci-PresentInDCI")).distinct().count() > 1
        || compact.values().stream().map(SearchSpaces::compactTciBits).distinct().count() > 1) {
      carrying.putAll(compact);
      List<Map<String, Object>> coresets = new ArrayList<>();
      carrying.forEach(
          (id, coreset) -> {
            Map<String, Object> entry = new LinkedHashMap<>();
            entry.put("id", id);
            entry.put("tciPresentInDci", coreset.has("tci-PresentInDCI"));
            entry.put("format1_2TciBits", compactTciBits(coreset));
            coresets.add(Collections.unmodifiableMap(entry));
          });
      keys.put("coresets", List.copyOf(coresets), pdcch.get("controlResourceSetToAddModList"));
    } else {
      keys.flag("tciPresentInDci", first(carrying).get("tci-PresentInDCI"));
      keys.integer(compactTciKey, first(compact).get("tci-PresentDCI-1-2-r16"));
    }
    keys.count("pdcchSkippingDurations", pdcch.get("pdcch-SkippingDurationList-r17"));
    int groups = 0;
    for (Node space : all()) {
      Node ids = space.get("searchSpaceGroupIdList-r17");
      for (Node id : ids.children()) {
        if (Math.max(2, id.integer(0, 2) + 1) > groups) {
          groups = Math.max(2, id.integer() + 1);
          keys.put("searchSpaceGroups", groups, ids);
        }
      }
    }
  }

  private static Node first(Map<Integer, Node> coresets) {
    return coresets.values().stream().findFirst().orElse(Node.ABSENT);
  }

  private static int compactTciBits(Node coreset) {
    Node bits = coreset.get("tci-PresentDCI-1-2-r16");
    return bits.exists() ? bits.integer(1, 3) : 0;
  }

  private Map<Integer, Node> coresetsOf(String formats, Node broadcast) {
    Map<Integer, Node> coresets = new TreeMap<>();
    for (Node space : all()) {
      if (formats(space).contains(formats)) {
        Node id = space.get("controlResourceSetId-r16").or(space.get("controlResourceSetId"));
        id = id.exists() ? id : space.require("controlResourceSetId");
        coresets.put(id.integer(0, 15), coreset(id, broadcast));
      }
    }
    return coresets;
  }

  /** The CORESET of this id. CORESET 0 has no parameters, and so no TCI field. */
  private Node coreset(Node id, Node broadcast) {
    List<Node> known = new ArrayList<>(pdcch.get("controlResourceSetToAddModList").children());
    known.add(part.common().setup("pdcch-ConfigCommon").get("commonControlResourceSet"));
    known.add(part.initial().setup("pdcch-ConfigCommon").get("commonControlResourceSet"));
    known.add(broadcast);
    for (Node coreset : known) {
      if (coreset.exists() && Delta.coresetId(coreset) == id.integer()) {
        return coreset;
      }
    }
    if (id.integer() != 0 && part.initial().exists()) {
      throw id.refusal(
          "the search space is in CORESET "
              + id.text()
              + ", which the dumps lack. Give the earlier messages too.");
    }
    return Node.ABSENT;
  }
}

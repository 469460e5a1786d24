package dev.dcigen.rrc.internal.map;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.state.Snapshot;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The keys of one CSI-ReportConfig (TS 38.214, 5.2.1). */
public final class CsiMapper {
  private static final List<String> UNMAPPED =
      List.of("codebookConfig-r17", "groupBasedBeamReporting-v1710", "csi-ReportMode-r17");

  private final Snapshot snapshot;
  private final Node report;
  private final Map<String, ?> overrides;
  private final Keys keys = new Keys();

  private CsiMapper(Snapshot snapshot, Node report, Map<String, ?> overrides) {
    this.snapshot = snapshot;
    this.report = report;
    this.overrides = overrides;
  }

  /** The id of each report of the scheduled cell. */
  public static List<Integer> ids(Snapshot snapshot) {
    return measConfig(snapshot).get("csi-ReportConfigToAddModList").children().stream()
        .map(report -> report.get("reportConfigId").integer())
        .toList();
  }

  /** Maps one report, with the user's keys over it. */
  public static Mapping map(Snapshot snapshot, int id, Map<String, ?> overrides) {
    Node report =
        measConfig(snapshot).get("csi-ReportConfigToAddModList").item("reportConfigId", id);
    if (!report.exists()) {
      String known = ids(snapshot).stream().map(String::valueOf).collect(Collectors.joining(", "));
      throw new DciException(
          Reason.UNKNOWN_NAME,
          "The dumps have no CSI report with reportConfigId "
              + id
              + ". They have: "
              + (known.isEmpty() ? "none" : known)
              + ".");
    }
    return new CsiMapper(snapshot, report, overrides).map();
  }

  private static Node measConfig(Snapshot snapshot) {
    return ServingCell.scheduled(snapshot).dedicated().setup("csi-MeasConfig");
  }

  private Mapping map() {
    Node unmapped = Unmapped.afterRelease17(report);
    for (String name : UNMAPPED) {
      unmapped = unmapped.or(report.get(name));
    }
    if (unmapped.exists()) {
      throw unmapped.refusal(
          Reason.UNSUPPORTED, unmapped.name() + " changes the report's fields, and is not mapped.");
    }
    Node type = report.require("reportConfigType");
    String kind =
        type.oneOf("periodic", "semiPersistentOnPUCCH", "semiPersistentOnPUSCH", "aperiodic");
    keys.put(
        "channel", kind.equals("periodic") || kind.endsWith("PUCCH") ? "pucch" : "pusch", type);
    String quantity = quantity();
    boolean beams = quantity.contains("RSRP") || quantity.contains("SINR");
    int ports = resources(quantity.startsWith("ssb-"), !beams, kind.equals("aperiodic"));
    if (beams) {
      // The one alternative that srsRAN prints as empty is "enabled", which reports two.
      Node grouping = report.require("groupBasedBeamReporting");
      Node count = grouping.at("disabled", "nrofReportedRS");
      keys.put(
          "reportedResources",
          !grouping.has("disabled") ? 2 : count.exists() ? count.number() : 1,
          count.or(grouping));
    } else {
      if (quantity.equals("cri-RI-CQI")) {
        ranksWithoutPmi(ports);
      } else {
        new CodebookMapper(keys).map(report, ports);
      }
      new SubbandMapper(keys, report)
          .map(quantity, overrides.containsKey("subbands"), this::measuredPart);
    }
    return keys.finish(overrides);
  }

  private String quantity() {
    Node quantity =
        report
            .get("reportQuantity-r17")
            .or(report.get("reportQuantity-r16"))
            .or(report.require("reportQuantity"));
    Object given = overrides.get("reportQuantity");
    String shown = quantity.possibleWords().size() == 1 ? quantity.word() : "";
    String word = given != null ? given.toString() : shown.replaceFirst("-r1[67]$", "");
    if (word.isEmpty()) {
      throw new ConfigException(
          quantity.say(
              "srsRAN's JSON and asn1c's text do not show which reportQuantity this is. Set that key, to cri-RI-PMI-CQI for example."),
          "reportQuantity");
    }
    if (word.equals("none")) {
      throw quantity.refusal(
          Reason.NOT_ALLOWED, "reportQuantity is none, so the UE sends no report.");
    }
    keys.put("reportQuantity", word, quantity);
    return word;
  }

  /** Maps the size of the resource set for channel measurement, and gives its ports. */
  private int resources(boolean ssb, boolean needsPorts, boolean aperiodic) {
    Node config = measuredCell().dedicated().setup("csi-MeasConfig");
    Node lists = setting().require("csi-RS-ResourceSetList").require("nzp-CSI-RS-SSB");
    Node setIds = lists.get(ssb ? "csi-SSB-ResourceSetList" : "nzp-CSI-RS-ResourceSetList");
    if (setIds.children().isEmpty()) {
      throw lists.refusal(
          "the report's resource setting has no "
              + (ssb ? "SSB" : "NZP CSI-RS")
              + " resource set.");
    }
    Set<Integer> counts = new TreeSet<>();
    Set<Boolean> repeated = new TreeSet<>();
    Set<Integer> ports = new TreeSet<>();
    for (Node id : aperiodic && !ssb ? triggered(bounded(setIds)) : bounded(setIds).children()) {
      Node set =
          ssb
              ? lookUp(config, "csi-SSB-ResourceSetToAddModList", "csi-SSB-ResourceSetId", id)
              : lookUp(config, "nzp-CSI-RS-ResourceSetToAddModList", "nzp-CSI-ResourceSetId", id);
      Node members = set.require(ssb ? "csi-SSB-ResourceList" : "nzp-CSI-RS-Resources");
      Node pairing = set.get("cmrGroupingAndPairing-r17");
      if (pairing.exists()) {
        throw pairing.refusal(
            Reason.UNSUPPORTED,
            pairing.name() + " changes the report's fields, and is not mapped.");
      }
      Node repetition = set.get("repetition");
      repeated.add(repetition.is("on"));
      keys.flag("repetition", repetition, repetition.is("on"));
      counts.add(bounded(members).children().size());
      keys.count("resources", members);
      for (Node member : needsPorts ? members.children() : List.<Node>of()) {
        Node count =
            lookUp(config, "nzp-CSI-RS-ResourceToAddModList", "nzp-CSI-RS-ResourceId", member)
                .require("resourceMapping")
                .require("nrofPorts");
        ports.add(count.number());
        keys.number("ports", count);
      }
    }
    requireOne("resources", counts, setIds);
    requireOne("ports", ports, setIds);
    requireOne("repetition", repeated, setIds);
    return overrides.get("ports") instanceof Number given
        ? given.intValue()
        : ports.stream().findFirst().orElse(0);
  }

  private static Node bounded(Node list) {
    if (list.children().size() > 64) {
      throw list.refusal(list.name() + " has more than 64 entries.");
    }
    return list;
  }

  private void requireOne(String key, Set<?> values, Node where) {
    if (values.size() > 1 && !overrides.containsKey(key)) {
      throw new ConfigException(
          where.say(
              "the report's resource sets differ in "
                  + key
                  + ". Set that key to the triggered one's: "
                  + values
                  + "."),
          key);
    }
  }

  /** The sets that trigger states choose for this report; all of them where none names it. */
  private List<Node> triggered(Node setIds) {
    List<Node> chosen = new ArrayList<>();
    for (Node state : measConfig(snapshot).setup("aperiodicTriggerStateList").children()) {
      for (Node info : state.get("associatedReportConfigInfoList").children()) {
        Node place = info.at("resourcesForChannel", "nzp-CSI-RS", "resourceSet");
        if (place.exists() && info.get("reportConfigId").is(report.get("reportConfigId").text())) {
          chosen.add(setIds.item(place.integer(1, setIds.children().size()) - 1));
        }
      }
    }
    return chosen.isEmpty() ? setIds.children() : chosen.stream().distinct().toList();
  }

  /** The ServingCellConfig that has the resources, which may be an SCell's. */
  /** Without a carrier, the resources are in the cell of the report's configuration. */
  private ServingCell measuredCell() {
    Node carrier = report.get("carrier");
    return carrier.exists()
        ? ServingCell.named(carrier, ServingCell.all(snapshot))
        : ServingCell.scheduled(snapshot);
  }

  private static Node lookUp(Node config, String list, String idMember, Node id) {
    Node entry = config.get(list).item(idMember, id.integer());
    if (!entry.exists()) {
      throw id.refusal(
          "the dumps lack " + idMember + " " + id.text() + ". Give the earlier messages too.");
    }
    return entry;
  }

  /** The ranks that have ports in non-PMI-PortIndication; without it, all (5.2.1.4.2). */
  private void ranksWithoutPmi(int ports) {
    Node indication = report.get("non-PMI-PortIndication");
    List<Integer> ranks =
        IntStream.rangeClosed(1, Math.min(ports, 8))
            .filter(rank -> !indication.exists() || hasPortsFor(indication, rank))
            .boxed()
            .toList();
    keys.put("allowedRanks", ranks.isEmpty() ? List.of(1) : ranks, indication);
  }

  /** Whether a member such as rank2-8 lies at any depth. */
  private static boolean hasPortsFor(Node indication, int rank) {
    return indication.name().matches("rank%d-[248]".formatted(rank))
        || indication.children().stream().anyMatch(member -> hasPortsFor(member, rank));
  }

  /** The bandwidth part of the resources for channel measurement. */
  private Bwp measuredPart() {
    OptionalInt id = OptionalInt.of(setting().require("bwp-Id").integer());
    return measuredCell().downlink(id);
  }

  private Node setting() {
    return lookUp(
        measuredCell().dedicated().setup("csi-MeasConfig"),
        "csi-ResourceConfigToAddModList",
        "csi-ResourceConfigId",
        report.require("resourcesForChannelMeasurement"));
  }
}

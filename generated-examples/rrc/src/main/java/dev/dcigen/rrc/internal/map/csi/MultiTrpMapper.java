package dev.dcigen.rrc.internal.map.csi;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.map.Keys;
import dev.dcigen.runtime.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The keys of a report with two resource groups and their pairs (TS 38.214, 5.2.1.4.2). */
final class MultiTrpMapper {
  /** The last bit of the restriction allows the first. */
  private static final List<String> RANK_COMBINATIONS = List.of("1-1", "1-2", "2-1", "2-2");

  private final Keys keys;
  private final Report report;
  private final int ports;

  MultiTrpMapper(Keys keys, Report report, int ports) {
    this.keys = keys;
    this.report = report;
    this.ports = ports;
  }

  /** One of the report's two parameters that ask for this, if there is any. */
  static Node askedBy(Report report) {
    Node codebook = report.config().get("codebookConfig-r17");
    return report
        .config()
        .get("csi-ReportMode-r17")
        .or(typeOne(codebook).exists() ? codebook : Node.ABSENT);
  }

  private static Node typeOne(Node codebook) {
    return codebook.at("codebookType", "type1");
  }

  void map(ResourceSet set, Node asking) {
    if (!report.quantity().contains("PMI")) {
      report.forbid(asking);
    }
    Node mode = report.config().get("csi-ReportMode-r17");
    Node codebook = typeOne(report.config().get("codebookConfig-r17"));
    need(asking, mode.exists(), "csi-ReportMode-r17 in the report");
    need(asking, set.pairing().exists(), "cmrGroupingAndPairing-r17 in the resource set");
    need(
        asking,
        codebook.exists() || (ports == 1 && !report.codebook().exists()),
        "a codebookConfig-r17 of type1");
    keys.put("codebookType", "typeI-SinglePanel", report.codebook());
    keys.put("csiReportMode", mode.oneOf("mode1", "mode2").equals("mode1") ? 1 : 2, mode);
    Node singles =
        mode.is("mode1") ? report.config().get("numberOfSingleTRP-CSI-Mode1-r17") : Node.ABSENT;
    keys.number("singleTrpReports", singles);
    keys.flag("sharedCmr", report.config().get("sharedCMR-r17"));
    pairs(set);
    arrays(codebook);
    rankCombinations(codebook);
    if (report.query().number("singleTrpReports").orElse(singles.is("n0") ? 0 : 1) > 0) {
      singleRanks(codebook);
    }
  }

  private static void need(Node asking, boolean present, String other) {
    if (!present) {
      throw asking.refusal(
          Reason.NOT_ALLOWED, asking.name() + " needs " + other + " (TS 38.214, 5.2.1.4.2).");
    }
  }

  private void pairs(ResourceSet set) {
    Node pairing = set.pairing();
    Node count = pairing.require("nrofResourcesGroup1-r17");
    need(pairing, set.size() > 1, "a set of two or more resources");
    int first = count.integer(1, set.size() - 1);
    keys.integer("group1Resources", count);
    List<Node> pairs =
        Stream.of(pairing.get("pair1OfNZP-CSI-RS-r17"), pairing.get("pair2OfNZP-CSI-RS-r17"))
            .filter(Node::exists)
            .toList();
    need(pairing, !pairs.isEmpty(), "pair1OfNZP-CSI-RS-r17");
    Node last = pairs.get(pairs.size() - 1);
    keys.put("resourcePairs", pairs.size(), last);
    List<Integer> places = new ArrayList<>();
    for (Node pair : pairs) {
      // Each counts from 1 within its group.
      places.add(pair.require("nzp-CSI-RS-ResourceId1-r17").integer(1, first) - 1);
      places.add(
          first + pair.require("nzp-CSI-RS-ResourceId2-r17").integer(1, set.size() - first) - 1);
    }
    keys.put("pairedResources", List.copyOf(places), pairing);
    long distinct = places.stream().distinct().count();
    need(last, distinct > pairs.size(), "a resource that the first pair lacks");
    if (distinct < places.size()) {
      keys.put(
          "sharedPairResource", places.get(0).equals(places.get(2)) ? "group1" : "group2", last);
    }
  }

  private void arrays(Node codebook) {
    Node first = codebook.get("typeI-SinglePanel-Group1-r17");
    Node second = codebook.get("typeI-SinglePanel-Group2-r17");
    if (ports <= 2 || !first.or(second).exists()) {
      return;
    }
    boolean both = first.exists() && second.exists();
    if (!both) {
      keys.warn(
          first.or(second),
          first.or(second).name()
              + " is the only codebook, so both resource groups are taken to have its n1 and n2.");
    }
    Dimensions dimensions = new Dimensions(keys, report.query(), ports);
    Node array = array(first.or(second), dimensions);
    Node other = array(second.or(first), dimensions);
    dimensions.map(array, "n1", "n2");
    if (both
        && !dimensions
            .read(other, "group2N1", "group2N2")
            .equals(dimensions.read(array, "n1", "n2"))) {
      dimensions.map(other, "group2N1", "group2N2");
    }
    keys.integer(
        "codebookMode", typeOne(report.config().get("codebookConfig-v1730")).get("codebookMode"));
  }

  private Node array(Node group, Dimensions dimensions) {
    Node array = CodebookMapper.singlePanelArray(group);
    need(group, dimensions.fit(array), "an n1-n2 for the resources' " + ports + " ports");
    return array;
  }

  private void rankCombinations(Node codebook) {
    Node restriction = codebook.get("typeI-SinglePanel-ri-RestrictionSDM-r17");
    int size = RANK_COMBINATIONS.size();
    String bits = restriction.exists() ? restriction.bits(size) : "1".repeat(size);
    List<String> allowed =
        IntStream.range(0, ports == 1 ? 1 : size)
            .filter(i -> bits.charAt(size - 1 - i) == '1')
            .mapToObj(RANK_COMBINATIONS::get)
            .toList();
    if (allowed.isEmpty()) {
      throw restriction.refusal(
          restriction.name() + " allows no ranks that resources of " + ports + " ports can have.");
    }
    keys.put("allowedRankCombinations", allowed, restriction);
  }

  private void singleRanks(Node codebook) {
    Node restriction = codebook.get("typeI-SinglePanel-ri-RestrictionSTRP-r17");
    if (restriction.exists()) {
      Ranks.restricted(keys, restriction, 8, ports);
    } else {
      Ranks.unrestricted(keys, ports);
    }
  }
}

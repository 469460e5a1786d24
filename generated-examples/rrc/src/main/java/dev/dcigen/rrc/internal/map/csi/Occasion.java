package dev.dcigen.rrc.internal.map.csi;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.runtime.Reason;
import java.util.ArrayList;
import java.util.List;

/**
 * One way in which a report may be sent, as a trigger state decides part of it.
 *
 * @param sets its sets for channel measurement: one, or two for groups of beams
 */
record Occasion(Trigger trigger, List<ResourceSet> sets) {
  /** Each way that the dumps and the user's choice leave open. */
  static List<Occasion> of(Report report) {
    List<Node> ids = setIds(report);
    List<Occasion> all = new ArrayList<>();
    for (Trigger trigger : Trigger.of(report)) {
      List<List<Node>> choices =
          report.beamGroups().exists() ? twoOf(ids, trigger, report) : oneOf(ids, trigger, report);
      for (List<Node> chosen : choices) {
        all.add(
            new Occasion(trigger, chosen.stream().map(id -> ResourceSet.of(report, id)).toList()));
      }
    }
    return all;
  }

  private static List<Node> setIds(Report report) {
    boolean ssb = report.measuresSsbs();
    Node lists = report.setting().require("csi-RS-ResourceSetList").require("nzp-CSI-RS-SSB");
    Node list = lists.get(ssb ? "csi-SSB-ResourceSetList" : "nzp-CSI-RS-ResourceSetList");
    if (list.children().isEmpty()) {
      throw lists.refusal(
          "the report's resource setting has no " + ResourceSet.kind(ssb) + " resource set.");
    }
    List<Node> ids = new ArrayList<>(Lists.bounded(list, ResourceSet.MOST_ENTRIES).children());
    Node further = report.setting().get("csi-SSB-ResourceSetListExt-r17");
    if (ssb && further.exists()) {
      ids.add(further);
    }
    return ids;
  }

  private static List<List<Node>> oneOf(List<Node> ids, Trigger trigger, Report report) {
    Node place = trigger.firstSet(report.measuresSsbs());
    if (place.exists()) {
      return List.of(List.of(at(ids, place)));
    }
    // A second set of SS/PBCH blocks is for the reports with groups.
    return ids.stream().limit(report.measuresSsbs() ? 1 : ids.size()).map(List::of).toList();
  }

  /** TS 38.214, 5.2.1.4.1: only aperiodic resources leave the two to the trigger state. */
  private static List<List<Node>> twoOf(List<Node> ids, Trigger trigger, Report report) {
    boolean ssb = report.measuresSsbs();
    Node second = trigger.secondSet(ssb);
    if (second.exists()) {
      return List.of(List.of(at(ids, trigger.firstSet(ssb)), at(ids, second)));
    }
    Node setting = report.setting();
    boolean triggered = !ssb && setting.get("resourceType").is("aperiodic");
    if (ids.size() < 2 || (ids.size() > 2 && !triggered)) {
      throw setting.refusal(
          Reason.NOT_ALLOWED,
          "%s needs two %s resource sets, but this resource setting has %s (TS 38.214, 5.2.1.2)."
              .formatted(report.beamGroups().name(), ResourceSet.kind(ssb), ids.size()));
    }
    if (!triggered) {
      return List.of(ids);
    }
    if (trigger.info().exists()) {
      throw trigger
          .info()
          .refusal(
              Reason.NOT_ALLOWED,
              "trigger state %s lacks resourcesForChannel2-r17, which %s needs with aperiodic resources (TS 38.214, 5.2.1.4.1)."
                  .formatted(trigger.state(), report.beamGroups().name()));
    }
    return orderedPairs(ids);
  }

  private static List<List<Node>> orderedPairs(List<Node> ids) {
    List<List<Node>> pairs = new ArrayList<>();
    for (int first = 0; first < ids.size(); first++) {
      for (int second = 0; second < ids.size(); second++) {
        if (first != second) {
          pairs.add(List.of(ids.get(first), ids.get(second)));
        }
      }
    }
    return pairs;
  }

  private static Node at(List<Node> ids, Node place) {
    return ids.get(place.integer(1, ids.size()) - 1);
  }

  /** The only set, or the first of two. */
  ResourceSet set() {
    return sets.get(0);
  }
}

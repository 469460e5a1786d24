package dev.dcigen.rrc.internal.map.csi;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.map.ServingCell;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * What a trigger state says of one report (TS 38.214, 5.2.1.5).
 *
 * @param state the place of the state in its list, from 1
 * @param info a CSI-AssociatedReportConfigInfo, or the semi-persistent state itself
 */
record Trigger(int state, Node info) {
  /** For a report that no state names. */
  static final Trigger NONE = new Trigger(0, Node.ABSENT);

  /**
   * The one that the user has chosen, or else each that names the report, or else {@link #NONE}.
   */
  static List<Trigger> of(Report report) {
    List<Trigger> all = naming(report);
    OptionalInt state = report.query().triggerState();
    if (state.isEmpty()) {
      return all.isEmpty() ? List.of(NONE) : all;
    }
    List<Trigger> chosen = all.stream().filter(one -> one.state == state.getAsInt()).toList();
    if (chosen.isEmpty()) {
      throw new DciException(
          Reason.UNKNOWN_NAME,
          "Trigger state %s does not name CSI report %s. Counted from 1, those that do are: %s."
              .formatted(
                  state.getAsInt(),
                  report.query().id(),
                  Lists.joined(all.stream().map(Trigger::state).toList())));
    }
    return chosen;
  }

  private static List<Trigger> naming(Report report) {
    Node lists = Lists.of(ServingCell.scheduled(report.snapshot()));
    Node states =
        switch (report.type()) {
          case APERIODIC -> lists.setup("aperiodicTriggerStateList");
          case SEMI_PERSISTENT_ON_PUSCH -> lists.setup("semiPersistentOnPUSCH-TriggerStateList");
          case PERIODIC, SEMI_PERSISTENT_ON_PUCCH -> Node.ABSENT;
        };
    String id = String.valueOf(report.query().id());
    List<Trigger> found = new ArrayList<>();
    for (int i = 0; i < states.children().size(); i++) {
      Node state = states.item(i);
      // The UE ignores the other reports of a state that has one for LTM.
      if (state.has("ltm-AssociatedReportConfigInfo-r18")) {
        continue;
      }
      if (state.get("associatedReportConfigInfo").is(id)) {
        found.add(new Trigger(i + 1, state));
      }
      for (Node info : state.get("associatedReportConfigInfoList").children()) {
        if (info.get("reportConfigId").is(id)) {
          found.add(new Trigger(i + 1, info));
        }
      }
    }
    return found;
  }

  /** The place of the first set in the resource setting, from 1. */
  Node firstSet(boolean ssb) {
    return ssb
        ? info.get("csi-SSB-ResourceSetExt")
            .or(info.at("resourcesForChannel", "csi-SSB-ResourceSet"))
        : info.at("resourcesForChannel", "nzp-CSI-RS", "resourceSet");
  }

  /** The same for the second set of a report with groups of beams. */
  Node secondSet(boolean ssb) {
    Node second = info.get("resourcesForChannel2-r17");
    if (!second.exists()) {
      return second;
    }
    Node place =
        ssb
            ? second.get("csi-SSB-ResourceSet2-r17")
            : second.at("nzp-CSI-RS2-r17", "resourceSet2-r17");
    if (!place.exists() || !firstSet(ssb).exists()) {
      throw second.refusal(
          Reason.UNSUPPORTED,
          "resourcesForChannel and resourcesForChannel2-r17 must both choose "
              + ResourceSet.kind(ssb)
              + " resource sets, as the reportQuantity does.");
    }
    return place;
  }

  /** The ids of the sub-configurations that it asks for. */
  Node subConfigs() {
    return info.get("csi-ReportSubConfigTriggerList-r18");
  }
}

package dev.dcigen.rrc.internal.map.csi;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.map.Keys;
import java.util.List;

/** The keys of a report of L1-RSRP or L1-SINR (TS 38.214, 5.2.1.4.2). */
final class BeamMapper {
  private final Keys keys;
  private final Report report;

  BeamMapper(Keys keys, Report report) {
    this.keys = keys;
    this.report = report;
  }

  void map(List<ResourceSet> sets) {
    sets.get(0).mapSize(keys);
    if (report.beamGroups().exists()) {
      groups(sets.get(1));
      return;
    }
    // The one alternative that srsRAN prints as empty is "enabled", which reports two.
    Node grouping = report.config().require("groupBasedBeamReporting");
    Node count = grouping.at("disabled", "nrofReportedRS");
    keys.put("reportedResources", grouping.has("disabled") ? 1 : 2, grouping);
    keys.number("reportedResources", count);
  }

  /** The reportingMode of Release 18 changes what a group means, and not its fields. */
  private void groups(ResourceSet second) {
    Node groups = report.config().require("groupBasedBeamReporting-v1710");
    keys.number("reportedGroups", groups.require("nrofReportedGroups-r17"));
    keys.count("secondSetResources", second.members());
    keys.flag("secondSetRepetition", second.config().get("repetition"), second.isRepeated());
  }
}

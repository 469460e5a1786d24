package dev.dcigen.rrc.internal.map.csi;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.map.Keys;
import dev.dcigen.rrc.internal.map.Mapping;
import dev.dcigen.rrc.internal.map.ServingCell;
import dev.dcigen.rrc.internal.state.Snapshot;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.List;

/** The keys of one LTM-CSI-ReportConfig, a report of candidate cells (TS 38.214, 5.2.1.4.2). */
public final class LtmMapper {
  private static final String ID = "ltm-CSI-ReportConfigId-r18";
  private static final int MOST_BLOCKS = 512;

  private LtmMapper() {}

  /** The id of each such report of the scheduled cell. */
  public static List<Integer> ids(Snapshot snapshot) {
    return Lists.ids(reports(snapshot), ID);
  }

  static ReportType type(Snapshot snapshot, ReportQuery query) {
    return ReportType.ofLtm(chosen(snapshot, query).require("ltm-ReportConfigType-r18"));
  }

  private static Node chosen(Snapshot snapshot, ReportQuery query) {
    return Lists.chosen(reports(snapshot), ID, query.id(), "LTM CSI report");
  }

  static Mapping map(Snapshot snapshot, ReportQuery query) {
    Node report = chosen(snapshot, query);
    ReportNames.check(report, "ltm-CSI-ReportConfigToAddModList-r18");
    if (query.triggerState().isPresent() || !query.subConfigs().isEmpty()) {
      throw new DciException(
          Reason.NOT_ALLOWED,
          "An LTM report has no sub-configurations, and is the same in every trigger state. Choose neither.");
    }
    Node setting =
        Lists.referred(
            snapshot
                .cellGroup()
                .setup("ltm-Config-r18")
                .get("ltm-CSI-ResourceConfigToAddModList-r18"),
            "ltm-CSI-ResourceConfigId-r18",
            report.require("ltm-ResourcesForChannelMeasurement-r18"));
    ReportNames.check(setting, "ltm-CSI-ResourceConfigToAddModList-r18");
    Node blocks =
        setting.require("ltm-CSI-SSB-ResourceSet-r18").require("ltm-CSI-SSB-ResourceList-r18");
    Node type = report.require("ltm-ReportConfigType-r18");
    Node content = report.require("ltm-ReportContent-r18");

    Keys keys = new Keys();
    Undecoded.in(report).warn(keys);
    Undecoded.in(setting).warn(keys);
    keys.put("channel", ReportType.ofLtm(type).channel(), type);
    keys.put("reportQuantity", "ssb-Index-RSRP", content);
    keys.count("resources", Lists.bounded(blocks, MOST_BLOCKS));
    keys.number("reportedCells", content.require("nrOfReportedCells-r18"));
    keys.number("reportedResources", content.require("nrOfReportedRS-PerCell-r18"));
    return keys.finish(query.overrides());
  }

  private static Node reports(Snapshot snapshot) {
    return Lists.of(ServingCell.scheduled(snapshot)).get("ltm-CSI-ReportConfigToAddModList-r18");
  }
}

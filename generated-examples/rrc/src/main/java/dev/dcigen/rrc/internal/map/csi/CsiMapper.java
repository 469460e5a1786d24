package dev.dcigen.rrc.internal.map.csi;

import dev.dcigen.nr.csi.CsiPriority;
import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.map.Keys;
import dev.dcigen.rrc.internal.map.Mapping;
import dev.dcigen.rrc.internal.map.ServingCell;
import dev.dcigen.rrc.internal.state.Snapshot;
import java.util.List;

/** The keys of one CSI-ReportConfig (TS 38.214, 5.2.1), from the mapper of its family. */
public final class CsiMapper {
  private final Report report;
  private final Node config;
  private final Keys keys = new Keys();

  private CsiMapper(Report report) {
    this.report = report;
    this.config = report.config();
    Node type = config.require("reportConfigType");
    keys.put("channel", report.type().channel(), type);
    keys.put("reportQuantity", report.quantity(), report.quantityParameter());
    report.undecoded().warn(keys);
  }

  /** The id of each report of the scheduled cell. */
  public static List<Integer> ids(Snapshot snapshot) {
    return Lists.ids(reports(snapshot), "reportConfigId");
  }

  /** Maps one report, with the user's keys over it. */
  public static Mapping map(Snapshot snapshot, ReportQuery query) {
    if (query.isLtm()) {
      return LtmMapper.map(snapshot, query);
    }
    Node config = chosen(snapshot, query);
    ReportNames.check(config, "csi-ReportConfigToAddModList");
    Report report = new Report(snapshot, config, query);
    SubConfigs.checkChoice(report);
    if (report.quantity().equals("tdcp")) {
      return new CsiMapper(report).tdcp();
    }
    if (!report.measuresBeams()) {
      report.forbid(report.beamGroups());
    }
    return new Agreement(Occasion.of(report), occasion -> new CsiMapper(report).map(occasion))
        .mapping(report);
  }

  /** When a report is sent. */
  public static CsiPriority.Timing timing(Snapshot snapshot, ReportQuery query) {
    if (query.isLtm()) {
      return LtmMapper.type(snapshot, query).timing();
    }
    return new Report(snapshot, chosen(snapshot, query), query).type().timing();
  }

  private static Node chosen(Snapshot snapshot, ReportQuery query) {
    return Lists.chosen(reports(snapshot), "reportConfigId", query.id(), "CSI report");
  }

  private static Node reports(Snapshot snapshot) {
    return Lists.of(ServingCell.scheduled(snapshot)).get("csi-ReportConfigToAddModList");
  }

  /** No width depends on its resources (5.2.1.4.5). */
  private Mapping tdcp() {
    report.forbid(report.beamGroups(), report.subConfigs(), config.get("csi-ReportMode-r17"));
    List<Trigger> unused = Trigger.of(report); // Refuses a state that does not name the report.
    Node tdcp = config.get("reportQuantity-r18");
    if (tdcp.exists()) {
      keys.count("delays", tdcp.require("delayDSetofLengthY-r18"));
      keys.flag("phaseReporting", tdcp.get("phaseReporting-r18"));
    }
    return keys.finish(report.query().overrides());
  }

  private Mapping map(Occasion occasion) {
    occasion.sets().forEach(set -> ReportNames.warnOfUnknown(set.config(), keys));
    ReportNames.warnOfUnknown(occasion.trigger().info(), keys);
    if (occasion.set().isForTracking()) {
      report
          .undecoded()
          .refuseAsHolding("TDCP, as the resources have trs-Info (TS 38.214, 5.1.6.1.1)");
    }
    if (report.measuresBeams()) {
      report.forbid(report.subConfigs(), config.get("csi-ReportMode-r17"));
      new BeamMapper(keys, report).map(occasion.sets());
    } else {
      channelState(occasion);
    }
    return keys.finish(report.query().overrides());
  }

  private void channelState(Occasion occasion) {
    ResourceSet set = occasion.set();
    SubbandMapper subbands = new SubbandMapper(keys, report);
    Node multiTrp = MultiTrpMapper.askedBy(report);
    if (set.pairing().exists() && !multiTrp.exists()) {
      // The tables of TS 38.212 go by the mode, and other reports may share the set.
      keys.warn(
          set.pairing(),
          "the resource set has cmrGroupingAndPairing-r17, but the report has no csi-ReportMode-r17, so it is read as that of one TRP.");
    }
    if (report.subConfigs().exists()) {
      Report.forbidBoth(multiTrp, report.subConfigs());
      new SubReportMapper(keys, report).map(occasion);
      subbands.map();
      return;
    }
    set.mapSize(keys);
    int ports = set.mapPorts(keys, report.query());
    if (multiTrp.exists()) {
      new MultiTrpMapper(keys, report, ports).map(set, multiTrp);
      subbands.map();
    } else if (report.quantity().equals("cri-RI-CQI")) {
      Ranks.withoutPmi(keys, config.get("non-PMI-PortIndication"), ports);
      subbands.map();
    } else if (EnhancedMapper.isEnhanced(report.codebook())) {
      subbands.mapEnhanced(new EnhancedMapper(keys, report.query(), ports).map(report.codebook()));
    } else {
      if (ports > 1 && !report.codebook().exists()) {
        report.undecoded().refuseAsHolding("the codebook, as there is no other");
      }
      new CodebookMapper(keys, report.query(), ports).map(report.codebook(), config);
      subbands.map();
    }
  }
}

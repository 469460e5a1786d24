package dev.dcigen.rrc.internal.map.csi;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.map.Keys;
import dev.dcigen.runtime.Reason;
import java.util.List;

/** The keys of a report with sub-configurations (TS 38.214, 5.2.1.4.2). */
final class SubReportMapper {
  private final Keys keys;
  private final Report report;
  private String firstType = "";

  SubReportMapper(Keys keys, Report report) {
    this.keys = keys;
    this.report = report;
  }

  void map(Occasion occasion) {
    SubConfigs chosen = new SubConfigs(report, occasion.trigger());
    chosen.warn(keys);
    if (EnhancedMapper.isEnhanced(report.codebook())) {
      Report.forbidBoth(report.codebook(), report.subConfigs());
    }
    List<Keys> entries =
        chosen.reported().stream().map(config -> entry(config, occasion.set())).toList();
    keys.entries("subReports", entries, chosen.source());
  }

  private Keys entry(Node config, ResourceSet all) {
    // V18.0.0 has no reportSubConfigParams, and the two parameters that it knows stand here.
    Node choice = config.get("reportSubConfigParams-r18");
    Node parameters = config;
    if (choice.exists()) {
      parameters = choice.get(choice.oneOf("a1-parameters", "a2-parameters"));
    }
    Node places = parameters.get("nzp-CSI-RS-ResourceList-r18");
    ResourceSet set = places.exists() ? all.subset(places) : all;
    Keys entry = keys.entry();
    entry.count("resources", set.members());
    Node subset = parameters.get("portSubsetIndicator-r18");
    int ports = set.mapPorts(entry, report.query());
    if (subset.exists()) {
      ports = enabled(subset, ports);
      entry.put("ports", ports, subset);
    }
    if (report.quantity().equals("cri-RI-CQI")) {
      // The report's own indication is of all its ports.
      Node shared = subset.exists() ? Node.ABSENT : report.config().get("non-PMI-PortIndication");
      Ranks.withoutPmi(entry, parameters.get("non-PMI-PortIndication-r18").or(shared), ports);
    } else {
      codebook(entry, parameters.get("codebookSubConfig-r18").or(report.codebook()), ports, config);
    }
    return entry;
  }

  private static int enabled(Node subset, int ports) {
    if (subset.number() != ports) {
      throw subset.refusal(
          Reason.NOT_ALLOWED,
          "%s is %s, but the resources have %s ports."
              .formatted(subset.name(), subset.word(), ports));
    }
    int enabled = subset.item(0).bits(ports).replace("0", "").length();
    if (enabled == 0) {
      throw subset.refusal(Reason.NOT_ALLOWED, subset.name() + " enables no port.");
    }
    return enabled;
  }

  private void codebook(Keys entry, Node config, int ports, Node subConfig) {
    if (ports == 1) {
      codebookType(entry, "typeI-SinglePanel", Node.ABSENT);
      Ranks.unrestricted(entry, 1);
      return;
    }
    if (!config.exists()) {
      throw subConfig.refusal(
          "the sub-configuration has a PMI for "
              + ports
              + " ports, but no codebookSubConfig-r18, and the report no codebookConfig.");
    }
    Node choice = CodebookMapper.subType(config);
    if (!choice.word().startsWith("typeI-")) {
      Report.forbidBoth(choice.item(0), report.subConfigs());
    }
    codebookType(entry, choice.word(), choice);
    CodebookMapper codebook = new CodebookMapper(entry, report.query(), ports);
    if (new Dimensions(entry, report.query(), ports).fit(CodebookMapper.array(config))) {
      codebook.typeOne(config);
    } else if (ports == 2 && !CodebookMapper.isMultiPanel(config)) {
      codebook.typeOneRanks(config);
    } else {
      throw subConfig.refusal(
          Reason.NOT_ALLOWED,
          "the sub-configuration has %s ports, but %s is for another number. It needs a codebookSubConfig-r18 for those."
              .formatted(ports, config.name()));
    }
  }

  /** The first sub-report's is the report's, and only another one stands in an entry. */
  private void codebookType(Keys entry, String type, Node from) {
    if (firstType.isEmpty()) {
      firstType = type;
      keys.put("codebookType", type, from);
    } else if (!type.equals(firstType)) {
      entry.put("codebookType", type, from);
    }
  }
}

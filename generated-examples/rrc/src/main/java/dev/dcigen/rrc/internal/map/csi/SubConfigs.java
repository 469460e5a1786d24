package dev.dcigen.rrc.internal.map.csi;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.map.Keys;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** Which sub-configurations of a report are reported (TS 38.214, 5.2.1.5.1 and 5.2.1.5.2). */
record SubConfigs(Report report, Trigger trigger) {
  private static final String ID = "reportSubConfigId-r18";

  /** Refuses a choice of sub-configurations that the report does not have. */
  static void checkChoice(Report report) {
    for (int id : report.query().subConfigs()) {
      Node unused =
          Lists.chosen(
              report.subConfigs(),
              ID,
              id,
              "sub-configuration of CSI report " + report.query().id());
    }
  }

  /** The user's choice, or else the trigger state's, or else all; in increasing order. */
  SortedSet<Integer> ids() {
    List<Integer> chosen = report.query().subConfigs();
    return chosen.isEmpty() ? unchosen() : new TreeSet<>(chosen);
  }

  private SortedSet<Integer> unchosen() {
    if (!trigger.subConfigs().exists()) {
      return new TreeSet<>(Lists.ids(report.subConfigs(), ID));
    }
    SortedSet<Integer> ids = new TreeSet<>();
    for (Node id : trigger.subConfigs().children()) {
      ids.add(Lists.referred(report.subConfigs(), ID, id).get(ID).integer());
    }
    return ids;
  }

  /** Each CSI-ReportSubConfig that is reported. */
  List<Node> reported() {
    return ids().stream().map(id -> report.subConfigs().item(ID, id)).toList();
  }

  /** The parameter that lists them, unless the user has. */
  Node source() {
    return report.query().subConfigs().isEmpty()
        ? trigger.subConfigs().or(report.subConfigs())
        : Node.ABSENT;
  }

  /** Says what is assumed where neither RRC nor the user has decided, or where they disagree. */
  void warn(Keys keys) {
    Node list = report.subConfigs();
    boolean periodic = report.type() == ReportType.PERIODIC;
    if (!report.query().subConfigs().isEmpty()) {
      if (periodic && !ids().equals(unchosen())) {
        keys.warn(
            list,
            "a periodic report has all its sub-configurations, "
                + unchosen()
                + ", but only "
                + ids()
                + " are chosen.");
      }
    } else if (!periodic && !trigger.subConfigs().exists() && list.children().size() > 1) {
      keys.warn(
          list,
          (report.type() == ReportType.SEMI_PERSISTENT_ON_PUCCH
                  ? "a MAC CE chooses the sub-configurations that are reported"
                  : "no csi-ReportSubConfigTriggerList-r18 chooses the sub-configurations that are reported")
              + ", so all are assumed: "
              + ids()
              + ". Choose others with --sub-configs (in Java, RrcCsiReport.subConfigs).");
    }
  }
}

package dev.dcigen.cli.csi;

import dev.dcigen.cli.io.Sentences;
import dev.dcigen.nr.csi.CsiReport;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a part 2 lacks.
 *
 * @param subReports how many sub-reports, the last first, also lack the next level
 */
record Omitted(int levels, int subReports) {
  static Omitted of(CsiReport report) {
    return new Omitted(report.config().omittedLevels(), report.config().omittedSubReports());
  }

  boolean isNothing() {
    return levels == 0 && subReports == 0;
  }

  Map<String, Object> json() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("omittedLevels", levels);
    if (subReports > 0) {
      json.put("omittedSubReports", subReports);
    }
    return json;
  }

  /** What follows the size of part 2 in a heading. */
  String note() {
    List<String> gone = new ArrayList<>();
    if (levels > 0) {
      gone.add(Sentences.count(levels, "priority level"));
    }
    if (subReports > 0) {
      gone.add("a level of the last " + Sentences.count(subReports, "sub-report"));
    }
    return isNothing() ? "" : ", with " + String.join(" and ", gone) + " omitted";
  }
}

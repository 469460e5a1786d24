package dev.dcigen.cli.csi;

import dev.dcigen.rrc.RrcConfiguration;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The reports that dumps configure. They are listed once, when a line names none of them. */
final class DumpReports {
  private final RrcConfiguration rrc;
  private @Nullable List<ReportName> names;

  DumpReports(RrcConfiguration rrc) {
    this.rrc = rrc;
  }

  /** All of them, those for LTM last. It refuses dumps without any. */
  List<ReportName> all() {
    if (names == null) {
      names = ReportName.of(rrc.csiReportIds(), rrc.ltmCsiReportIds());
    }
    if (names.isEmpty()) {
      throw new DciException(
          Reason.MISSING_KEY,
          "the dumps configure no CSI report; give the message that has csi-MeasConfig");
    }
    return names;
  }

  /** The one that needs no identifier. An LTM report is that only where there is no other. */
  ReportName only() {
    if (ids(false).size() == 1 || all().size() == 1) {
      return all().get(0);
    }
    List<String> choices = new ArrayList<>();
    if (!ids(false).isEmpty()) {
      choices.add("the CSI reports " + ids(false) + "; choose one with --report-id");
    }
    if (!ids(true).isEmpty()) {
      choices.add(ltmChoice());
    }
    throw new DciException(
        Reason.AMBIGUOUS,
        "the dumps have "
            + String.join(". They also have ", choices)
            + ", or several that share a channel");
  }

  /** What to say where that one is taken, though there are LTM reports too. */
  List<String> doubts() {
    return all().size() == 1
        ? List.of()
        : List.of(only() + " is taken, but the dumps also have " + ltmChoice());
  }

  private String ltmChoice() {
    return "the LTM reports " + ids(true) + "; choose one with --ltm-report-id";
  }

  private List<Integer> ids(boolean ltm) {
    return all().stream().filter(name -> name.ltm() == ltm).map(ReportName::number).toList();
  }
}

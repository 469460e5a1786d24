package dev.dcigen.cli;

import dev.dcigen.cli.io.Line;
import dev.dcigen.cli.io.Sentences;
import dev.dcigen.cli.io.UsageException;
import dev.dcigen.rrc.RrcConfiguration;
import dev.dcigen.rrc.RrcCsiReport;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * Which report of the dumps is meant, and on which occasion.
 *
 * @param id its reportConfigId, as it was given
 * @param ltmId its ltm-CSI-ReportConfigId
 */
record CsiReportChoice(
    @Nullable Object id,
    @Nullable Integer ltmId,
    @Nullable Integer triggerState,
    List<Integer> subConfigs) {
  /** The options that make a choice, beside {@code --report-id}. */
  static final class Options {
    @Option(
        names = "--ltm-report-id",
        paramLabel = "ID",
        description = "The ltm-CSI-ReportConfigId of an LTM report in an RRC dump.")
    @Nullable Integer ltmId;

    @Option(
        names = "--trigger-state",
        paramLabel = "N",
        description =
            "The trigger state that asked for the report, by its place in the list, from 1.")
    @Nullable Integer triggerState;

    @Option(
        names = "--sub-configs",
        paramLabel = "ID",
        split = ",",
        description = "The reportSubConfigId of each sub-configuration that is reported.")
    List<Integer> subConfigs = new ArrayList<>();

    /** The choice of a batch line, where the options stand in for what it leaves out. */
    CsiReportChoice choice(@Nullable Integer id, Line line) {
      boolean ownLtm = line.has("ltmReportId");
      Object ownId = ownLtm && !line.has("reportId") ? null : line.value("reportId");
      boolean own = ownLtm || ownId != null;
      return new CsiReportChoice(
          own ? ownId : id,
          own && !ownLtm ? null : ltmId(line),
          line.count("triggerState", triggerState),
          subConfigs(line));
    }

    private @Nullable Integer ltmId(Line line) {
      return line.count("ltmReportId", ltmId);
    }

    private List<Integer> subConfigs(Line line) {
      Object value = line.value("subConfigs");
      if (value == null) {
        return subConfigs;
      }
      if (value instanceof List<?> ids && ids.toString().matches("\\[\\d(, \\d)*+]")) {
        return ids.stream().map(id -> Integer.valueOf(id.toString())).toList();
      }
      throw new DciException(
          Reason.MALFORMED,
          "subConfigs",
          "subConfigs is "
              + Sentences.quote(value)
              + ", but must be a list of ids, such as [0, 2]");
    }

    /** Refuses these options where there is no dump to choose from. */
    void checkUnused() {
      if (ltmId != null || triggerState != null || !subConfigs.isEmpty()) {
        throw new UsageException(
            "--ltm-report-id, --trigger-state and --sub-configs need an RRC dump in --config");
      }
    }
  }

  /** The chosen report. Dumps with only one need no id. */
  RrcCsiReport in(RrcConfiguration rrc) {
    RrcCsiReport report = named(rrc).subConfigs(subConfigs);
    return triggerState == null ? report : report.triggerState(triggerState);
  }

  private RrcCsiReport named(RrcConfiguration rrc) {
    if (id != null && ltmId != null) {
      throw new DciException(
          Reason.AMBIGUOUS,
          "a report has a reportConfigId or the id of an LTM report; give only one");
    }
    if (ltmId != null) {
      return rrc.ltmCsi(ltmId);
    }
    if (id == null) {
      return theOnlyOne(rrc);
    }
    if (!id.toString().matches("-?[0-9]{1,9}")) {
      throw new DciException(
          Reason.OUT_OF_RANGE, "reportId is " + Sentences.quote(id) + ", but must be 0 to 47");
    }
    return rrc.csi(Integer.parseInt(id.toString()));
  }

  private static RrcCsiReport theOnlyOne(RrcConfiguration rrc) {
    List<Integer> ids = rrc.csiReportIds();
    List<Integer> ltmIds = rrc.ltmCsiReportIds();
    // An LTM report is taken unasked only where there is no other, as scripts may rely on that one.
    if (ids.size() == 1) {
      return rrc.csi(ids.get(0));
    }
    if (ids.isEmpty() && ltmIds.size() == 1) {
      return rrc.ltmCsi(ltmIds.get(0));
    }
    List<String> choices = new ArrayList<>();
    if (!ids.isEmpty()) {
      choices.add("the CSI reports " + ids + "; choose one with --report-id");
    }
    if (!ltmIds.isEmpty()) {
      choices.add("the LTM reports " + ltmIds + "; choose one with --ltm-report-id");
    }
    if (choices.isEmpty()) {
      throw new DciException(
          Reason.MISSING_KEY,
          "the dumps configure no CSI report; give the message that has csi-MeasConfig");
    }
    throw new DciException(
        Reason.AMBIGUOUS, "the dumps have " + String.join(". They also have ", choices));
  }

  /** What to say where the only CSI-ReportConfig is taken, though there are LTM reports too. */
  List<String> doubts(RrcConfiguration rrc) {
    List<Integer> ltmIds = id == null && ltmId == null ? rrc.ltmCsiReportIds() : List.of();
    if (ltmIds.isEmpty() || rrc.csiReportIds().isEmpty()) {
      return List.of();
    }
    return List.of(
        "CSI report %s is taken. The dumps also have the LTM reports %s; choose one with --ltm-report-id"
            .formatted(rrc.csiReportIds().get(0), ltmIds));
  }
}

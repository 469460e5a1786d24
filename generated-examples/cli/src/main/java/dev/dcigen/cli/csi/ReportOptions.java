package dev.dcigen.cli.csi;

import dev.dcigen.cli.config.ConfigFiles;
import dev.dcigen.cli.config.Layer;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.cli.io.UsageException;
import dev.dcigen.rrc.RrcConfiguration;
import dev.dcigen.rrc.RrcDumps;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose reports, from a dump or from files. A batch line's keys go first. */
public final class ReportOptions {
  @Option(
      names = "--report-id",
      paramLabel = "ID",
      split = ",",
      description =
          "The reportConfigId of a report in an RRC dump. Several share one channel, in order of priority.")
  List<Integer> ids = new ArrayList<>();

  @Option(
      names = "--ltm-report-id",
      paramLabel = "ID",
      split = ",",
      description = "The same for an LTM report, by its ltm-CSI-ReportConfigId.")
  List<Integer> ltmIds = new ArrayList<>();

  @Option(
      names = "--trigger-state",
      paramLabel = "N",
      description = "The Nth trigger state of the dump, from 1, where the states differ.")
  @Nullable Integer triggerState;

  @Option(
      names = {"--sub-configs", "--sub-config"},
      paramLabel = "ID,...",
      description =
          "Each reportSubConfigId that is reported. For one of several reports: report3=0,2.")
  List<String> subConfigs = new ArrayList<>();

  @Option(
      names = "--report",
      paramLabel = "FILE",
      description = "One report's configuration in JSON. Several share one channel, in this order.")
  List<String> files = new ArrayList<>();

  /** Reads the files of {@code --report}, beside those of {@code --config}. */
  public Reports read(Terminal terminal, ConfigFiles config) {
    RrcConfiguration rrc = config.dumps().map(RrcDumps::read).orElse(null);
    if (rrc == null) {
      needsDump("--report-id", !ids.isEmpty());
      needsDump("--ltm-report-id", !ltmIds.isEmpty());
      needsDump("--trigger-state", triggerState != null);
      needsDump("--sub-configs", !subConfigs.isEmpty());
    } else if (files.isEmpty()) {
      rrc.messageWarnings().forEach(terminal::warn);
    } else {
      throw new UsageException(
          "--report cannot stand beside an RRC dump, as a file does not tell its priority; use --report-id");
    }
    List<Layer> own = files.stream().map(file -> ConfigFiles.readKeys(terminal, file)).toList();
    return new Reports(
        new Requests(this, own, rrc == null ? null : new DumpReports(rrc)),
        new Binder(config, rrc));
  }

  private static void needsDump(String option, boolean given) {
    if (given) {
      throw new UsageException(option + " needs an RRC dump in --config");
    }
  }
}

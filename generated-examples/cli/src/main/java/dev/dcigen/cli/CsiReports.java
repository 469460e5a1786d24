package dev.dcigen.cli;

import dev.dcigen.cli.config.BoundedCache;
import dev.dcigen.cli.config.ConfigFiles;
import dev.dcigen.cli.config.Layer;
import dev.dcigen.cli.config.Layers;
import dev.dcigen.cli.io.JsonWriter;
import dev.dcigen.cli.io.Line;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.cli.io.UsageException;
import dev.dcigen.nr.csi.CsiReport;
import dev.dcigen.nr.csi.ImmutableCsiConfig;
import dev.dcigen.rrc.RrcConfiguration;
import dev.dcigen.rrc.RrcCsiReport;
import dev.dcigen.rrc.RrcDumps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The option that picks a report from a dump, and the codec that the options and a line give. */
final class CsiReports {
  @Option(
      names = "--report-id",
      paramLabel = "ID",
      description = "The reportConfigId of the report in an RRC dump, where it has several.")
  @Nullable Integer reportId;

  @Mixin final CsiReportChoice.Options choices = new CsiReportChoice.Options();

  /** Reads the files, and gives the report for each batch line, or for {@link Line#NONE}. */
  Function<Line, CsiReport> read(Terminal terminal, ConfigOptions options) {
    ConfigFiles files = options.read(terminal);
    RrcConfiguration rrc = files.dumps().map(RrcDumps::read).orElse(null);
    if (rrc != null) {
      rrc.messageWarnings().forEach(terminal::warn);
    } else if (reportId != null) {
      throw new UsageException("--report-id needs an RRC dump in --config");
    } else {
      choices.checkUnused();
    }
    BoundedCache<CsiReport> reports = new BoundedCache<>();
    return line -> {
      Map<String, Object> keys = line.object("config");
      CsiReportChoice choice = choices.choice(reportId, line);
      return reports.get(
          choice + JsonWriter.line(keys),
          () -> {
            Layers given = files.withoutDumps(keys);
            if (rrc == null) {
              return CsiReport.from(more -> given.under(more).bind(ImmutableCsiConfig.schema()));
            }
            RrcCsiReport chosen = choice.in(rrc);
            Set<String> warnings = new LinkedHashSet<>(choice.doubts(rrc));
            CsiReport report =
                CsiReport.from(
                    more ->
                        withDump(given.under(more), options.files.size(), chosen, warnings)
                            .bind(ImmutableCsiConfig.schema()));
            warnings.forEach(terminal::warn);
            return report;
          });
    };
  }

  /** Gives the report's keys to the last dump, whose layer is still empty. */
  private static Layers withDump(
      Layers given, int files, RrcCsiReport chosen, Set<String> warnings) {
    List<Layer> layers = new ArrayList<>(given.layers());
    int dump = files - 1;
    while (!layers.get(dump).keys().isEmpty()) {
      dump--;
    }
    // Later keys also fill in what the dumps cannot tell.
    Map<String, Object> overrides = new LinkedHashMap<>();
    layers.subList(dump, layers.size()).forEach(layer -> overrides.putAll(layer.keys()));
    overrides.values().removeIf(Objects::isNull);
    overrides.replaceAll(
        (key, value) ->
            value.toString().matches("[0-9]{1,9}") ? Integer.valueOf(value.toString()) : value);
    RrcCsiReport report = chosen.overriding(overrides);
    Map<String, Object> keys = new LinkedHashMap<>(report.keys());
    warnings.addAll(report.warnings());
    Map<String, Layer.Place> places = new HashMap<>();
    report
        .sources()
        .forEach(
            (key, source) ->
                places.put(key, new Layer.Place(source.toString(), source.parameter())));
    keys.keySet().removeAll(overrides.keySet());
    layers.set(dump, new Layer(layers.get(dump).name(), keys, places));
    return new Layers(layers);
  }
}

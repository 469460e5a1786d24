package dev.dcigen.cli;

import dev.dcigen.cli.config.BoundedCache;
import dev.dcigen.cli.config.ConfigFiles;
import dev.dcigen.cli.config.Layer;
import dev.dcigen.cli.config.Layers;
import dev.dcigen.cli.io.JsonWriter;
import dev.dcigen.cli.io.Line;
import dev.dcigen.cli.io.Sentences;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.cli.io.UsageException;
import dev.dcigen.nr.csi.CsiReport;
import dev.dcigen.nr.csi.ImmutableCsiConfig;
import dev.dcigen.rrc.RrcConfiguration;
import dev.dcigen.rrc.RrcDumps;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that picks a report from a dump, and the codec that the options and a line give. */
final class CsiReports {
  @Option(
      names = "--report-id",
      paramLabel = "ID",
      description = "The reportConfigId of the report in an RRC dump, where it has several.")
  @Nullable Integer reportId;

  /** Reads the files, and gives the report for each batch line, or for {@link Line#NONE}. */
  Function<Line, CsiReport> read(Terminal terminal, ConfigOptions options) {
    ConfigFiles files = options.read(terminal);
    RrcConfiguration rrc = files.dumps().map(RrcDumps::read).orElse(null);
    if (rrc != null) {
      rrc.messageWarnings().forEach(terminal::warn);
    } else if (reportId != null) {
      throw new UsageException("--report-id needs an RRC dump in --config");
    }
    BoundedCache<CsiReport> reports = new BoundedCache<>();
    return line -> {
      Map<String, Object> keys = line.object("config");
      Object id = line.value("reportId") != null ? line.value("reportId") : reportId;
      return reports.get(
          id + JsonWriter.line(keys),
          () ->
              CsiReport.from(
                  more -> {
                    Layers layers = files.withoutDumps(keys).under(more);
                    if (rrc != null) {
                      layers = withDump(layers, options.files.size(), rrc, chosen(rrc, id));
                    }
                    return layers.bind(ImmutableCsiConfig.schema());
                  }));
    };
  }

  /** Gives the report's keys to the last dump, whose layer is still empty. */
  private static Layers withDump(Layers given, int files, RrcConfiguration rrc, int id) {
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
    Map<String, Object> keys = new LinkedHashMap<>(rrc.csiReportKeys(id, overrides));
    keys.keySet().removeAll(overrides.keySet());
    layers.set(dump, new Layer(layers.get(dump).name(), keys, Map.of()));
    return new Layers(layers);
  }

  private static int chosen(RrcConfiguration rrc, @Nullable Object id) {
    if (id != null) {
      if (!id.toString().matches("-?[0-9]{1,9}")) {
        throw new DciException(
            Reason.OUT_OF_RANGE, "reportId is " + Sentences.quote(id) + ", but must be 0 to 47");
      }
      return Integer.parseInt(id.toString());
    }
    List<Integer> ids = rrc.csiReportIds();
    if (ids.size() != 1) {
      throw new DciException(
          ids.isEmpty() ? Reason.MISSING_KEY : Reason.AMBIGUOUS,
          ids.isEmpty()
              ? "the dumps configure no CSI report; give the message that has csi-MeasConfig"
              : "the dumps have the CSI reports " + ids + "; choose one with --report-id");
    }
    return ids.get(0);
  }
}

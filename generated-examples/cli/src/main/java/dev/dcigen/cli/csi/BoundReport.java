package dev.dcigen.cli.csi;

import dev.dcigen.cli.config.Layers;
import dev.dcigen.nr.csi.CsiReport;
import dev.dcigen.nr.csi.ImmutableCsiConfig;
import dev.dcigen.rrc.RrcCsiReport;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A report's codec, and what it was made from.
 *
 * @param source the report in the dumps with every key that it was given, if it is from there
 * @param warnings what was assumed in reading the dumps
 */
record BoundReport(
    ReportName name,
    CsiReport report,
    Layers layers,
    @Nullable RrcCsiReport source,
    List<String> warnings) {
  /** The keys that say which report a result is about. */
  Map<String, Object> json() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("name", name.toString());
    if (source != null) {
      json.put(name.idKey(), name.number());
    }
    return json;
  }

  /** Such as {@code report3: cri-RI-PMI-CQI, typeII}. */
  String title() {
    Map<String, Object> keys = keys();
    return Stream.of("reportQuantity", "codebookType", "channel")
        .filter(keys::containsKey)
        .map(key -> String.valueOf(keys.get(key)))
        .collect(Collectors.joining(", ", name + ": ", ""));
  }

  Map<String, Object> keys() {
    return ImmutableCsiConfig.schema().toMap(report.config());
  }
}

package dev.dcigen.cli.csi;

import dev.dcigen.cli.config.Layer;
import dev.dcigen.cli.io.JsonWriter;
import dev.dcigen.cli.io.Line;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One report as the options and a batch line ask for it.
 *
 * @param keys its own, which lie over those that all reports share
 * @param entry its object in the line's {@code reports}, or {@link Line#NONE}
 */
record Request(
    ReportName name,
    List<Layer> keys,
    @Nullable Integer triggerState,
    List<Integer> subConfigs,
    Line entry) {
  /** Equal for requests that give the same codec. */
  String cacheKey() {
    List<?> maps = keys.stream().map(Layer::keys).toList();
    return name + " " + triggerState + subConfigs + JsonWriter.line(maps);
  }
}

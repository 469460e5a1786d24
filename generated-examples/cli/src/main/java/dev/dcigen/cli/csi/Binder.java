package dev.dcigen.cli.csi;

import dev.dcigen.cli.config.ConfigFiles;
import dev.dcigen.cli.config.DottedKeys;
import dev.dcigen.cli.config.Layer;
import dev.dcigen.cli.config.Layers;
import dev.dcigen.nr.csi.CsiReport;
import dev.dcigen.nr.csi.ImmutableCsiConfig;
import dev.dcigen.rrc.RrcConfiguration;
import dev.dcigen.rrc.RrcCsiReport;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Binds a report to the keys of the dumps, the files, its own and those of {@code --set}. */
record Binder(ConfigFiles files, @Nullable RrcConfiguration rrc) {
  BoundReport bind(Request request) {
    CsiReport report =
        CsiReport.from(more -> layers(request, more).bind(ImmutableCsiConfig.schema()));
    Layers layers = layers(request, Map.of());
    if (rrc == null) {
      return new BoundReport(request.name(), report, layers, null, List.of());
    }
    RrcCsiReport source = source(rrc, request, given(request));
    return new BoundReport(request.name(), report, layers, source, source.warnings());
  }

  /** Refuses a {@code --set report3.KEY=VALUE} that is for none of these. */
  void checkScopes(List<ReportName> reports) {
    for (Layer setting : files.settings()) {
      setting.keys().keySet().forEach(key -> ReportName.checkScope(key, reports));
    }
  }

  /** All but the dumps' keys, whose layers are still empty. */
  private List<Layer> given(Request request) {
    List<Layer> layers = new ArrayList<>(files.files());
    layers.addAll(request.keys());
    ReportName name = request.name();
    for (Layer setting : files.settings()) {
      layers.add(
          new Layer(setting.name(), name.select(setting.keys()), name.select(setting.places())));
    }
    return layers;
  }

  private Layers layers(Request request, Map<String, Object> more) {
    List<Layer> layers = given(request);
    layers.add(new Layer("", more, Map.of()));
    if (rrc != null) {
      RrcCsiReport source = source(rrc, request, layers);
      Map<String, Object> keys = new LinkedHashMap<>(source.keys());
      keys.keySet().removeAll(overrides(layers).keySet());
      Map<String, Layer.Place> places = new HashMap<>();
      source.sources().forEach((key, place) -> places.put(key, Layer.Place.of(place)));
      DottedKeys.indexed(keys)
          .keySet()
          .forEach(key -> places.putIfAbsent(key, Layer.Place.IMPLIED));
      layers.set(files.lastDump(), new Layer(layers.get(files.lastDump()).name(), keys, places));
    }
    return new Layers(layers);
  }

  private RrcCsiReport source(RrcConfiguration dumps, Request request, List<Layer> layers) {
    ReportName name = request.name();
    RrcCsiReport source = name.ltm() ? dumps.ltmCsi(name.number()) : dumps.csi(name.number());
    if (request.triggerState() != null) {
      source = source.triggerState(request.triggerState());
    }
    return source.subConfigs(request.subConfigs()).overriding(overrides(layers));
  }

  /** The keys after the last dump, which also fill in what the dumps cannot tell. */
  private Map<String, Object> overrides(List<Layer> layers) {
    Map<String, Object> overrides = new LinkedHashMap<>();
    layers.stream().skip(files.lastDump()).forEach(layer -> overrides.putAll(layer.keys()));
    overrides.values().removeIf(Objects::isNull);
    overrides.replaceAll(
        (key, value) ->
            value.toString().matches("[0-9]{1,9}") ? Integer.valueOf(value.toString()) : value);
    return overrides;
  }
}

package dev.dcigen.cli.config;

import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.ConfigSchema;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A configuration before it is bound. Later layers override earlier ones. */
public record Layers(List<Layer> layers) {
  /**
   * Builds the configuration.
   *
   * @throws ConfigException with the file and line, if a key is unknown or out of range
   */
  public <T> T bind(ConfigSchema<T> schema) {
    List<Map<String, ?>> maps = new ArrayList<>();
    for (Layer layer : layers) {
      maps.add(layer.keys());
    }
    try {
      return schema.bind(maps);
    } catch (ConfigException e) {
      throw e.missingKey().isPresent() ? e : located(e, schema, maps);
    }
  }

  private ConfigException located(
      ConfigException refusal, ConfigSchema<?> schema, List<Map<String, ?>> maps) {
    String message = String.valueOf(refusal.getMessage());
    for (int i = 0; i < maps.size(); i++) {
      try {
        schema.bind(maps.subList(0, i + 1));
      } catch (ConfigException e) {
        if (message.equals(e.getMessage())) {
          Layer layer = layers.get(i);
          String key = message.replaceFirst("^unknown key ", "").split("[ ;]", 2)[0];
          Layer.Place known = layer.placeOf(key);
          String place = known == null ? layer.name() : known.where();
          return place.isEmpty()
              ? refusal
              : new ConfigException(
                  refusal.reason(), refusal.subject().orElse(null), place + ": " + message);
        }
      }
    }
    return refusal;
  }

  /** These layers with further keys over them. */
  public Layers under(Map<String, ?> keys) {
    List<Layer> all = new ArrayList<>(layers);
    all.add(new Layer("", keys, Map.of()));
    return new Layers(all);
  }

  /** Where a key was last given, such as {@code cell.json:4} or {@code --set}. */
  public Optional<Layer.Place> placeOf(String key) {
    for (int i = layers.size() - 1; i >= 0; i--) {
      Layer.Place place = layers.get(i).placeOf(key);
      if (place != null) {
        return Optional.of(place);
      }
    }
    return Optional.empty();
  }
}

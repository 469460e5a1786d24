package dev.dcigen.cli.config;

import dev.dcigen.runtime.ConfigKey;
import dev.dcigen.runtime.ConfigSchema;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Nested keys by their dotted names. */
public final class DottedKeys {
  private DottedKeys() {}

  /** The keys that a configuration was given, nested. */
  public static Map<String, Object> nested(Object config) {
    return nested(ConfigSchema.of(config), config);
  }

  private static <T> Map<String, Object> nested(ConfigSchema<T> schema, Object config) {
    return schema.toMap(schema.type().cast(config));
  }

  /** Each value, list and empty group, in order. */
  public static Map<String, Object> of(Map<String, ?> nested) {
    Map<String, Object> dotted = new LinkedHashMap<>();
    nested.forEach((key, value) -> add(key, value, false, dotted));
    return dotted;
  }

  /** The same, with a list of groups taken apart too: {@code coresets[0].id}. */
  public static Map<String, Object> indexed(Map<String, ?> nested) {
    Map<String, Object> dotted = new LinkedHashMap<>();
    nested.forEach((key, value) -> add(key, value, true, dotted));
    return dotted;
  }

  private static void add(String key, Object value, boolean indexed, Map<String, Object> dotted) {
    if (value instanceof Map<?, ?> group && !group.isEmpty()) {
      group.forEach((name, member) -> add(key + "." + name, member, indexed, dotted));
    } else if (indexed
        && value instanceof List<?> list
        && !list.isEmpty()
        && list.get(0) instanceof Map) {
      for (int i = 0; i < list.size(); i++) {
        add(key + "[" + i + "]", list.get(i), true, dotted);
      }
    } else {
      dotted.put(key, value);
    }
  }

  /** The declaration of a key such as {@code downlink.coresets[0].id}. */
  public static Optional<ConfigKey> declaration(ConfigSchema<?> schema, String key) {
    int dot = key.indexOf('.');
    String name = (dot < 0 ? key : key.substring(0, dot)).replaceFirst("\\[.*", "");
    for (ConfigKey declared : schema.keys()) {
      if (declared.name().equals(name)) {
        return dot < 0
            ? Optional.of(declared)
            : declared.group().flatMap(group -> declaration(group, key.substring(dot + 1)));
      }
    }
    return Optional.empty();
  }
}

package dev.dcigen.runtime;

import dev.dcigen.runtime.internal.KeyRule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks users' keys and lays them over earlier ones. Checked maps and lists are never changed. */
final class ConfigMerge {
  private ConfigMerge() {}

  @SuppressWarnings("unchecked") // Only group() makes the maps that checked values hold.
  static Map<String, Object> keys(@Nullable Object checked) {
    return checked == null ? Map.of() : (Map<String, Object>) checked;
  }

  static Map<String, Object> group(
      ConfigSchema<?> schema, Map<String, Object> earlier, Map<?, ?> changes, String path) {
    Map<String, Object> merged = new LinkedHashMap<>(earlier);
    for (Map.Entry<?, ?> change : changes.entrySet()) {
      String name = String.valueOf(change.getKey());
      Object value = change.getValue();
      int dot = name.indexOf('.');
      if (dot >= 0) {
        value = Collections.singletonMap(name.substring(dot + 1), value);
        name = name.substring(0, dot);
      }
      int bracket = name.indexOf('[');
      KeyRule rule = schema.rule(path, bracket < 0 ? name : name.substring(0, bracket));
      Object old = merged.get(rule.name());
      if (bracket >= 0) {
        merged.put(rule.name(), element(rule, old, name.substring(bracket), value, path));
      } else if (value == null) {
        merged.remove(name);
      } else {
        String key = path + name;
        merged.put(name, rule.isList() ? list(rule, value, key) : entry(rule, old, value, key));
      }
    }
    return merged;
  }

  private static Object entry(
      KeyRule rule, @Nullable Object old, @Nullable Object value, String key) {
    if (rule.group().isEmpty()) {
      return rule.parse(key, value);
    }
    if (value instanceof ConfigValues.Holder) {
      value = ConfigValues.of(value).given;
    }
    if (value instanceof Map<?, ?> changes) {
      return group(rule.group().get(), keys(old), changes, key + ".");
    }
    throw new ConfigException(key + " is " + value + ", but must be " + rule.range());
  }

  private static List<Object> list(KeyRule rule, Object value, String key) {
    List<?> entries = List.of(value);
    if (value instanceof List<?> given) {
      entries = given;
    } else if (value instanceof String text) {
      entries = text.isBlank() ? List.of() : List.of(text.split(",", -1));
    }
    List<Object> list = new ArrayList<>();
    for (Object entry : entries) {
      list.add(entry(rule, null, entry, key + "[" + list.size() + "]"));
    }
    return sized(rule, list, key);
  }

  private static List<Object> element(
      KeyRule rule, @Nullable Object old, String index, @Nullable Object value, String path) {
    String key = path + rule.name();
    List<Object> list = new ArrayList<>(old instanceof List<?> entries ? entries : List.of());
    for (int i = 0; rule.isList() && i <= list.size(); i++) {
      if (index.equals("[" + i + "]")) {
        Object earlier = i < list.size() ? list.remove(i) : null;
        list.add(i, entry(rule, earlier, value, key + index));
        return sized(rule, list, key);
      }
    }
    throw new ConfigException(
        "cannot set "
            + key
            + index
            + ": "
            + key
            + (rule.isList() ? " has " + list.size() + " entries so far" : " is not a list"));
  }

  private static List<Object> sized(KeyRule rule, List<Object> list, String key) {
    if (list.size() > rule.maxSize()) {
      throw new ConfigException(
          key + " has " + list.size() + " entries, but must be " + rule.range());
    }
    return List.copyOf(list);
  }
}

package dev.dcigen.runtime;

import dev.dcigen.runtime.internal.Unsettled;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks users' keys and lays them over earlier ones. */
final class ConfigMerge {
  private ConfigMerge() {}

  static Given.Keys group(
      ConfigSchema<?> schema, Given.Keys earlier, Map<?, ?> changes, String path) {
    Map<String, Given> merged = new LinkedHashMap<>(earlier.byName());
    for (Map.Entry<?, ?> change : changes.entrySet()) {
      KeyPath step = KeyPath.parse(String.valueOf(change.getKey()));
      Object value =
          step.rest() == null
              ? change.getValue()
              : Collections.singletonMap(step.rest(), change.getValue());
      KeyDefinition rule = schema.rule(path, step.name());
      String key = path + step.name();
      Given old = merged.get(step.name());
      if (!step.subscript().isEmpty()) {
        merged.put(step.name(), element(rule, old, step, value, key));
      } else if (value instanceof Unsettled unsettled) {
        merged.putIfAbsent(step.name(), new Given.Gap(unsettled));
      } else if (value == null) {
        merged.remove(step.name());
      } else {
        merged.put(
            step.name(), rule.isList() ? list(rule, value, key) : entry(rule, old, value, key));
      }
    }
    return new Given.Keys(merged);
  }

  private static Given entry(
      KeyDefinition rule, @Nullable Given old, @Nullable Object value, String key) {
    if (rule.group().isEmpty()) {
      return new Given.Value(rule.parse(key, value));
    }
    if (value instanceof ConfigValues.Holder holder) {
      value = holder.values.schema.spell(holder.values.given);
    }
    if (value instanceof Map<?, ?> changes) {
      return group(rule.group().get(), Given.Keys.of(old), changes, key + ".");
    }
    throw new ConfigException(
        Reason.MALFORMED, key, key + " is " + value + ", but must be " + rule.range());
  }

  private static Given list(KeyDefinition rule, Object value, String key) {
    List<?> entries = List.of(value);
    if (value instanceof List<?> given) {
      entries = given;
    } else if (value instanceof String text) {
      entries = text.isBlank() ? List.of() : List.of(text.split(",", -1));
    }
    List<Given> list = new ArrayList<>();
    for (Object entry : entries) {
      list.add(entry(rule, null, entry, key + "[" + list.size() + "]"));
    }
    return sized(rule, list, key);
  }

  private static Given element(
      KeyDefinition rule, @Nullable Given old, KeyPath step, @Nullable Object value, String key) {
    List<Given> list = new ArrayList<>(Given.Entries.of(old));
    int index = step.index();
    if (!rule.isList() || index < 0 || index > list.size()) {
      String why = rule.isList() ? " has " + list.size() + " entries so far" : " is not a list";
      throw new ConfigException(
          Reason.MALFORMED, key, "cannot set " + key + step.subscript() + ": " + key + why);
    }
    Given earlier = index < list.size() ? list.remove(index) : null;
    list.add(index, entry(rule, earlier, value, key + step.subscript()));
    return sized(rule, list, key);
  }

  private static Given sized(KeyDefinition rule, List<Given> list, String key) {
    if (list.size() > rule.maxSize()) {
      throw new ConfigException(
          Reason.OUT_OF_RANGE,
          key,
          key + " has " + list.size() + " entries, but must be " + rule.range());
    }
    return new Given.Entries(List.copyOf(list));
  }
}

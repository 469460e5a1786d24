package dev.dcigen.runtime;

import dev.dcigen.runtime.internal.KeyRule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** For generated code: the checked keys behind one immutable configuration. */
public final class ConfigValues {
  final ConfigSchema<?> schema;
  final Map<String, Object> given;
  private final String path;

  // Where a codec is being bound, the keys read so far: they explain each width.
  private final @Nullable Map<String, String> reads;

  ConfigValues(
      ConfigSchema<?> schema,
      Map<String, Object> given,
      String path,
      @Nullable Map<String, String> reads) {
    this.schema = schema;
    this.given = given;
    this.path = path;
    this.reads = reads;
  }

  /** The values behind a configuration. */
  public static ConfigValues of(Object config) {
    if (config instanceof Holder holder) {
      return holder.values;
    }
    throw new ConfigException(
        "a configuration must come from its generated builder or schema, and "
            + config
            + " does not");
  }

  /** Whether the key was given. */
  public boolean has(String name) {
    KeyRule rule = schema.rule(path, name);
    Object value = given.get(name);
    if (reads != null) {
      boolean plain = value != null && rule.group().isEmpty();
      reads.put(path + name, plain ? text(rule, get(name)) : value == null ? "not set" : "set");
    }
    return value != null;
  }

  /** The key's value or default. */
  public Object get(String name) {
    KeyRule rule = schema.rule(path, name);
    String key = path + name;
    Object value = given.get(name);
    if (value == null && rule.isList()) {
      value = List.of();
    }
    if (rule.group().isPresent()) {
      ConfigSchema<?> group = rule.group().get();
      if (!(value instanceof List<?> list)) {
        return group.create(new ConfigValues(group, ConfigMerge.keys(value), key + ".", reads));
      }
      List<Object> entries = new ArrayList<>();
      for (Object entry : list) {
        String prefix = key + "[" + entries.size() + "].";
        entries.add(group.create(new ConfigValues(group, ConfigMerge.keys(entry), prefix, reads)));
      }
      return Collections.unmodifiableList(entries);
    }
    if (value == null) {
      if (rule.defaultValue().isEmpty()) {
        throw new ConfigException(key + " is not set (" + rule.range() + ")", key);
      }
      value = rule.parse(key, rule.defaultValue());
    }
    if (reads != null) {
      reads.put(key, text(rule, value));
    }
    return value;
  }

  /** The value of a list key. */
  @SuppressWarnings("unchecked") // The schema and the accessor come from one declaration.
  public <E> List<E> list(String name) {
    return (List<E>) get(name);
  }

  private static String text(KeyRule rule, Object value) {
    return ConfigSchema.spell(rule, value).toString();
  }

  /** For generated code: the base class of immutable configurations. */
  public abstract static class Holder {
    /** The keys. */
    protected final ConfigValues values;

    /** Wraps checked keys. */
    protected Holder(ConfigValues values) {
      this.values = values;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
      return other instanceof Holder that
          && values.schema == that.values.schema
          && values.given.equals(that.values.given);
    }

    @Override
    public final int hashCode() {
      return values.given.hashCode();
    }

    @Override
    public final String toString() {
      return values.schema.type().getSimpleName() + values.schema.spell(values.given);
    }
  }
}

package dev.dcigen.runtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** For generated code: the checked keys behind one immutable configuration. */
public final class ConfigValues {
  final ConfigSchema<?> schema;
  final Given.Keys given;
  private final String path;

  // Where a codec is being bound, the keys read so far: they explain each width.
  private final @Nullable Map<String, String> reads;

  ConfigValues(
      ConfigSchema<?> schema, Given.Keys given, String path, @Nullable Map<String, String> reads) {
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
        Reason.MISMATCH,
        null,
        "a configuration must come from its generated builder or schema, and "
            + config
            + " does not");
  }

  /** Whether the key was given. */
  public boolean has(String name) {
    KeyDefinition rule = schema.rule(path, name);
    Given value = given.byName().get(name);
    if (value == null) {
      note(name, "not set");
    } else {
      note(name, rule.group().isPresent() ? "set" : value.spelt(rule));
    }
    return value != null;
  }

  /** The key's value or default. */
  public Object get(String name) {
    KeyDefinition rule = schema.rule(path, name);
    Given value = given.byName().get(name);
    if (rule.group().isPresent()) {
      return rule.isList() ? groups(rule, value) : group(rule, value, path + name);
    }
    if (value == null) {
      value = rule.isList() ? new Given.Entries(List.of()) : defaultOf(rule);
    }
    if (reads != null) {
      note(name, value.spelt(rule));
    }
    return plain(value);
  }

  private Given defaultOf(KeyDefinition rule) {
    String key = path + rule.name();
    if (rule.defaultValue().isEmpty()) {
      throw new ConfigException(key + " is not set (" + rule.range() + ")", key);
    }
    return new Given.Value(rule.parse(key, rule.defaultValue()));
  }

  private static Object plain(Given value) {
    return value instanceof Given.Value single
        ? single.value()
        : Given.Entries.of(value).stream().map(ConfigValues::plain).toList();
  }

  private Object group(KeyDefinition rule, @Nullable Given value, String key) {
    ConfigSchema<?> group = rule.group().orElseThrow();
    return group.create(new ConfigValues(group, Given.Keys.of(value), key + ".", reads));
  }

  private List<Object> groups(KeyDefinition rule, @Nullable Given value) {
    List<Object> entries = new ArrayList<>();
    for (Given entry : Given.Entries.of(value)) {
      entries.add(group(rule, entry, path + rule.name() + "[" + entries.size() + "]"));
    }
    return Collections.unmodifiableList(entries);
  }

  private void note(String name, Object value) {
    if (reads != null) {
      reads.put(path + name, value.toString());
    }
  }

  /** The value of a list key. */
  @SuppressWarnings("unchecked") // The schema and the accessor come from one declaration.
  public <E> List<E> list(String name) {
    return (List<E>) get(name);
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

package dev.dcigen.runtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** For generated code: the checked keys behind one immutable configuration. */
public final class ConfigValues {
  /** What {@link Watch#reads} has for a key that is needed and not set. */
  static final String GUESSED = "(missing)";

  /** A key's value, and its text in a file. */
  private record Read(Object value, String text) {}

  /** Follows the reading of keys while a codec is bound. */
  static final class Watch {
    // The keys read so far, which explain each width.
    final Map<String, String> reads = new LinkedHashMap<>();
    // Formulas read the same few keys again and again.
    private final Map<String, Read> known = new HashMap<>();
    // Whether any value may stand in for a missing one, and whether one did.
    boolean tolerant;
    boolean guessed;
  }

  final ConfigSchema<?> schema;
  final Given.Keys given;
  private final String path;

  // The schema that the reading code was compiled against, which this one extends.
  private final ConfigSchema<?> reader;
  private final @Nullable Watch watch;

  ConfigValues(ConfigSchema<?> schema, Given.Keys given, String path) {
    this(schema, given, path, schema, null);
  }

  private ConfigValues(
      ConfigSchema<?> schema,
      Given.Keys given,
      String path,
      ConfigSchema<?> reader,
      @Nullable Watch watch) {
    this.schema = schema;
    this.given = given;
    this.path = path;
    this.reader = reader;
    this.watch = watch;
  }

  /** The configuration, for code that was compiled against another schema. */
  Object seenBy(ConfigSchema<?> other, @Nullable Watch by) {
    return schema.create(new ConfigValues(schema, given, path, other, by));
  }

  /** The reader's key, if it is one that this configuration lacks or only shares a name with. */
  private @Nullable KeyDefinition foreign(String name) {
    if (reader.equals(schema)) {
      return null;
    }
    KeyDefinition own = schema.rules.get(name);
    KeyDefinition theirs = reader.rules.get(name);
    return own == null || (theirs != null && theirs.equals(own.namesake)) ? theirs : null;
  }

  private KeyDefinition rule(String name) {
    KeyDefinition foreign = foreign(name);
    return foreign != null ? foreign : schema.rule(path, name);
  }

  private @Nullable Given given(String name) {
    Given value = foreign(name) != null ? null : given.byName().get(name);
    if (value instanceof Given.Gap gap) {
      throw gap.refusal(path + name);
    }
    return value;
  }

  /** A file cannot say that a key is not settled, and leaving it out may have a meaning. */
  static void requireSettled(Given.Keys keys, String path) {
    keys.byName()
        .forEach(
            (name, value) -> {
              if (value instanceof Given.Gap gap) {
                throw gap.refusal(path + name);
              } else if (value instanceof Given.Keys group) {
                requireSettled(group, path + name + ".");
              }
            });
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
    KeyDefinition rule = rule(name);
    Given value = given(name);
    if (value == null) {
      note(name, "not set");
    } else {
      note(name, rule.group().isPresent() ? "set" : value.spelt(rule));
    }
    return value != null;
  }

  /** The key's value or default. */
  public Object get(String name) {
    Read known = watch == null ? null : watch.known.get(keyOf(name));
    if (known != null) {
      note(name, known.text());
      return known.value();
    }
    KeyDefinition rule = rule(name);
    Given value = given(name);
    if (rule.group().isPresent()) {
      return rule.isList() ? groups(rule, value) : group(rule, value, path + name);
    }
    if (value == null
        && watch != null
        && watch.tolerant
        && !rule.isList()
        && rule.defaultValue().isEmpty()) {
      watch.guessed = true;
      note(name, GUESSED);
      return rule.anyValue();
    }
    if (value == null) {
      value = rule.isList() ? new Given.Entries(List.of()) : defaultOf(rule);
    }
    Object plain = plain(value);
    if (watch != null) {
      Read read = new Read(plain, value.spelt(rule).toString());
      watch.known.put(keyOf(name), read);
      note(name, read.text());
    }
    return plain;
  }

  private Given defaultOf(KeyDefinition rule) {
    Given known = rule.parsedDefault;
    if (known != null) {
      return known;
    }
    String key = path + rule.name();
    if (rule.defaultValue().isEmpty()) {
      throw new ConfigException(key + " is not set (" + rule.range() + ")", key);
    }
    Given parsed = new Given.Value(rule.parse(key, rule.defaultValue()));
    rule.parsedDefault = parsed;
    return parsed;
  }

  private static Object plain(Given value) {
    return value instanceof Given.Value single
        ? single.value()
        : Given.Entries.of(value).stream().map(ConfigValues::plain).toList();
  }

  private Object group(KeyDefinition rule, @Nullable Given value, String key) {
    ConfigSchema<?> group = rule.group().orElseThrow();
    ConfigSchema<?> expected = reader.rules.getOrDefault(rule.name(), rule).group().orElse(group);
    return group.create(new ConfigValues(group, Given.Keys.of(value), key + ".", expected, watch));
  }

  private List<Object> groups(KeyDefinition rule, @Nullable Given value) {
    List<Object> entries = new ArrayList<>();
    for (Given entry : Given.Entries.of(value)) {
      entries.add(group(rule, entry, path + rule.name() + "[" + entries.size() + "]"));
    }
    return Collections.unmodifiableList(entries);
  }

  private void note(String name, Object value) {
    if (watch != null) {
      watch.reads.put(keyOf(name), value.toString());
    }
  }

  private String keyOf(String name) {
    return path.isEmpty() ? name : path + name;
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

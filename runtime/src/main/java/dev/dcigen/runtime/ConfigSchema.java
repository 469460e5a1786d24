package dev.dcigen.runtime;

import dev.dcigen.runtime.internal.KeyRule;
import dev.dcigen.runtime.internal.Suggestions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a configuration interface, and binding by name. The generated {@code
 * ImmutableFoo.schema()} gives the one for {@code Foo}.
 *
 * <p>In a map, a group is a nested map or a prefix ({@code downlink.activeBwpSize}), and a list is
 * a list, text with commas, or an index ({@code coresets[0].id}). A value has its Java type or is
 * its spelling. Null removes a key.
 *
 * @param <T> the configuration interface
 */
public abstract class ConfigSchema<T> {
  final Map<String, KeyDefinition> rules = new LinkedHashMap<>();
  private final Class<T> type;
  private final Sources sources;
  private final Set<ConfigSchema<?>> checkedReaders = ConcurrentHashMap.newKeySet();
  private @Nullable ConfigSchema<?> base;

  /** For generated code. */
  protected ConfigSchema(Class<T> type) {
    this.type = type;
    this.sources = new Sources(type);
  }

  /** For generated code: starts with the keys of the configuration that this one extends. */
  protected final void inherit(ConfigSchema<?> base) {
    this.base = base;
    rules.putAll(base.rules);
  }

  /** For generated code: what else the keys were copied from. */
  protected final Sources copiedFrom() {
    return sources;
  }

  /** For generated code: declares the next key. */
  protected final KeyDefinition declare(String name, String description) {
    KeyDefinition inherited = rules.get(name);
    KeyDefinition rule = redeclare(name, description);
    if (inherited != null && base != null) {
      rule.namesake = inherited;
      Warnings.log(
          Stale.namesakes(
              type,
              base.type,
              name,
              "which its tables read as not set, and other code as this one"));
    }
    return rule;
  }

  /** For generated code: declares an inherited key again. */
  protected final KeyDefinition redeclare(String name, String description) {
    KeyDefinition rule = new KeyDefinition(name, description);
    rules.put(name, rule);
    return rule;
  }

  /** For code that 0.1.0 generated: declares the next key. */
  protected final KeyRule key(String name, String description) {
    // A key that 0.1.0 did not have has a body.
    boolean later =
        base != null
            && Stream.of(base.type.getMethods())
                .anyMatch(getter -> getter.getName().equals(name) && getter.isDefault());
    return new KeyRule(later ? declare(name, description) : redeclare(name, description));
  }

  /** For generated code: wraps checked values. */
  protected abstract T create(ConfigValues values);

  /** For generated code: refuses a configuration that fails a requirement. */
  protected void check(T config) {}

  /** The schema that a configuration was built with. */
  public static ConfigSchema<?> of(Object config) {
    return ConfigValues.of(config).schema;
  }

  /** The configuration interface. */
  public final Class<T> type() {
    return type;
  }

  /** The keys, in declaration order. */
  public final List<ConfigKey> keys() {
    return List.copyOf(rules.values());
  }

  /**
   * Builds a configuration.
   *
   * @throws ConfigException if a key is unknown or its value is out of range
   */
  public final T bind(Map<String, ?> keys) {
    return bind(List.of(keys));
  }

  /**
   * Builds a configuration from several maps. Later keys override earlier ones, lists as a whole.
   */
  public final T bind(List<? extends Map<String, ?>> layers) {
    Given.Keys given = Given.Keys.NONE;
    for (Map<String, ?> layer : layers) {
      given = ConfigMerge.group(this, given, layer, "");
    }
    return checked(given, "");
  }

  /**
   * Runs something that reads keys of this schema, so that one refusal lists all that it lacks.
   *
   * <pre>{@code
   * schema.listingMissingKeys(more -> table.bind(schema.with(config, more)));
   * }</pre>
   *
   * @param attempt takes further keys to lay over its own. It runs once with none and, if a key is
   *     missing, again with trial values, so it must have no side effect
   * @return the result of that first run
   * @throws ConfigException with {@link ConfigException#missingKeys}, if a key is missing
   */
  public final <R> R listingMissingKeys(Function<Map<String, Object>, R> attempt) {
    try {
      return attempt.apply(Map.of());
    } catch (ConfigException e) {
      throw e.missingKey().isPresent() ? new KeySearch(this, attempt).complete(e) : e;
    }
  }

  /** A copy with some keys changed. A configuration that extends {@code T} keeps its own keys. */
  public final T with(T config, Map<String, ?> changes) {
    ConfigValues values = ConfigValues.of(config);
    return type.cast(
        values.schema.checked(ConfigMerge.group(values.schema, values.given, changes, ""), ""));
  }

  /** The keys that were given, as nested maps and lists that {@link #bind(Map)} reads. */
  public final Map<String, Object> toMap(T config) {
    ConfigValues values = ConfigValues.of(config);
    ConfigValues.requireSettled(values.given, "");
    return values.schema.spell(values.given);
  }

  /** Whether a key such as {@code uplink.maxRank} was given. A default does not count. */
  public final boolean has(T config, String key) {
    return isGiven(config, key);
  }

  private static boolean isGiven(Object config, String key) {
    ConfigValues values = ConfigValues.of(config);
    KeyPath step = KeyPath.parse(key);
    if (step.subscript().isEmpty() && step.rest() == null) {
      return values.has(key);
    }
    KeyDefinition rule = values.schema.rule("", step.name());
    if (rule.isList() != (step.index() >= 0) || (step.rest() != null && rule.group().isEmpty())) {
      throw new ConfigException(
          Reason.UNKNOWN_NAME,
          key,
          "unknown key " + key + "; " + step.name() + " is " + rule.range());
    }
    Object next = values.get(step.name());
    if (next instanceof List<?> entries) {
      if (step.index() >= entries.size()) {
        return false;
      }
      next = entries.get(step.index());
    }
    return step.rest() == null || isGiven(next, step.rest());
  }

  final KeyDefinition rule(String path, String name) {
    KeyDefinition rule = rules.get(name);
    if (rule == null) {
      List<String> known = new ArrayList<>();
      listKeys("", known);
      throw new ConfigException(
          Reason.UNKNOWN_NAME,
          path + name,
          "unknown key "
              + path
              + name
              + "; the nearest is "
              + path
              + Suggestions.nearest(name, known));
    }
    return rule;
  }

  private void listKeys(String prefix, List<String> known) {
    for (KeyDefinition rule : rules.values()) {
      known.add(prefix + rule.name());
      if (rule.group().isPresent() && !rule.isList()) {
        rule.group().get().listKeys(prefix + rule.name() + ".", known);
      }
    }
  }

  private T checked(Given.Keys given, String path) {
    for (Map.Entry<String, Given> entry : given.byName().entrySet()) {
      ConfigSchema<?> group = rule(path, entry.getKey()).group().orElse(null);
      if (group != null && entry.getValue() instanceof Given.Entries entries) {
        for (int i = 0; i < entries.list().size(); i++) {
          group.checked(
              Given.Keys.of(entries.list().get(i)), path + entry.getKey() + "[" + i + "].");
        }
      } else if (group != null) {
        group.checked(Given.Keys.of(entry.getValue()), path + entry.getKey() + ".");
      }
    }
    ConfigValues values = new ConfigValues(this, given, path);
    checkRequirements(values);
    return create(values);
  }

  /** The base's requirements are checked as they are now, beside the copies of them. */
  private void checkRequirements(ConfigValues values) {
    sources.check();
    try {
      check(type.cast(values.seenBy(this, null)));
    } catch (IncompatibleClassChangeError e) {
      // Code of 0.1.0 throws it where the text of a refusal shows an enum's later constant.
      Class<?> source = base == null ? type : base.type;
      throw Stale.of(type, source, null, "its requirements do not know a value that is given");
    }
    if (base != null) {
      base.checkRequirements(values);
    }
  }

  /** Refuses this schema for tables that read another, if it is out of date. */
  final void checkFor(ConfigSchema<?> reader) {
    if (!checkedReaders.contains(reader)) {
      ConfigCheck.run(reader, this);
      checkedReaders.add(reader);
    }
  }

  final Map<String, Object> spell(Given.Keys given) {
    Map<String, Object> spelt = new LinkedHashMap<>();
    for (KeyDefinition rule : rules.values()) {
      Given value = given.byName().get(rule.name());
      if (value != null) {
        spelt.put(rule.name(), value.spelt(rule));
      }
    }
    return spelt;
  }
}

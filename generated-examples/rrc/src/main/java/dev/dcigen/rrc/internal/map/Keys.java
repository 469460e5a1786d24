package dev.dcigen.rrc.internal.map;

import dev.dcigen.rrc.Source;
import dev.dcigen.rrc.internal.Node;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.Reason;
import dev.dcigen.runtime.internal.Unsettled;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects the keys of one group, each with its source. An absent parameter sets nothing. */
public final class Keys {
  private final String prefix;
  private final Map<String, Object> values;
  private final Map<String, Source> sources;
  private final Set<String> warnings;
  private final List<ConfigException> gaps;

  public Keys() {
    this(
        "", new LinkedHashMap<>(), new LinkedHashMap<>(), new LinkedHashSet<>(), new ArrayList<>());
  }

  private Keys(
      String prefix,
      Map<String, Object> values,
      Map<String, Source> sources,
      Set<String> warnings,
      List<ConfigException> gaps) {
    this.prefix = prefix;
    this.values = values;
    this.sources = sources;
    this.warnings = warnings;
    this.gaps = gaps;
  }

  Keys group(String name) {
    return new Keys(prefix + name + ".", values, sources, warnings, gaps);
  }

  /** The keys of one entry of a list, whose warnings are among these. */
  public Keys entry() {
    return new Keys("", new LinkedHashMap<>(), new LinkedHashMap<>(), warnings, gaps);
  }

  /** The keys of an {@link #entry}, as its list holds them. */
  Map<String, Object> values() {
    return nest(values);
  }

  /** Sets a list of {@link #entry entries}, whose keys keep their sources. */
  public void entries(String key, List<Keys> entries, Node from) {
    put(key, entries.stream().map(Keys::values).toList(), from);
    for (int i = 0; i < entries.size(); i++) {
      String entry = prefix + key + "[" + i + "].";
      entries.get(i).sources.forEach((name, source) -> sources.put(entry + name, source));
    }
  }

  void remove(String... keys) {
    for (String key : keys) {
      values.remove(prefix + key);
      sources.remove(prefix + key);
    }
  }

  /** Sets a key, even where it stands for the absence of {@code from}. */
  public void put(String key, Object value, Node from) {
    values.put(prefix + key, value);
    sources.remove(prefix + key);
    if (from.exists()) {
      sources.put(prefix + key, from.source());
    }
  }

  /** Sets a flag where the parameter is present. */
  public void flag(String key, Node from) {
    flag(key, from, from.exists());
  }

  public void flag(String key, Node from, boolean value) {
    if (value) {
      put(key, true, from);
    }
  }

  public void integer(String key, Node from) {
    if (from.exists()) {
      put(key, from.integer(), from);
    }
  }

  /** Sets the number in a name such as {@code n4}. */
  public void number(String key, Node from) {
    if (from.exists()) {
      put(key, from.number(), from);
    }
  }

  void word(String key, Node from, String... allowed) {
    if (from.exists()) {
      put(key, from.oneOf(allowed), from);
    }
  }

  /** Sets the number of entries in a list. */
  public void count(String key, Node list) {
    if (list.exists()) {
      put(key, list.children().size(), list);
    }
  }

  public void integers(String key, Node list) {
    if (list.exists()) {
      put(key, list.children().stream().map(Node::integer).toList(), list);
    }
  }

  /** Marks a key that the dumps cannot tell, so that whatever reads it is refused. */
  void unsettled(String key, ConfigException refusal) {
    put(key, new Unsettled(String.valueOf(refusal.getMessage())), Node.ABSENT);
    gaps.add(refusal);
  }

  public void warn(Node where, String sentence) {
    warnings.add(where.say(sentence));
  }

  /** The keys with the user's settings over them. */
  public Mapping finish(Map<String, ?> settings) {
    settings.forEach(this::override);
    return new Mapping(
        nest(values),
        Collections.unmodifiableMap(sources),
        List.copyOf(warnings),
        List.copyOf(gaps));
  }

  private void override(String key, Object value) {
    if (value instanceof Map<?, ?> group && !group.isEmpty()) {
      group.forEach((name, member) -> override(key + "." + name, member));
    } else if (!(value instanceof Map<?, ?>)
        || values.keySet().stream().noneMatch(k -> k.startsWith(key + "."))) {
      put(key, value, Node.ABSENT);
      sources.keySet().removeIf(entry -> entry.startsWith(key + "["));
    }
  }

  private static Map<String, Object> nest(Map<String, Object> dotted) {
    Map<String, Object> result = new LinkedHashMap<>();
    Map<String, Map<String, Object>> groups = new LinkedHashMap<>();
    dotted.forEach(
        (key, value) -> {
          int dot = key.indexOf('.');
          if (dot < 0) {
            result.put(key, value);
          } else {
            groups
                .computeIfAbsent(key.substring(0, dot), name -> new LinkedHashMap<>())
                .put(key.substring(dot + 1), value);
          }
        });
    groups.forEach(
        (name, members) -> {
          Object clash = result.put(name, nest(members));
          if (clash != null && !(clash instanceof Map<?, ?>)) {
            throw new ConfigException(
                Reason.MALFORMED, name, name + " is given both as a value and as a group of keys.");
          }
        });
    return Collections.unmodifiableMap(result);
  }
}

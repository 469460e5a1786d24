package dev.dcigen.processor.plan;

import dev.dcigen.processor.declared.Text;
import dev.dcigen.processor.model.ConfigModel;
import dev.dcigen.processor.model.Key;
import dev.dcigen.processor.model.Requirement;
import dev.dcigen.processor.model.Type;
import dev.dcigen.processor.report.Problem;
import dev.dcigen.processor.report.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A pinned configuration: the keys of one group, read from {@code key=value} entries. */
final class Settings {
  private static final Pattern STEP = Pattern.compile("([^.\\[\\]]+)(?:\\[(\\d{1,4})])?");

  private final ConfigModel config;
  private final String path;
  private final Map<String, Object> given = new LinkedHashMap<>();

  Settings(ConfigModel config, String path) {
    this.config = config;
    this.path = path;
  }

  /** Sets a key. A group that is given without any key has the value "{}". */
  void set(String name, String value, Text entry) {
    int dot = name.indexOf('.');
    Matcher step = STEP.matcher(dot < 0 ? name : name.substring(0, dot));
    if (!step.matches()) {
      throw entry.source().fault(Problem.PIN_ENTRY, entry.value());
    }
    Key key =
        config
            .key(step.group(1))
            .orElseThrow(
                () ->
                    entry
                        .source()
                        .fault(
                            Problem.UNKNOWN_NAME,
                            "the key " + path + step.group(1),
                            Spelling.suggest(step.group(1), names(config, true))));
    boolean isList = key.type() instanceof Type.ListOf;
    boolean isGroup = key.entryType() instanceof Type.Group;
    if ((step.group(2) != null) != (isList && isGroup)
        || (dot >= 0 ? !isGroup : isGroup && !value.equals("{}"))) {
      throw entry.source().fault(Problem.PIN_ENTRY, entry.value());
    }
    if (isGroup) {
      Settings group =
          isList
              ? element(key, Integer.parseInt(step.group(2)), entry)
              : (Settings) given.computeIfAbsent(key.name(), unused -> group(key, ""));
      if (dot >= 0) {
        group.set(name.substring(dot + 1), value, entry);
      }
    } else if (isList) {
      given.put(
          key.name(),
          (value.isEmpty() ? Stream.<String>empty() : Stream.of(value.split(",", -1)))
              .map(item -> parse(key, item.strip(), entry))
              .toList());
    } else {
      given.put(key.name(), parse(key, value, entry));
    }
    if (given.get(key.name()) instanceof List<?> list && list.size() > key.maxSize()) {
      throw entry
          .source()
          .fault(
              Problem.BAD_VALUE,
              "the length of " + path + key.name(),
              list.size(),
              "at most " + key.maxSize());
    }
  }

  private Settings element(Key key, int index, Text entry) {
    List<Object> list = new ArrayList<>((List<?>) get(key));
    if (index > list.size()) {
      throw entry.source().fault(Problem.PIN_ENTRY, entry.value());
    }
    if (index == list.size()) {
      list.add(group(key, "[" + index + "]"));
    }
    given.put(key.name(), list);
    return (Settings) list.get(index);
  }

  private Settings group(Key key, String index) {
    return new Settings(config.group(key), path + key.name() + index + ".");
  }

  private Object parse(Key key, String value, Text entry) {
    return key.parse(value)
        .orElseThrow(
            () -> entry.source().fault(Problem.BAD_VALUE, path + key.name(), value, key.allowed()));
  }

  private static List<String> names(ConfigModel config, boolean withGroups) {
    List<String> names = new ArrayList<>();
    for (Key key : config.keys()) {
      names.add(key.name());
      if (withGroups && key.type() instanceof Type.Group) {
        names(config.group(key), false).forEach(name -> names.add(key.name() + "." + name));
      }
    }
    return names;
  }

  boolean has(Key key) {
    return given.containsKey(key.name());
  }

  /** The value or default: an Integer, a Boolean, an enum constant's name, Settings, or a list. */
  Object get(Key key) {
    Object value = given.get(key.name());
    if (value != null) {
      return value;
    } else if (key.type() instanceof Type.ListOf) {
      return List.of();
    } else if (key.type() instanceof Type.Group) {
      return group(key, "");
    }
    return key.parse(
            key.orElse().isEmpty() && key.type() == Type.Simple.BOOLEAN ? "false" : key.orElse())
        .orElseThrow(
            () ->
                new BadSetting(
                    "it needs "
                        + path
                        + key.name()
                        + " ("
                        + key.allowed()
                        + "); add it to config"));
  }

  /** Refuses a configuration that building it at run time would refuse. */
  void checkRequirements() {
    for (Object value : given.values()) {
      (value instanceof List<?> list ? list : List.of(value))
          .stream()
              .filter(Settings.class::isInstance)
              .forEach(group -> ((Settings) group).checkRequirements());
    }
    for (Requirement requirement : config.requirements()) {
      new Evaluator(this, null)
          .failure(requirement)
          .ifPresent(
              reason -> {
                throw new BadSetting(reason);
              });
    }
  }
}

package dev.dcigen.runtime;

import dev.dcigen.runtime.internal.Unsettled;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What was given for a key, after checking. Nothing in it is changed later. */
sealed interface Given {
  /** A number, a flag or an enum's constant. */
  record Value(Object value) implements Given {}

  /** What a source of keys could not tell. */
  record Gap(Unsettled value) implements Given {
    ConfigException refusal(String key) {
      return new ConfigException(value.cause(), key);
    }
  }

  /** The entries of a list. */
  record Entries(List<Given> list) implements Given {
    static List<Given> of(@Nullable Given given) {
      return given instanceof Entries entries ? entries.list : List.of();
    }
  }

  /** The keys of a group, or of a whole configuration. */
  record Keys(Map<String, Given> byName) implements Given {
    static final Keys NONE = new Keys(Map.of());

    static Keys of(@Nullable Given given) {
      return given instanceof Keys keys ? keys : NONE;
    }
  }

  /** The plain maps, lists and values that a configuration file has for this. */
  default Object spelt(KeyDefinition key) {
    if (this instanceof Value single) {
      return key.spell(single.value());
    } else if (this instanceof Gap gap) {
      return gap.value();
    } else if (this instanceof Keys keys) {
      return key.group().orElseThrow().spell(keys);
    }
    List<Object> entries = new ArrayList<>();
    Entries.of(this).forEach(entry -> entries.add(entry.spelt(key)));
    return entries;
  }
}

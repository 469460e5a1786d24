package dev.dcigen.processor.check;

import dev.dcigen.processor.model.ConfigModel;
import dev.dcigen.processor.model.Key;
import dev.dcigen.processor.model.Range;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The widest form of each key in a configuration. A formula may reach a group by a type that the
 * group extends, and then gets values that this type's key does not have.
 */
final class WidestKeys {
  private final Map<Key, List<Key>> wider = new HashMap<>();

  /** For a table's configuration, if it has one. */
  WidestKeys(@Nullable ConfigModel config) {
    if (config != null) {
      add(config);
    }
  }

  private void add(ConfigModel config) {
    for (Key key : config.keys()) {
      for (Key narrower = key.widens(); narrower != null; narrower = narrower.widens()) {
        wider.computeIfAbsent(narrower, unused -> new ArrayList<>()).add(key);
      }
    }
    config.groups().values().forEach(this::add);
  }

  Range range(Key key) {
    return widerThan(key).map(Key::range).reduce(key.range(), Range::union);
  }

  int maxSize(Key key) {
    return widerThan(key).map(Key::maxSize).reduce(key.maxSize(), Math::max);
  }

  private Stream<Key> widerThan(Key key) {
    return wider.getOrDefault(key, List.of()).stream();
  }
}

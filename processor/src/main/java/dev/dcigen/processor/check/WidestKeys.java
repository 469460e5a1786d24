package dev.dcigen.processor.check;

import dev.dcigen.processor.model.ConfigModel;
import dev.dcigen.processor.model.Expr;
import dev.dcigen.processor.model.Key;
import dev.dcigen.processor.model.Range;
import dev.dcigen.processor.model.Type;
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
  // Without the keys of lists' entries, which a group that is a key of its own cannot be.
  private final Map<Key, List<Key>> widerOutsideLists = new HashMap<>();

  /** For a table's configuration, if it has one. */
  WidestKeys(@Nullable ConfigModel config) {
    if (config != null) {
      add(config, false);
    }
  }

  private void add(ConfigModel config, boolean isEntry) {
    for (Key key : config.keys()) {
      for (Key narrower = key.widens(); narrower != null; narrower = narrower.widens()) {
        wider.computeIfAbsent(narrower, unused -> new ArrayList<>()).add(key);
        if (!isEntry) {
          widerOutsideLists.computeIfAbsent(narrower, unused -> new ArrayList<>()).add(key);
        }
      }
      ConfigModel group = config.groups().get(key.name());
      if (group != null) {
        add(group, key.type() instanceof Type.ListOf);
      }
    }
  }

  /** The values of a key, as read from the group that the expression gives. */
  Range range(Expr.KeyOf read) {
    if (mayBeEntry(read.group())) {
      return range(read.key());
    }
    return widerOutsideLists.getOrDefault(read.key(), List.of()).stream()
        .map(Key::range)
        .reduce(read.key().range(), Range::union);
  }

  private static boolean mayBeEntry(Expr group) {
    if (group instanceof Expr.Defined e) {
      return mayBeEntry(e.body());
    } else if (group instanceof Expr.FormulaOf e) {
      return mayBeEntry(e.formula().body());
    } else if (group instanceof Expr.Conditional e) {
      return mayBeEntry(e.then()) || mayBeEntry(e.otherwise());
    }
    return !(group instanceof Expr.KeyOf key) || key.type() instanceof Type.ListOf;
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

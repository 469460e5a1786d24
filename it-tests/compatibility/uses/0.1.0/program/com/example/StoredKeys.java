package com.example;

import static com.example.Results.print;

import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.ImmutableCellConfig;
import dev.dcigen.nr.csi.ImmutableCsiConfig;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.ConfigKey;
import dev.dcigen.runtime.ConfigSchema;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Every key with its default and the values that it takes, as a stored file may hold any of them.
 */
final class StoredKeys {
  /** Of a longer range only the start is tried. */
  private static final int LARGEST_TRIED = 2500;

  private static final Pattern WORD = Pattern.compile("[\\w.-]+");

  private StoredKeys() {}

  static void run() throws IOException {
    ConfigSchema<CellConfig> cell = ImmutableCellConfig.schema();
    print("stored", cell.toMap(Stored.read(cell, "cell.json", "other-formats.json")));

    Set<Class<?>> seen = new HashSet<>();
    printKeys(cell, seen);
    printKeys(ImmutableCsiConfig.schema(), seen);
    printKeys(ImmutableBeamConfig.schema(), seen);
  }

  private static void printKeys(ConfigSchema<?> schema, Set<Class<?>> seen) {
    if (!seen.add(schema.type())) {
      return;
    }
    for (ConfigKey key : schema.keys()) {
      String name = schema.type().getSimpleName() + "." + key.name();
      print(name + ".isList", key.isList());
      if (!key.defaultValue().isEmpty()) {
        print(name + ".default", key.defaultValue());
      }
      if (key.group().isPresent()) {
        print(name + ".group", key.group().get().type().getSimpleName());
        printKeys(key.group().get(), seen);
      } else {
        candidates(key).forEach(value -> printIfTaken(name, schema, key, value));
      }
    }
  }

  private static <T> void printIfTaken(
      String name, ConfigSchema<T> schema, ConfigKey key, String value) {
    try {
      T config = schema.bind(Map.of(key.name(), key.isList() ? List.of(value) : value));
      print(name + ".takes." + value, String.valueOf(schema.toMap(config).get(key.name())));
    } catch (ConfigException refused) {
      // Nothing is printed, since a later release may take more.
    }
  }

  /** The words of the key's range, and the numbers up to the largest among them. */
  private static Stream<String> candidates(ConfigKey key) {
    List<String> words = WORD.matcher(key.range()).results().map(MatchResult::group).toList();
    int largest =
        words.stream()
            .filter(word -> word.matches("\\d+"))
            .mapToInt(Integer::parseInt)
            .max()
            .orElse(0);
    Stream<String> numbers =
        IntStream.rangeClosed(-1, Math.min(largest, LARGEST_TRIED)).mapToObj(String::valueOf);
    Stream<String> names = words.stream().filter(word -> !word.matches("-?\\d+"));
    return Stream.of(numbers, names, Stream.of("true")).flatMap(values -> values).distinct();
  }
}

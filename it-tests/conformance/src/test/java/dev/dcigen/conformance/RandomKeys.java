package dev.dcigen.conformance;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.ConfigKey;
import dev.dcigen.runtime.ConfigSchema;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Draws configurations from a schema's own ranges, so that a new key takes part at once. */
final class RandomKeys {
  private static final Pattern LIST = Pattern.compile("a list of up to (\\d+), each (.*)");
  private static final Pattern NOT_IN_A_SET =
      Pattern.compile(
          "(format|multi|second|dynamicTransform|maxCodeBlock|codebookType|srsResourceP|twoPanels).*");
  private static final List<String> UP_TO_4 =
      List.of("srsPorts", "srsResources", "maxRank", "maxMimoLayers");
  private static final int LONGEST_LIST = 5;
  private static final int MOST_ATTEMPTS = 10;

  private final Random random;

  RandomKeys(Random random) {
    this.random = random;
  }

  /** Keys that meet the schema's own requirements. A table may still refuse them. */
  Map<String, Object> of(ConfigSchema<?> schema) {
    for (int attempt = 1; ; attempt++) {
      Map<String, Object> keys = inRange(schema);
      try {
        schema.bind(keys);
        return keys;
      } catch (ConfigException refused) {
        if (attempt == MOST_ATTEMPTS) {
          return keys;
        }
      }
    }
  }

  private Map<String, Object> inRange(ConfigSchema<?> schema) {
    Map<String, Object> keys = new LinkedHashMap<>();
    for (ConfigKey key : schema.keys()) {
      // A width may need a key that has no default, so those are seldom left out.
      if (random.nextInt(key.defaultValue().isEmpty() ? 12 : 4) > 0
          && !key.name().matches("format[01]_3")) {
        keys.put(key.name(), key.isList() ? list(key) : value(key, key.range()));
      }
    }
    keys.remove("rbgSize", "config3");
    return keys;
  }

  /** Keys for format0_3 or format1_3, whose requirements chance would seldom meet. */
  Map<String, Object> ofCellSet(ConfigSchema<?> schema) {
    Map<String, Object> keys = new LinkedHashMap<>();
    int cells = random.nextInt(2, 5);
    for (ConfigKey key : schema.keys()) {
      keys.put(
          key.name(),
          switch (key.name()) {
            case "cells" ->
                Stream.generate(() -> cell(key.group().orElseThrow())).limit(cells).toList();
            case "combinations" ->
                Stream.generate(() -> Map.of("cells", random.ints(2, 0, cells).boxed().toList()))
                    .limit(random.nextInt(6))
                    .toList();
            default -> value(key, key.range());
          });
    }
    return keys;
  }

  private Map<String, Object> cell(ConfigSchema<?> schema) {
    Map<String, Object> keys = new LinkedHashMap<>();
    for (ConfigKey key : schema.keys()) {
      if (!NOT_IN_A_SET.matcher(key.name()).matches()) {
        Object value = key.isList() ? list(key) : value(key, key.range());
        boolean tooMany = UP_TO_4.contains(key.name()) && Integer.parseInt(value.toString()) > 4;
        keys.put(key.name(), tooMany ? 4 : value);
      }
    }
    return keys;
  }

  private List<Object> list(ConfigKey key) {
    Matcher range = LIST.matcher(key.range());
    assertWithMessage(key.range()).that(range.matches()).isTrue();
    int longest = Math.min(Integer.parseInt(range.group(1)), LONGEST_LIST);
    int size = random.nextInt(3) == 0 ? 0 : 1 + random.nextInt(1 + random.nextInt(longest));
    return Stream.generate(() -> value(key, range.group(2))).limit(size).toList();
  }

  private Object value(ConfigKey key, String range) {
    if (key.group().isPresent()) {
      return of(key.group().get());
    }
    if (range.startsWith("one of ")) {
      String[] values = range.substring("one of ".length()).split(", ", -1);
      return values[random.nextInt(values.length)];
    }
    String[] ends = range.split(" to ", -1);
    int min = Integer.parseInt(ends[0]);
    int max = Integer.parseInt(ends[1]);
    return switch (random.nextInt(6)) {
      case 0 -> min;
      case 1 -> max;
      default -> random.nextInt(min, max + 1);
    };
  }
}

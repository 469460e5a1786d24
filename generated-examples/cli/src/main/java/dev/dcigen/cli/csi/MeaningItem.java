package dev.dcigen.cli.csi;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One object among the meanings of a report, as their JSON form has it. */
record MeaningItem(Map<?, ?> members) {
  private static final String BOUND = "bound";

  /** The keys of a level, with how it is written. Its bound is a key beside it. */
  private static final Map<String, String> LEVELS =
      Map.of("rsrpDbm", "%s dBm", "sinrDb", "%s dB", "cqi", "CQI %s");

  private static final Map<String, String> SIGNS =
      Map.of("below", "< ", "atMost", "<= ", "atLeast", ">= ");

  /** The objects of a list; none if it is anything else. */
  static List<MeaningItem> listed(@Nullable Object value) {
    if (value instanceof List<?> list && list.stream().allMatch(Map.class::isInstance)) {
      return list.stream().map(item -> new MeaningItem((Map<?, ?>) item)).toList();
    }
    return List.of();
  }

  /** The keys that have a text of their own. */
  List<String> keys() {
    return members.keySet().stream()
        .map(String::valueOf)
        .filter(key -> !key.equals(BOUND))
        .toList();
  }

  int number(String key) {
    return members.get(key) instanceof Integer number ? number : 0;
  }

  /** A member as text, which is empty where there is none. */
  String text(String key) {
    Object value = members.get(key);
    if (value == null) {
      return "";
    }
    if (LEVELS.containsKey(key)) {
      return SIGNS.getOrDefault(String.valueOf(members.get(BOUND)), "") + value;
    }
    return key.equals("amplitude") && value instanceof Number number
        ? String.format(Locale.ROOT, "%.4f", number.doubleValue())
        : plain(value);
  }

  /** The level with its unit, if the object has one. */
  Optional<String> level() {
    return keys().stream()
        .filter(LEVELS::containsKey)
        .findFirst()
        .map(key -> LEVELS.getOrDefault(key, "%s").replace("%s", text(key)));
  }

  private String tuple() {
    return keys().stream().map(this::text).collect(Collectors.joining(", ", "(", ")"));
  }

  /** What the tuples of a member hold, as in {@code (n1, n2)}, if it is a list of objects. */
  Optional<String> legend(String key) {
    return listed(members.get(key)).stream()
        .findFirst()
        .map(item -> "(" + String.join(", ", item.keys()) + ")");
  }

  /** A value on one line: numbers have at most four decimals, and objects are tuples. */
  static String plain(@Nullable Object value) {
    if (!listed(value).isEmpty()) {
      return listed(value).stream().map(MeaningItem::tuple).collect(Collectors.joining(" "));
    }
    if (value instanceof List<?> list) {
      return list.stream().map(MeaningItem::plain).collect(Collectors.joining(", ", "[", "]"));
    }
    return value instanceof Double number
        ? String.format(Locale.ROOT, "%.4f", number).replaceFirst("\\.?0+$", "")
        : String.valueOf(value);
  }
}

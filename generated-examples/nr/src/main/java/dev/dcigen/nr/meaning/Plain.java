package dev.dcigen.nr.meaning;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.StringJoiner;

/** A meaning too simple for a type of its own, and the helpers that all meanings print with. */
record Plain(String text, Map<String, Object> values) implements Meaning {
  static Plain of(String text, Object... keysAndValues) {
    return new Plain(text, map(keysAndValues));
  }

  @Override
  public Map<String, Object> toMap() {
    return values;
  }

  /** An ordered map, without the keys whose value is an empty {@link OptionalInt}. */
  static Map<String, Object> map(Object... keysAndValues) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      String key = (String) keysAndValues[i];
      if (!(keysAndValues[i + 1] instanceof OptionalInt optional)) {
        map.put(key, keysAndValues[i + 1]);
      } else if (optional.isPresent()) {
        map.put(key, optional.getAsInt());
      }
    }
    return Collections.unmodifiableMap(map);
  }

  /** "1 layer", "2 layers". */
  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** "RB 4", "RBs 4-9". */
  static String span(String noun, int start, int length) {
    return length == 1 ? noun + " " + start : noun + "s " + start + "-" + (start + length - 1);
  }

  /** "port 3", "ports 0,1,4-6", "no ports". */
  static String list(String noun, List<Integer> numbers) {
    if (numbers.isEmpty()) {
      return "no " + noun + "s";
    }
    StringJoiner text = new StringJoiner(",", noun + (numbers.size() == 1 ? " " : "s "), "");
    int first = 0;
    while (first < numbers.size()) {
      int run = 1;
      while (first + run < numbers.size() && numbers.get(first + run) == numbers.get(first) + run) {
        run++;
      }
      text.add(numbers.get(first) + (run > 2 ? "-" + numbers.get(first + run - 1) : ""));
      first += run > 2 ? run : 1;
    }
    return text.toString();
  }

  /** A whole number without its ".0", in text and in JSON. */
  static Number number(double value) {
    if (value == Math.rint(value)) {
      return (int) value;
    }
    return value;
  }
}

package dev.dcigen.nr.internal;

import dev.dcigen.runtime.Layout;
import java.util.Map;

/** Asks which field values lead to a layout, without listing those of a wide field. */
public final class Conditions {
  private Conditions() {}

  /** Whether a payload with these values can have the layout, whatever its other fields are. */
  public static boolean allow(Layout layout, Map<String, Long> values) {
    return values.isEmpty()
        || layout.conditions().stream().anyMatch(condition -> allow(condition, values));
  }

  private static boolean allow(Map<String, String> condition, Map<String, Long> values) {
    for (Map.Entry<String, String> field : condition.entrySet()) {
      Long value = values.get(field.getKey());
      if (value != null && !contain(field.getValue(), value)) {
        return false;
      }
    }
    return true;
  }

  /** Reads unsigned ranges such as {@code 0,4-7}. */
  private static boolean contain(String ranges, long value) {
    for (String range : ranges.split(",", -1)) {
      String[] ends = range.split("-", -1);
      if (Long.compareUnsigned(value, Long.parseUnsignedLong(ends[0])) >= 0
          && Long.compareUnsigned(value, Long.parseUnsignedLong(ends[ends.length - 1])) <= 0) {
        return true;
      }
    }
    return false;
  }
}

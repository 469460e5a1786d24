package dev.dcigen.runtime;

import dev.dcigen.runtime.internal.layout.Case;
import dev.dcigen.runtime.internal.layout.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Spells out which field values lead to a layout. */
final class LayoutCases {
  private static final int MAX_LISTED = 4096;

  private LayoutCases() {}

  /** The fields that each case reads. A field that only marks variants counts where it does. */
  static List<Map<String, Values>> conditions(Table<?> table, List<Case> cases) {
    List<Map<String, Values>> conditions = new ArrayList<>();
    for (Case each : cases) {
      Map<String, Values> fields = new LinkedHashMap<>(each.fields());
      if (!table.variants.isEmpty()
          && !each.marked()
          && !table.rows.get(table.variantRow).selector) {
        fields.remove(table.rows.get(table.variantRow).name());
      }
      conditions.add(fields);
    }
    return conditions;
  }

  /** Every combination, or the lowest one of each condition where they are too many. */
  static List<Map<String, Long>> combinations(List<Map<String, Values>> conditions) {
    double count = 0;
    for (Map<String, Values> fields : conditions) {
      count += fields.values().stream().mapToDouble(Values::count).reduce(1, (a, b) -> a * b);
    }
    int each = count > MAX_LISTED ? 1 : MAX_LISTED;
    List<Map<String, Long>> all = new ArrayList<>();
    for (Map<String, Values> fields : conditions) {
      List<Map<String, Long>> combinations = List.of(Map.of());
      for (Map.Entry<String, Values> field : fields.entrySet()) {
        combinations = extended(combinations, field.getKey(), field.getValue().lowest(each));
      }
      all.addAll(combinations);
    }
    all.sort((a, b) -> Arrays.compare(numbers(a), numbers(b)));
    return Collections.unmodifiableList(all);
  }

  private static List<Map<String, Long>> extended(
      List<Map<String, Long>> starts, String field, long[] values) {
    List<Map<String, Long>> longer = new ArrayList<>();
    for (Map<String, Long> start : starts) {
      for (long value : values) {
        Map<String, Long> next = new LinkedHashMap<>(start);
        next.put(field, value);
        longer.add(Collections.unmodifiableMap(next));
      }
    }
    return longer;
  }

  private static long[] numbers(Map<String, Long> combination) {
    return combination.values().stream().mapToLong(Long::longValue).toArray();
  }
}

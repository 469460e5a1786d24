package dev.dcigen.inspect.internal.csi;

import dev.dcigen.runtime.Slot;
import dev.dcigen.runtime.BitString;
import java.util.ArrayList;
import dev.dcigen.runtime.Layout;
import java.util.List;
import java.util.Map;
import java.util.LinkedHashMap;

import java.util.stream.LongStream;

/**
 * Part 1 messages of one layout, in which each deciding field has its values whatever the others'.
 *
 * @param values those of each deciding field, in increasing order
 */
public record Region(Layout layout, Map<String, List<Long>> values) {
  /** One region for each of a layout's conditions. {@code read} are the rows that part 2 reads. */
  static List<Region> of(Layout layout, List<String> read) {
    return layout.conditions().stream().map(condition -> of(layout, read, condition)).toList();
  }

  private static Region of(Layout layout, List<String> read, Map<String, String> condition) {
    Map<String, List<Long>> values = new LinkedHashMap<>();
    for (Slot slot : layout.slots()) {
      String ranges = condition.get(slot.name());
      if (slot.width() > 0 && ranges != null) {
        values.put(slot.name(), numbers(ranges));
      } else if (slot.width() > 0 && read.contains(slot.row().name())) {
        values.put(slot.name(), LongStream.range(0, 1L << slot.width()).boxed().toList());
      }
    }
    return new Region(layout, values);
  }

  /** The numbers of a text such as {@code 0,4-7}. */
  private static List<Long> numbers(String ranges) {
    List<Long> numbers = new ArrayList<>();
    for (String range : ranges.split(",", -1)) {
      String[] ends = range.split("-", -1);
      LongStream.rangeClosed(Long.parseLong(ends[0]), Long.parseLong(ends[ends.length - 1]))
          .forEach(numbers::add);
    }
    return numbers;
  }

  /** The values of a field: only 0 where it has no bits, or decides nothing. */
  List<Long> valuesOf(String field) {
    return values.getOrDefault(field, List.of(0L));
  }

  boolean admits(Map<String, Long> fields) {
    return fields.entrySet().stream()
        .allMatch(field -> valuesOf(field.getKey()).contains(field.getValue()));
  }

  /** The part of the region in which some of its fields have these values. */
  public Region where(Map<String, Long> fields) {
    Map<String, List<Long>> fewer = new LinkedHashMap<>(values);
    fewer.replaceAll((field, all) -> fields.containsKey(field) ? List.of(fields.get(field)) : all);
    return new Region(layout, fewer);
  }

  /** The lowest value of each field. */
  Map<String, Long> lowest() {
    Map<String, Long> lowest = new LinkedHashMap<>();
    values.forEach((field, all) -> lowest.put(field, all.get(0)));
    return lowest;
  }

  /** The number of {@link #combinations}. */
  public double count(List<String> fields) {
    return fields.stream().mapToDouble(field -> valuesOf(field).size()).reduce(1, (a, b) -> a * b);
  }

  /** Each combination of the values of some fields. */
  public List<Map<String, Long>> combinations(List<String> fields) {
    List<Map<String, Long>> combinations = List.of(Map.of());
    for (String field : fields) {
      List<Map<String, Long>> longer = new ArrayList<>();
      for (Map<String, Long> start : combinations) {
        for (long value : valuesOf(field)) {
          Map<String, Long> next = new LinkedHashMap<>(start);
          next.put(field, value);
          longer.add(next);
        }
      }
      combinations = longer;
    }
    return combinations;
  }

  /** The values with each bit string as one, as a builder takes and a message gives them. */
  public Map<String, Object> typed(Map<String, Long> fields) {
    Map<String, Object> typed = new LinkedHashMap<>();
    fields.forEach(
        (field, value) -> {
          Slot slot = layout.slot(field).orElseThrow();
          typed.put(field, slot.row().isBitString() ? BitString.of(value, slot.width()) : value);
        });
    return typed;
  }
}

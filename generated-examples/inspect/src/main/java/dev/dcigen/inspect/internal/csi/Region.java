package dev.dcigen.inspect.internal.csi;

import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.Layout;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.MessageBuilder;
import dev.dcigen.runtime.Slot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/**
 * Part 1 messages of one layout, in which each deciding field has its values whatever the others'.
 *
 * @param values those of each deciding field, in increasing order
 */
public record Region(Layout layout, Map<String, List<Long>> values) {
  /** The values that the tables allow in a layout. */
  static List<Region> allOf(Layout layout) {
    return layout.conditions().stream().map(condition -> stated(layout, condition)).toList();
  }

  private static Region stated(Layout layout, Map<String, String> condition) {
    Map<String, List<Long>> values = new LinkedHashMap<>();
    for (Slot slot : layout.slots()) {
      String ranges = condition.get(slot.name());
      if (slot.width() > 0 && ranges != null) {
        values.put(slot.name(), numbers(ranges));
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

  /** The same region with every value of the fields that part 2 reads and it does not limit. */
  Region reading(List<String> rows) {
    Map<String, List<Long>> more = new LinkedHashMap<>();
    for (Slot slot : layout.slots()) {
      if (values.containsKey(slot.name())) {
        more.put(slot.name(), valuesOf(slot.name()));
      } else if (slot.width() > 0 && rows.contains(slot.row().name())) {
        more.put(slot.name(), everyValue(slot));
      }
    }
    return new Region(layout, more);
  }

  private static List<Long> everyValue(Slot slot) {
    return LongStream.range(0, 1L << slot.width()).boxed().toList();
  }

  /** The message with these fields, and the region's lowest values for the others. */
  Message message(Codec<?> codec, Map<String, ?> fields) {
    MessageBuilder<?> builder = codec.builder();
    typed(lowest()).forEach(builder::set);
    fields.forEach(builder::set);
    return builder.build();
  }

  /** Of some fields, the one with the most values. That is a count, if any of them is. */
  String widest(List<String> fields) {
    return Collections.max(fields, Comparator.comparingInt(field -> valuesOf(field).size()));
  }

  /** Each combination of the values of all these fields but one. */
  List<Map<String, Long>> combinationsWithout(String field, List<String> fields) {
    return combinations(fields.stream().filter(other -> !other.equals(field)).toList());
  }

  /** The values of a field: only 0 where it has no bits, or decides nothing. */
  List<Long> valuesOf(String field) {
    return values.getOrDefault(field, List.of(0L));
  }

  boolean has(String field) {
    return hasBits(layout, field);
  }

  static boolean hasBits(Layout layout, String field) {
    return layout.slot(field).filter(slot -> slot.width() > 0).isPresent();
  }

  boolean admits(String field, long value) {
    return has(field) && values.getOrDefault(field, List.of(value)).contains(value);
  }

  /** The part of the region in which some of its fields have these values. */
  public Region where(Map<String, Long> fields) {
    Map<String, List<Long>> fewer = new LinkedHashMap<>(values);
    fewer.replaceAll((field, all) -> fields.containsKey(field) ? List.of(fields.get(field)) : all);
    return new Region(layout, fewer);
  }

  /** The lowest value of each field. */
  private Map<String, Long> lowest() {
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
  Map<String, Object> typed(Map<String, Long> fields) {
    Map<String, Object> typed = new LinkedHashMap<>();
    fields.forEach(
        (field, value) -> {
          Slot slot = layout.slot(field).orElseThrow();
          typed.put(field, slot.row().isBitString() ? BitString.of(value, slot.width()) : value);
        });
    return typed;
  }
}

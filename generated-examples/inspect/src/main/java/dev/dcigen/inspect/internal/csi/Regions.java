package dev.dcigen.inspect.internal.csi;

import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Layout;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.Reason;
import dev.dcigen.runtime.Slot;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Finds the values that the tables allow in a part 1. */
record Regions(Codec<?> codec) {
  /** A field with no more values has each of them tried. A count starts among so many. */
  private static final int FEW = 16;

  /** The regions of one of the codec's layouts. */
  List<Region> of(Layout layout) {
    List<Slot> read =
        layout.slots().stream().filter(slot -> slot.width() > 0 && slot.row().isRead()).toList();
    // The conditions on a count would be worked out from every value, and list each. Groups have
    // no count, and too many combinations to try.
    boolean ungrouped = read.stream().noneMatch(slot -> slot.name().contains("."));
    if (codec.layouts().size() == 1 && ungrouped && !read.isEmpty()) {
      return tried(layout, read);
    }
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

  /** A region for each combination of the fields but the widest, with that one's allowed values. */
  private List<Region> tried(Layout layout, List<Slot> read) {
    Map<String, List<Long>> values = new LinkedHashMap<>();
    read.forEach(slot -> values.put(slot.name(), Region.everyValue(slot)));
    Region whole = new Region(layout, values);
    List<String> fields = List.copyOf(values.keySet());
    String widest = whole.widest(fields);
    List<Region> regions = new ArrayList<>();
    for (Map<String, Long> others : whole.combinationsWithout(widest, fields)) {
      Region region = whole.where(others);
      List<Long> allowed = allowed(region, widest);
      if (!allowed.isEmpty()) {
        regions.add(region.with(widest, allowed));
      }
    }
    return regions;
  }

  /** The allowed values of a count have no gap, so the last is found by halving. */
  private List<Long> allowed(Region region, String field) {
    List<Long> all = region.valuesOf(field);
    Stream<Long> lowest = all.stream().limit(FEW).filter(each -> allows(region, field, each));
    if (all.size() <= FEW) {
      return lowest.toList();
    }
    int first = lowest.findFirst().map(all::indexOf).orElse(-1);
    if (first < 0) {
      return List.of();
    }
    int last = first;
    int beyond = all.size();
    while (beyond - last > 1) {
      int middle = (last + beyond) >>> 1;
      if (allows(region, field, all.get(middle))) {
        last = middle;
      } else {
        beyond = middle;
      }
    }
    return all.subList(first, last + 1);
  }

  private boolean allows(Region region, String field, long value) {
    try {
      Message unused = region.message(codec, region.typed(Map.of(field, value)));
      return true;
    } catch (DciException refusal) {
      if (refusal.reason() != Reason.NOT_ALLOWED) {
        throw refusal;
      }
      return false;
    }
  }
}

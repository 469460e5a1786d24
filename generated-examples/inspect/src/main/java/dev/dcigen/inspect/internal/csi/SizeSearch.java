package dev.dcigen.inspect.internal.csi;

import dev.dcigen.nr.csi.CsiReport;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the smallest and the largest part 2 of a region, by binding it for a few of its messages.
 *
 * <p>Each group of fields, such as a sub-report, adds bits of its own, so the groups are searched
 * one by one. Within one, the field with the most values is a count. The size is linear in it but
 * for a few values at each end, and for a ripple where halves are rounded. So the search goes
 * inwards from both ends, for as long as it finds new extremes. That tries all of up to nine
 * values, so a rank may stand in for the count.
 */
public final class SizeSearch {
  /** How many values in a row must bring nothing new. That is two periods of the ripple. */
  private static final int PATIENCE = 4;

  private record Probe(Map<String, Long> fields, int bits) {}

  private final Part1Space space;
  private final Region region;
  private final CsiReport report;
  private Probe smallest;
  private Probe largest;

  private SizeSearch(Part1Space space, Region region, CsiReport report) {
    this.space = space;
    this.region = region;
    this.report = report;
    this.smallest = probe(Map.of());
    this.largest = smallest;
  }

  /** The extremes for {@code report}, which is that of the space with some levels omitted. */
  public static Extremes run(Part1Space space, Region region, CsiReport report) {
    Map<String, List<String>> groups = new LinkedHashMap<>();
    for (String field : space.readIn(region)) {
      if (region.valuesOf(field).size() > 1) {
        String group = field.substring(0, field.lastIndexOf('.') + 1);
        groups.computeIfAbsent(group, unused -> new ArrayList<>()).add(field);
      }
    }
    Map<String, Long> smallest = new LinkedHashMap<>();
    Map<String, Long> largest = new LinkedHashMap<>();
    for (List<String> fields : groups.values()) {
      SizeSearch search = new SizeSearch(space, region, report);
      search.over(fields);
      smallest.putAll(search.smallest.fields());
      largest.putAll(search.largest.fields());
    }
    return new Extremes(
        space.message(region, region.typed(smallest)),
        space.message(region, region.typed(largest)));
  }

  private void over(List<String> fields) {
    String count = region.widest(fields);
    for (Map<String, Long> combination : region.combinationsWithout(count, fields)) {
      alongCount(combination, count);
    }
  }

  private void alongCount(Map<String, Long> others, String count) {
    List<Long> values = region.valuesOf(count);
    int least = Integer.MAX_VALUE;
    int most = -1;
    int quiet = 0;
    for (int step = 0; step < values.size() && quiet < 2 * PATIENCE; step++) {
      Map<String, Long> fields = new LinkedHashMap<>(others);
      fields.put(count, values.get(step % 2 == 0 ? step / 2 : values.size() - 1 - step / 2));
      Probe probe = probe(fields);
      quiet = probe.bits() < least || probe.bits() > most ? 0 : quiet + 1;
      least = Math.min(least, probe.bits());
      most = Math.max(most, probe.bits());
      smallest = probe.bits() < smallest.bits() ? probe : smallest;
      largest = probe.bits() > largest.bits() ? probe : largest;
    }
  }

  private Probe probe(Map<String, Long> fields) {
    return new Probe(
        fields, Extremes.fieldBits(report, space.message(region, region.typed(fields))));
  }
}

package dev.dcigen.inspect.internal.csi;

import dev.dcigen.nr.csi.CsiReport;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Layout;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.Slot;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The part 1 messages of a report that have some given values, as its tables describe them. */
public final class Part1Space {
  /** The ranks of sub-reports multiply. Of more layouts, only the example's is kept. */
  private static final int MOST_LAYOUTS = 16;

  private final CsiReport report;
  private final List<String> read;
  private final List<Region> all;
  private final Message example;
  private final Map<String, Long> given = new LinkedHashMap<>();

  /**
   * Takes fields of part 1 as a builder does.
   *
   * @throws DciException if no part 1 has them
   */
  public Part1Space(CsiReport report, Map<String, ?> fields) {
    this.report = report;
    List<Layout> layouts = report.part1Codec().layouts();
    boolean tooMany = !report.hasTwoParts() && layouts.size() > MOST_LAYOUTS;
    List<Region> regions = regionsOf(tooMany ? layouts.subList(0, MOST_LAYOUTS) : layouts);
    this.example = firstWith(regions, fields);
    this.read =
        report.part2Codec(example).map(codec -> codec.descriptor().inputFields()).orElse(List.of());
    this.all =
        (tooMany ? regionsOf(List.of(example.layout())) : regions)
            .stream().map(region -> region.reading(read)).toList();
    for (String field : deciding(all)) {
      if (isAmong(field, fields) && Region.hasBits(example.layout(), field)) {
        given.put(field, valueOf(example, field));
      }
    }
  }

  private static boolean isAmong(String field, Map<?, ?> fields) {
    String[] groupAndRest = field.split("\\.", 2);
    return fields.containsKey(field)
        || (fields.get(groupAndRest[0]) instanceof Map<?, ?> group
            && isAmong(groupAndRest[groupAndRest.length - 1], group));
  }

  private static long valueOf(Message part1, String field) {
    Slot slot = part1.layout().slot(field).orElseThrow();
    return part1.toBits().getLong(slot.offset(), slot.width());
  }

  private static List<Region> regionsOf(List<Layout> layouts) {
    return layouts.stream().flatMap(layout -> Region.allOf(layout).stream()).toList();
  }

  private Message firstWith(List<Region> regions, Map<String, ?> fields) {
    DciException first = null;
    // A builder takes 0 for a field without bits, but who names a field means a layout with it.
    List<String> named = deciding(regions).stream().filter(each -> isAmong(each, fields)).toList();
    Comparator<Region> havingThem =
        Comparator.comparing(each -> !named.stream().allMatch(each::has));
    for (Region region : regions.stream().sorted(havingThem).toList()) {
      try {
        return message(region, fields);
      } catch (DciException refusal) {
        first = first == null ? refusal : first;
      }
    }
    throw Objects.requireNonNull(first);
  }

  /** The message with these fields, and the region's lowest values for the others. */
  public Message message(Region region, Map<String, ?> fields) {
    return region.message(report.part1Codec(), fields);
  }

  private static List<String> deciding(List<Region> regions) {
    return regions.stream()
        .flatMap(region -> region.values().keySet().stream())
        .distinct()
        .toList();
  }

  public CsiReport report() {
    return report;
  }

  /** The first message that has the given values. */
  public Message example() {
    return example;
  }

  /** The regions, as far as they have the given values. */
  public List<Region> regions() {
    return all.stream().filter(this::hasGivenValues).map(region -> region.where(given)).toList();
  }

  private boolean hasGivenValues(Region region) {
    return given.entrySet().stream()
        .allMatch(each -> region.admits(each.getKey(), each.getValue()));
  }

  /** The fields of a region that part 2 reads. */
  public List<String> readIn(Region region) {
    return region.values().keySet().stream()
        .filter(field -> read.contains(region.layout().slot(field).orElseThrow().row().name()))
        .toList();
  }

  /** The fields that part 2 reads, and that have bits in some layout. */
  public List<String> dependsOn() {
    return all.stream().flatMap(region -> readIn(region).stream()).distinct().toList();
  }

  /** Whether a field that decides a layout was given. */
  public boolean isGiven(String field) {
    return given.containsKey(field);
  }
}

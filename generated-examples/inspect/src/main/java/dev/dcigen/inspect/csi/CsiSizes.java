package dev.dcigen.inspect.csi;

import dev.dcigen.inspect.internal.csi.Carrier;
import dev.dcigen.inspect.internal.csi.Extremes;
import dev.dcigen.inspect.internal.csi.Part1Space;
import dev.dcigen.inspect.internal.csi.Ranks;
import dev.dcigen.inspect.internal.csi.Region;
import dev.dcigen.inspect.internal.csi.SizeSearch;
import dev.dcigen.nr.csi.CsiReport;
import dev.dcigen.runtime.DciException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The sizes that a CSI report can have where it is alone on its channel, as {@code dci csi sizes}
 * shows them. It is immutable.
 *
 * <pre>{@code
 * CsiSizes sizes = CsiSizes.of(report);
 * int room = sizes.part2().get(0).largest();
 * }</pre>
 */
public final class CsiSizes {
  /** A multi-TRP report has up to 4 * 8 * 8 combinations. Sub-reports can have millions. */
  private static final int MOST_COMBINATIONS = 256;

  private record Ranked(Map<String, Integer> ranks, Map<String, Long> fields) {}

  private final Part1Space space;
  private final List<RankSizes> byRank = new ArrayList<>();
  private final List<Extremes> extremes;

  CsiSizes(Part1Space space) {
    this.space = space;
    List<Region> regions = space.report().hasTwoParts() ? space.regions() : List.of();
    if (regions.stream().anyMatch(each -> each.count(indicators(each)) > MOST_COMBINATIONS)) {
      this.extremes = merged(regions.stream().map(this::search).toList());
      return;
    }
    Map<Ranked, List<Extremes>> found = new LinkedHashMap<>();
    for (Region region : regions) {
      for (Map<String, Long> fields : region.combinations(indicators(region))) {
        Ranked key = new Ranked(Ranks.of(space.report(), space.message(region, fields)), fields);
        found.merge(key, search(region.where(fields)), this::both);
      }
    }
    found.forEach((key, each) -> byRank.add(new RankSizes(key.ranks(), key.fields(), sizes(each))));
    this.extremes = merged(List.copyOf(found.values()));
  }

  /** The sizes after any part 1. */
  public static CsiSizes of(CsiReport report) {
    return of(report, Map.of());
  }

  /**
   * The sizes after a part 1 with these fields, which are given as to {@link CsiReport#encode}.
   *
   * @throws DciException if no part 1 has them
   */
  public static CsiSizes of(CsiReport report, Map<String, ?> part1Fields) {
    return new CsiSizes(new Part1Space(report, part1Fields));
  }

  private List<String> indicators(Region region) {
    return space.readIn(region).stream().filter(Ranks::isIndicator).toList();
  }

  private List<Extremes> search(Region region) {
    return IntStream.rangeClosed(0, Carrier.LEVELS)
        .mapToObj(levels -> SizeSearch.run(space, region, space.report().omitting(levels)))
        .toList();
  }

  private List<Extremes> merged(List<List<Extremes>> all) {
    return all.stream().reduce(this::both).orElse(List.of());
  }

  private List<Extremes> both(List<Extremes> one, List<Extremes> other) {
    return IntStream.range(0, one.size())
        .mapToObj(levels -> one.get(levels).and(other.get(levels), space.report().omitting(levels)))
        .toList();
  }

  private List<SizeRange> sizes(List<Extremes> byLevels) {
    List<SizeRange> sizes = new ArrayList<>();
    for (Extremes each : byLevels) {
      CsiReport report = space.report().omitting(sizes.size());
      sizes.add(new SizeRange(report.part2Size(each.smallest()), report.part2Size(each.largest())));
    }
    return List.copyOf(sizes);
  }

  /** For a report of one part, any message is both extremes. */
  Extremes extremes(int omittedLevels) {
    return extremes.isEmpty()
        ? new Extremes(space.example(), space.example())
        : extremes.get(omittedLevels);
  }

  /** The size of part 1, or of a report of one part. */
  public int part1Size() {
    return space.report().part1Size();
  }

  /** The fields of part 1 that part 2 depends on. */
  public List<String> dependsOn() {
    return space.dependsOn();
  }

  /**
   * The size of part 2 over all ranks, by the number of omitted levels and with the padding of
   * PUCCH. It is empty for a report of one part.
   */
  public List<SizeRange> part2() {
    return sizes(extremes);
  }

  /**
   * The same for each rank. It is also empty where the ranks of sub-reports have more than 256
   * combinations; give some of them as fields then.
   */
  public List<RankSizes> byRank() {
    return Collections.unmodifiableList(byRank);
  }
}

package dev.dcigen.inspect.csi;

import java.util.Collections;
import java.util.List;
import java.util.Map;

/** The sizes of part 2 for one rank or, where a report has several, for one combination. */
public final class RankSizes {
  private final Map<String, Integer> ranks;
  private final Map<String, Long> fields;
  private final List<SizeRange> part2;

  RankSizes(Map<String, Integer> ranks, Map<String, Long> fields, List<SizeRange> part2) {
    this.ranks = ranks;
    this.fields = Collections.unmodifiableMap(fields);
    this.part2 = part2;
  }

  /** Each rank by its name among the meanings, as in {@code {rank=2}}. */
  public Map<String, Integer> ranks() {
    return ranks;
  }

  /** The rank indicators that stand for them, as in {@code {ri=1}}, as far as they have bits. */
  public Map<String, Long> fields() {
    return fields;
  }

  /** The size of part 2, by the number of omitted levels. */
  public List<SizeRange> part2() {
    return part2;
  }

  @Override
  public String toString() {
    return ranks + ": " + part2;
  }
}

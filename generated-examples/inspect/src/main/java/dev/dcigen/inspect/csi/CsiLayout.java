package dev.dcigen.inspect.csi;

import dev.dcigen.inspect.internal.csi.Part1Space;
import dev.dcigen.inspect.internal.csi.Ranks;
import dev.dcigen.inspect.internal.csi.Region;
import dev.dcigen.nr.csi.CsiReport;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Layout;
import dev.dcigen.runtime.Slot;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Where the fields of a CSI report lie, as {@code dci csi layout} shows it. Part 2 depends on
 * fields of part 1: one that is not given is taken to have its lowest possible value. It is
 * immutable.
 *
 * <pre>{@code
 * CsiLayout layout = CsiLayout.of(report, Map.of("ri", 1));
 * for (Slot slot : layout.part2().orElseThrow().slots()) {
 *   print(slot.name(), layout.part2Offset(slot), slot.width(), slot.keys());
 * }
 * }</pre>
 */
public final class CsiLayout {
  /**
   * Where a report's bits start in the two sequences of its channel.
   *
   * @param head its wideband fields or group 0, which are {@code headBits} long
   * @param tail the rest of its part 2
   */
  record Starts(int part1, int head, int headBits, int tail) {
    static final Starts ALONE = new Starts(0, 0, 0, 0);
  }

  private final Part1Space space;
  private final CsiReport report;
  private final Starts starts;

  CsiLayout(Part1Space space, CsiReport report, Starts starts) {
    this.space = space;
    this.report = report;
    this.starts = starts;
  }

  /** The layout of a report that is alone on its channel, with no field given. */
  public static CsiLayout of(CsiReport report) {
    return of(report, Map.of());
  }

  /**
   * The same where part 1 has these fields, which are given as to {@link CsiReport#encode}. For a
   * decoded part 1, pass its {@code toMap()}.
   *
   * @throws DciException if no part 1 has them
   */
  public static CsiLayout of(CsiReport report, Map<String, ?> part1Fields) {
    return new CsiLayout(new Part1Space(report, part1Fields), report, Starts.ALONE);
  }

  /** The report. Its configuration says what part 2 omits. */
  public CsiReport report() {
    return report;
  }

  /**
   * Each layout that part 1 can have with the given fields. All have the same size. Where the ranks
   * of sub-reports give more than 16, it is only the first.
   */
  public List<Layout> part1() {
    return space.regions().stream().map(Region::layout).distinct().toList();
  }

  /** The layout of part 2 where part 1 has the {@link #shown} values; none for one part. */
  public Optional<Layout> part2() {
    return part2Codec().map(codec -> codec.layouts().get(0));
  }

  /** The codec with that layout. */
  public Optional<Codec<?>> part2Codec() {
    return report.part2Codec(space.example());
  }

  /** The size of that part 2 where the report is alone, with the padding of PUCCH. */
  public int part2Size() {
    return report.part2Size(space.example());
  }

  /** The fields of part 1 that part 2 depends on. */
  public List<String> dependsOn() {
    return space.dependsOn();
  }

  /** The values that they have for {@link #part2}, as far as they have bits there. */
  public Map<String, Object> shown() {
    Map<String, Object> shown = new LinkedHashMap<>(space.example().toMap());
    shown.keySet().retainAll(dependsOn());
    return shown;
  }

  /** Those of the shown fields that were not given. */
  public List<String> assumed() {
    return shown().keySet().stream().filter(field -> !space.isGiven(field)).toList();
  }

  /** The ranks that the shown values stand for, as {@link RankSizes#ranks} names them. */
  public Map<String, Integer> ranks() {
    return report.hasTwoParts() ? Ranks.of(report, space.example()) : Map.of();
  }

  /** Where a slot of part 1 starts in the first sequence of the channel. */
  public int part1Offset(Slot slot) {
    return starts.part1() + slot.offset();
  }

  /** Where a slot of part 2 starts in the second, in which other reports may lie between. */
  public int part2Offset(Slot slot) {
    return slot.offset() < starts.headBits()
        ? starts.head() + slot.offset()
        : starts.tail() + slot.offset() - starts.headBits();
  }
}

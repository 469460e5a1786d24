package dev.dcigen.inspect.csi;

import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.nr.csi.CsiPriority;
import dev.dcigen.nr.csi.CsiPriority.Timing;
import dev.dcigen.rrc.RrcCsiReport;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/**
 * Reports of one serving cell in the order in which a channel carries them (TS 38.214, 5.2.5).
 *
 * <pre>{@code
 * CsiOrder order = CsiOrder.of(List.of(rrc.csi(0), rrc.csi(1)));
 * CsiMultiplex pucch =
 *     CsiMultiplex.onPucch(order.reports().stream().map(r -> CsiReport.of(r.config())).toList());
 * }</pre>
 */
public final class CsiOrder {
  private record Ranked(RrcCsiReport report, Timing timing, int priority) {}

  private final List<Ranked> ranked;

  private CsiOrder(List<Ranked> ranked) {
    this.ranked = ranked;
  }

  /**
   * Orders reports of one {@link dev.dcigen.rrc.RrcConfiguration}.
   *
   * @throws DciException if the dumps do not tell what one reports or when, or one is there twice
   */
  public static CsiOrder of(List<RrcCsiReport> reports) {
    List<Ranked> ranked =
        reports.stream()
            .map(CsiOrder::rank)
            .sorted(Comparator.comparingInt(Ranked::priority))
            .toList();
    if (ranked.stream().map(Ranked::priority).distinct().count() < ranked.size()) {
      throw new DciException(
          Reason.AMBIGUOUS,
          "two of the reports have one priority; give each once, all of one cell");
    }
    return new CsiOrder(ranked);
  }

  /** The cell's index adds the same to each value. */
  private static Ranked rank(RrcCsiReport report) {
    CsiConfig config = report.config();
    Timing timing = report.timing();
    return new Ranked(report, timing, CsiPriority.value(config, timing, 0, report.id()));
  }

  /** The reports, the highest priority first. */
  public List<RrcCsiReport> reports() {
    return ranked.stream().map(Ranked::report).toList();
  }

  /** Why a UE would not send these reports together, if it would not. */
  public List<String> warnings() {
    List<Timing> timings = ranked.stream().map(Ranked::timing).distinct().toList();
    boolean onPucch = Set.of(Timing.PERIODIC, Timing.SEMI_PERSISTENT_ON_PUCCH).containsAll(timings);
    if (timings.size() < 2 || onPucch) {
      return List.of();
    }
    return List.of(
        "these reports differ in reportConfigType, and where such reports collide a UE sends only"
            + " the kind of the highest priority (TS 38.214, 5.2.5)");
  }
}

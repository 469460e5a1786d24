package dev.dcigen.rrc;

import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.nr.csi.CsiPriority;
import dev.dcigen.nr.csi.CsiReport;
import dev.dcigen.nr.csi.ImmutableCsiConfig;
import dev.dcigen.rrc.internal.map.Mapping;
import dev.dcigen.rrc.internal.map.csi.CsiMapper;
import dev.dcigen.rrc.internal.map.csi.ReportQuery;
import dev.dcigen.rrc.internal.state.Candidates;
import dev.dcigen.runtime.DciException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * One CSI report of an {@link RrcConfiguration}, with the choices that RRC leaves to a DCI or a MAC
 * CE. It is immutable, and is worked out only when its keys are asked for.
 *
 * <pre>{@code
 * RrcCsiReport chosen = rrc.csi(3).triggerState(2);
 * CsiReport report = CsiReport.of(chosen.config());
 * chosen.warnings();
 * }</pre>
 */
public final class RrcCsiReport {
  private final Candidates candidates;
  private final ReportQuery query;

  RrcCsiReport(Candidates candidates, int id, boolean isLtm) {
    this(candidates, new ReportQuery(id, isLtm, OptionalInt.empty(), List.of(), Map.of()));
  }

  private RrcCsiReport(Candidates candidates, ReportQuery query) {
    this.candidates = candidates;
    this.query = query;
  }

  /**
   * The report as one trigger state asks for it. Without this choice, every state that names the
   * report must give the same keys.
   *
   * @param place the state's place in its list, from 1: in aperiodicTriggerStateList or in
   *     semiPersistentOnPUSCH-TriggerStateList, by the type of the report
   */
  public RrcCsiReport triggerState(int place) {
    return with(OptionalInt.of(place), query.subConfigs(), query.overrides());
  }

  /**
   * The report with these sub-configurations, whatever a trigger state says.
   *
   * @param ids each reportSubConfigId, in any order. An empty list is no choice
   */
  public RrcCsiReport subConfigs(List<Integer> ids) {
    return with(query.triggerState(), List.copyOf(ids), query.overrides());
  }

  /** The report with further keys, which the dumps cannot tell or which replace theirs. */
  public RrcCsiReport overriding(Map<String, ?> keys) {
    Map<String, Object> all = new LinkedHashMap<>(query.overrides());
    all.putAll(keys);
    return with(query.triggerState(), query.subConfigs(), all);
  }

  /**
   * The configuration.
   *
   * @throws DciException as {@link #keys} does, or if no report has these keys
   */
  public CsiConfig config() {
    return CsiReport.from(more -> ImmutableCsiConfig.schema().bind(overriding(more).keys()))
        .config();
  }

  /**
   * The report as a configuration file holds it.
   *
   * @throws DciException if there is no such report, it cannot be mapped, or its trigger states
   *     give different keys
   */
  public Map<String, Object> keys() {
    return mapping().values();
  }

  /**
   * Where each of the {@link #keys} came from, by a name such as {@code subReports[0].ports}. A key
   * that was set, or that stands for a parameter's absence, has no entry.
   */
  public Map<String, Source> sources() {
    return mapping().sources();
  }

  /**
   * What was assumed for this report. {@link RrcConfiguration#messageWarnings} bear on it as well.
   */
  public List<String> warnings() {
    return mapping().warnings();
  }

  /** Its reportConfigId, or for an LTM report its ltm-CSI-ReportConfigId. */
  public int id() {
    return query.id();
  }

  /**
   * When it is sent, for its {@link CsiPriority}.
   *
   * @throws DciException if there is no such report, or the dumps do not show its type
   */
  public CsiPriority.Timing timing() {
    return candidates.agreed(snapshot -> CsiMapper.timing(snapshot, query), timing -> timing);
  }

  private Mapping mapping() {
    return candidates.agreed(snapshot -> CsiMapper.map(snapshot, query), Mapping::values);
  }

  private RrcCsiReport with(OptionalInt state, List<Integer> subConfigs, Map<String, ?> overrides) {
    return new RrcCsiReport(
        candidates, new ReportQuery(query.id(), query.isLtm(), state, subConfigs, overrides));
  }
}

package dev.dcigen.rrc;

import dev.dcigen.nr.NrCell;
import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.ImmutableCellConfig;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.rrc.internal.map.CellMapper;
import dev.dcigen.rrc.internal.map.Mapping;
import dev.dcigen.rrc.internal.map.csi.CsiMapper;
import dev.dcigen.rrc.internal.map.csi.LtmMapper;
import dev.dcigen.rrc.internal.state.Candidates;
import dev.dcigen.rrc.internal.state.Rntis;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.ConfigSchema;
import dev.dcigen.runtime.DciException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What RRC messages configure for one cell: the primary cell of a cell group, or a chosen SCell.
 *
 * <p>The cell and each CSI report are worked out, and can be refused, only when they are asked for.
 * So a CSI report can be read from dumps that do not tell the size of CORESET 0. Where the dumps
 * hold several connections and none is {@linkplain RrcDumps#ue chosen}, what differs between them
 * is refused as {@link dev.dcigen.runtime.Reason#AMBIGUOUS}. Instances are safe to share between
 * threads.
 */
public final class RrcConfiguration {
  private final Candidates candidates;
  private final OptionalInt downlinkBwp;
  private final OptionalInt uplinkBwp;
  private final Map<String, Object> settings;
  private @Nullable Mapping cell;
  private @Nullable Rntis rntis;

  RrcConfiguration(
      Candidates candidates,
      OptionalInt downlinkBwp,
      OptionalInt uplinkBwp,
      Map<String, Object> settings) {
    this.candidates = candidates;
    this.downlinkBwp = downlinkBwp;
    this.uplinkBwp = uplinkBwp;
    this.settings = settings;
  }

  /**
   * The cell.
   *
   * @throws DciException as {@link #cellKeys} does, or if a key is unknown or out of range
   */
  public CellConfig cell() {
    return ImmutableCellConfig.schema().bind(cellKeys());
  }

  /**
   * The cell as a configuration file holds it: nested maps in the keys of {@link CellConfig}.
   *
   * @throws DciException if the dumps have a parameter that changes a width and is not mapped, or
   *     do not settle the size of CORESET 0; the latter is a {@link ConfigException} with that key,
   *     and with every other that the sizes of the monitored formats lack
   */
  public Map<String, Object> cellKeys() {
    Mapping mapping = mapping();
    if (mapping.gaps().isEmpty()) {
      return mapping.values();
    }
    ConfigSchema<CellConfig> schema = ImmutableCellConfig.schema();
    return schema.listingMissingKeys(
        more -> {
          if (more.isEmpty()) {
            throw mapping.gaps().get(0);
          }
          NrCell.builder(schema.bind(List.of(mapping.values(), more))).buildLazily().alignment();
          return mapping.values();
        });
  }

  /**
   * The same keys, even where the dumps do not settle some. Those have a marker for a value, so the
   * map is only for binding. The cell then serves each format that does not read them, and refuses
   * the others.
   */
  public Map<String, Object> partialCellKeys() {
    return mapping().values();
  }

  /**
   * Where each key of {@link #cellKeys} came from, by its dotted name. A key that was set, or that
   * stands for a parameter's absence, has no entry.
   */
  public Map<String, Source> sources() {
    return mapping().sources();
  }

  /** Sentences about the messages and the cell that the user should see beside any size. */
  public List<String> warnings() {
    List<String> all = new ArrayList<>(candidates.warnings());
    all.addAll(mapping().warnings());
    return List.copyOf(all);
  }

  /** The part of {@link #warnings} that is about the messages, and so bears on CSI reports too. */
  public List<String> messageWarnings() {
    return candidates.warnings();
  }

  /**
   * The values that the UE has for C-RNTI, CS-RNTI, MCS-C-RNTI or SP-CSI-RNTI, if the dumps tell.
   * The set is empty where it has none of that type. Without a {@linkplain RrcDumps#ue choice}, it
   * has those of every connection that agrees.
   */
  public Optional<Set<Integer>> rntiValues(Rnti type) {
    return rntis().of(type);
  }

  /** The connection that has this C-RNTI, unless it is one that this configuration is for. */
  public Optional<RrcConnection> otherConnection(int cRnti) {
    return rntis().otherWith(cRnti).map(RrcConnection::new);
  }

  /** The reportConfigId of each CSI report configuration, in ascending order. */
  public List<Integer> csiReportIds() {
    return candidates.agreed(CsiMapper::ids, ids -> ids);
  }

  /**
   * One CSI-ReportConfig (TS 38.214, 5.2.1).
   *
   * @throws DciException as {@link #csiReportKeys(int)} does, or if no codebook has these keys
   */
  public CsiConfig csiReport(int reportConfigId) {
    return csiReport(reportConfigId, Map.of());
  }

  /**
   * The same, with keys that the dumps cannot tell or that override theirs, such as the {@code
   * reportQuantity} that srsRAN's JSON does not show.
   */
  public CsiConfig csiReport(int reportConfigId, Map<String, ?> overrides) {
    return csi(reportConfigId).overriding(overrides).config();
  }

  /**
   * One CSI-ReportConfig as a configuration file holds it.
   *
   * @throws DciException if there is no such report, or it cannot be mapped
   */
  public Map<String, Object> csiReportKeys(int reportConfigId) {
    return csiReportKeys(reportConfigId, Map.of());
  }

  /** The same, with keys that the dumps cannot tell or that override theirs. */
  public Map<String, Object> csiReportKeys(int reportConfigId, Map<String, ?> overrides) {
    return csi(reportConfigId).overriding(overrides).keys();
  }

  /**
   * One CSI-ReportConfig, with the origin of its keys, its warnings, and a choice of its trigger
   * state and sub-configurations.
   */
  public RrcCsiReport csi(int reportConfigId) {
    return new RrcCsiReport(candidates, reportConfigId, false);
  }

  /** The ltm-CSI-ReportConfigId of each LTM-CSI-ReportConfig, in ascending order. */
  public List<Integer> ltmCsiReportIds() {
    return candidates.agreed(LtmMapper::ids, ids -> ids);
  }

  /** One LTM-CSI-ReportConfig. Their ids are apart from those of {@link #csi}. */
  public RrcCsiReport ltmCsi(int ltmCsiReportConfigId) {
    return new RrcCsiReport(candidates, ltmCsiReportConfigId, true);
  }

  private synchronized Rntis rntis() {
    if (rntis == null) {
      rntis = candidates.rntis();
    }
    return rntis;
  }

  private synchronized Mapping mapping() {
    if (cell == null) {
      cell =
          candidates.agreed(
              snapshot -> CellMapper.map(snapshot, downlinkBwp, uplinkBwp, settings),
              Mapping::values);
    }
    return cell;
  }
}

package dev.dcigen.nr.meaning;

import dev.dcigen.nr.config.BandwidthPartKeys;
import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.CompactFormatKeys;
import dev.dcigen.nr.config.DmrsConfig;
import dev.dcigen.nr.config.FrequencyRange;
import dev.dcigen.nr.config.MappingType;
import dev.dcigen.nr.config.PuschCarriers;
import dev.dcigen.nr.config.PuschKeys;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.UplinkConfig;
import dev.dcigen.nr.meaning.internal.Format;
import dev.dcigen.nr.meaning.internal.Keys;
import dev.dcigen.nr.meaning.internal.rows.ChannelAccessRows;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The tables of the fields of 0_0, 0_1 or 0_2 (TS 38.212, 7.3.1.1), for the RNTI type and search
 * space in {@link CellConfig#pdcch}. A table that needs a missing key throws {@link
 * dev.dcigen.runtime.ConfigException}.
 *
 * <pre>{@code
 * PuschMeanings pusch = PuschMeanings.format0_1(config);
 * int precoding = pusch.precoding().codepoint(new Precoding(2, 1));
 * }</pre>
 */
public final class PuschMeanings extends LinkMeanings {
  private final String path;
  private final boolean activation;
  private final @Nullable Boolean indicatedPrecoding;
  private final UplinkConfig uplink;
  private final PuschKeys keys;

  private PuschMeanings(
      CellConfig cell,
      Format format,
      Rnti rnti,
      boolean supplementary,
      boolean activation,
      @Nullable Boolean indicatedPrecoding) {
    this(
        cell,
        format,
        rnti,
        supplementary ? cell.supplementaryUplink() : cell.uplink(),
        supplementary ? "supplementaryUplink" : "uplink",
        activation,
        indicatedPrecoding);
  }

  PuschMeanings(
      CellConfig cell,
      Format format,
      Rnti rnti,
      UplinkConfig uplink,
      String path,
      boolean activation,
      @Nullable Boolean indicatedPrecoding) {
    super(cell, format, rnti);
    this.uplink = uplink;
    this.path = path;
    this.indicatedPrecoding = indicatedPrecoding;
    this.activation = activation;
    this.keys = format == Format.COMPACT ? uplink.format0_2() : uplink;
  }

  /** The tables of format 0_0. */
  public static PuschMeanings format0_0(CellConfig config) {
    return of(config, Format.FALLBACK, config.pdcch().rnti());
  }

  /** The tables of format 0_1. */
  public static PuschMeanings format0_1(CellConfig config) {
    return of(config, Format.FULL, config.pdcch().rnti());
  }

  /** The tables of format 0_2. */
  public static PuschMeanings format0_2(CellConfig config) {
    return of(config, Format.COMPACT, config.pdcch().rnti());
  }

  /** The tables of the carrier that a format schedules where no UL/SUL indicator chooses. */
  static PuschMeanings of(CellConfig cell, Format format, Rnti rnti) {
    boolean supplementary =
        format == Format.FALLBACK
            ? cell.fallbackOnSupplementaryUplink()
            : cell.puschCarriers() == PuschCarriers.SUPPLEMENTARY;
    return new PuschMeanings(
        cell, format, rnti, supplementary && Keys.has(cell, "supplementaryUplink"), false, null);
  }

  /**
   * The tables of the carrier that a UL/SUL indicator chooses (Table 7.3.1.1.1-1).
   *
   * @throws DciException if the cell lacks that carrier
   */
  public PuschMeanings onCarrier(int ulSulIndicator) {
    if (inCellSet()) {
      // 0_3 has no such indicator.
      Keys.checkRange("The UL/SUL indicator", ulSulIndicator, 0, 0);
      return this;
    }
    Keys.checkRange(
        "The UL/SUL indicator", ulSulIndicator, 0, Keys.has(cell, "supplementaryUplink") ? 1 : 0);
    return new PuschMeanings(
        cell, format, rnti(), ulSulIndicator == 1, activation, indicatedPrecoding);
  }

  /**
   * The tables of a DCI that activates a configured grant, which has its own allocation type,
   * transform precoding, DM-RS and MCS table (TS 38.214, 6.1).
   */
  public PuschMeanings forActivation() {
    return new PuschMeanings(cell, format, rnti(), uplink, path, true, null);
  }

  /** The transform precoder indicator: whether it enables transform precoding (7.3.1.1.2). */
  public static CodeTable<Boolean> transformPrecoderIndicator() {
    return CodeTable.of("The transform precoder indicator", List.of(true, false));
  }

  /**
   * The tables of a DCI whose transform precoder indicator enables or disables transform precoding.
   *
   * @throws DciException if the format has no indicator, or this DCI's is reserved
   */
  public PuschMeanings withTransformPrecoding(boolean enabled) {
    if (!choosesWaveform()) {
      throw new DciException(
          Reason.NOT_ALLOWED,
          "This DCI does not choose the waveform: that needs 0_1 or 0_2 with dynamicTransformPrecoder,"
              + " and neither SP-CSI-RNTI nor an activation (TS 38.214, 6.1.3).");
    }
    return new PuschMeanings(cell, format, rnti(), uplink, path, false, enabled);
  }

  boolean choosesWaveform() {
    return format != Format.FALLBACK
        && keys.dynamicTransformPrecoder()
        && !activation
        && rnti() != Rnti.SP_CSI;
  }

  /** Whether the PUSCH uses transform precoding (TS 38.214, 6.1.3). */
  public boolean transformPrecoding() {
    if (indicatedPrecoding != null) {
      return indicatedPrecoding;
    }
    if (ownGrantKeys()) {
      return cell.configuredGrant().transformPrecoder();
    }
    return format == Format.FALLBACK ? uplink.msg3TransformPrecoder() : uplink.transformPrecoder();
  }

  boolean ownGrantKeys() {
    return activation && Keys.has(cell, "configuredGrant.resourceAllocation");
  }

  @Override
  public FrequencyDomain frequency() {
    return new UplinkFrequency(this).withoutHopping();
  }

  /** The frequency domain resource assignment where the hopping flag is set (TS 38.214, 6.3). */
  public FrequencyDomain frequencyWithHopping() {
    return new UplinkFrequency(this).withHopping();
  }

  /**
   * The offset of the second hop in resource blocks, by {@link
   * FrequencyAllocation.Hopping#offsetIndex} (TS 38.214, 6.3; TS 38.213, Table 8.3-1).
   */
  public CodeTable<Integer> hoppingOffset() {
    return new UplinkFrequency(this).hoppingOffset();
  }

  @Override
  public CodeTable<TimeAllocation> time() {
    TimeTables tables = new TimeTables(cell, path(), uplink, uplink, uplink.timeDomainRows());
    return switch (format) {
      case FALLBACK -> tables.fallback();
      case FULL -> tables.full(!multipleCounts().isEmpty());
      case COMPACT -> tables.compact("format0_2", keys);
    };
  }

  @Override
  public CodeTable<Mcs> mcs() {
    return McsTables.uplink(this, activation);
  }

  @Override
  public CodeTable<Integer> tpc() {
    return CodeTable.of(
        "TS 38.213, Table 7.1.1-1",
        uplink.absoluteTpc() ? List.of(-4, -1, 1, 4) : List.of(-1, 0, 1, 3));
  }

  @Override
  public CodeTable<ChannelAccess> channelAccess() {
    if (format == Format.FALLBACK) {
      return AccessTables.fallback(cell);
    }
    // In frequency range 2-2, the compact format has no list of its own.
    boolean own = cell.frequencyRange() != FrequencyRange.FR2_2;
    return AccessTables.listed(
        spectrum(),
        (own ? formatPath() : path()) + ".channelAccessList",
        (own ? keys : uplink).channelAccessList(),
        ChannelAccessRows.UPLINK_ENTRIES);
  }

  /** The SRS resource indicator, for the first SRS resource set (Tables 7.3.1.1.2-28 to -32B). */
  public CodeTable<SrsResources> sri() {
    return SriTables.first(uplink, keys, keys.srsResources());
  }

  /** The same field for the second set: with SRS resource set indicator 1, or in CORESET pool 1. */
  public CodeTable<SrsResources> sriOfSecondSet() {
    requireSecondSet();
    return SriTables.first(uplink, keys, keys.secondSrsResources());
  }

  /**
   * The second SRS resource indicator, for the layers of the first (Tables 7.3.1.1.2-29A on). With
   * the scheme sdm it has its own layers, and one table for any.
   */
  public CodeTable<SrsResources> secondSri(int layers) {
    requireSecondSet();
    Keys.checkRange("The number of layers", layers, 1, 4);
    return SriTables.second(uplink, keys, layers);
  }

  private void requireSecondSet() {
    if (keys.secondSrsResources() == 0) {
      throw Keys.missing(formatPath() + ".secondSrsResources");
    }
  }

  /** The precoding information and number of layers (Tables 7.3.1.1.2-2 to -5S). */
  public CodeTable<Precoding> precoding() {
    return precoding(keys.srsPorts());
  }

  /** The same for an SRS resource with this many ports, where the resources differ in that. */
  public CodeTable<Precoding> precoding(int srsPorts) {
    return PrecodingTables.of(this, srsPorts, PrecodingTables.ANY_LAYERS);
  }

  /**
   * The second precoding information, for the layers of the first (Tables 7.3.1.1.2-2C on). With
   * the scheme sdm it has its own layers, and one table for any.
   */
  public CodeTable<Precoding> secondPrecoding(int srsPorts, int layers) {
    Keys.checkRange("The number of layers", layers, 1, 4);
    return PrecodingTables.of(this, srsPorts, layers);
  }

  /** The antenna ports for a mapping type and rank (Tables 7.3.1.1.2-6 to -23D, -38 to -69). */
  public CodeTable<AntennaPorts> antennaPorts(MappingType mappingType, int layers) {
    if (transformPrecoding()) {
      Keys.checkRange("The number of layers", layers, 1, 1);
      return PortTables.transformPrecoded(dmrs(mappingType), false);
    }
    Keys.checkRange("The number of layers", layers, 1, twoTransportBlocks() ? 8 : 4);
    return PortTables.uplink(dmrs(mappingType), layers, uplink.panelsSplitLayers());
  }

  boolean twoTransportBlocks() {
    return format == Format.FULL && uplink.twoTransportBlocks();
  }

  boolean multipanel() {
    return Keys.has(cell, path() + ".multipanelScheme");
  }

  /**
   * The antenna ports where the MCS is pi/2-BPSK: Table 7.3.1.1.2-6A or -7A if it has its DM-RS.
   */
  public CodeTable<AntennaPorts> pi2BpskAntennaPorts(MappingType mappingType) {
    return transformPrecoding() && uplink.pi2Bpsk() && uplink.pi2BpskDmrs()
        ? PortTables.transformPrecoded(dmrs(mappingType), true)
        : antennaPorts(mappingType, 1);
  }

  /**
   * Either PTRS-DMRS association field, for a PUSCH towards one or both SRS resource sets (Tables
   * 7.3.1.1.2-25 to -26A).
   */
  public CodeTable<PtrsAssociation> ptrsAssociation(int srsResourceSets) {
    Keys.checkRange("The number of SRS resource sets", srsResourceSets, 1, 2);
    return PtrsTables.of(uplink, keys, srsResourceSets == 2, multipanel());
  }

  UplinkConfig uplink() {
    return uplink;
  }

  PuschKeys keys() {
    return keys;
  }

  String formatPath() {
    return format == Format.COMPACT ? path() + ".format0_2" : path();
  }

  @Override
  BandwidthPartKeys bwp() {
    return uplink;
  }

  @Override
  String path() {
    return path;
  }

  @Override
  CompactFormatKeys compactKeys() {
    return uplink.format0_2();
  }

  @Override
  List<Integer> multipleCounts() {
    return format == Format.FULL ? uplink.multiPuschCounts() : List.of();
  }

  @Override
  DmrsConfig dmrs(MappingType type) {
    return ownGrantKeys()
        ? cell.configuredGrant().dmrs()
        : Keys.dmrs(cell, formatPath(), keys.dmrsMappingTypeA(), keys.dmrsMappingTypeB(), type);
  }

  @Override
  int timeRows() {
    return format == Format.COMPACT
        ? uplink.format0_2TimeDomainRows()
        : uplink.format0_1TimeDomainRows();
  }
}

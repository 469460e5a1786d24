package dev.dcigen.nr.meaning;

import dev.dcigen.nr.config.BandwidthPartKeys;
import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.CompactFormatKeys;
import dev.dcigen.nr.config.DmrsConfig;
import dev.dcigen.nr.config.DownlinkConfig;
import dev.dcigen.nr.config.FrequencyRange;
import dev.dcigen.nr.config.HighPriorityConfig;
import dev.dcigen.nr.config.MappingType;
import dev.dcigen.nr.config.McsTable;
import dev.dcigen.nr.config.MulticastFormat;
import dev.dcigen.nr.config.PdschKeys;
import dev.dcigen.nr.config.PucchSwitchingConfig;
import dev.dcigen.nr.config.ResourceAllocation;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.nr.meaning.internal.Bits;
import dev.dcigen.nr.meaning.internal.Format;
import dev.dcigen.nr.meaning.internal.Keys;
import dev.dcigen.nr.meaning.internal.rows.ChannelAccessRows;
import dev.dcigen.runtime.ConfigException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The tables of the fields of 1_0 to 1_2 or 4_0 to 4_2 (TS 38.212, 7.3.1.2 and 7.3.1.5), for the
 * RNTI type and search space in {@link CellConfig#pdcch}. A table that needs a missing key throws
 * {@link dev.dcigen.runtime.ConfigException}.
 */
public sealed class PdschMeanings extends LinkMeanings permits MulticastMeanings {
  private final DownlinkConfig downlink;
  private final String path;
  private final PdschKeys keys;

  PdschMeanings(CellConfig cell, Format format, Rnti rnti) {
    this(cell, format, rnti, cell.downlink(), "downlink");
  }

  PdschMeanings(CellConfig cell, Format format, Rnti rnti, DownlinkConfig downlink, String path) {
    super(cell, format, rnti);
    this.downlink = downlink;
    this.path = path;
    this.keys = format == Format.COMPACT ? downlink.format1_2() : downlink;
  }

  /** The tables of format 1_0. */
  public static PdschMeanings format1_0(CellConfig config) {
    return new PdschMeanings(config, Format.FALLBACK, config.pdcch().rnti());
  }

  /** The tables of format 1_1. */
  public static PdschMeanings format1_1(CellConfig config) {
    return new PdschMeanings(config, Format.FULL, config.pdcch().rnti());
  }

  /** The tables of format 1_2. */
  public static PdschMeanings format1_2(CellConfig config) {
    return new PdschMeanings(config, Format.COMPACT, config.pdcch().rnti());
  }

  /** The tables of format 4_0. */
  public static PdschMeanings format4_0(CellConfig config) {
    return new MulticastMeanings(config, MulticastFormat.FORMAT_4_0, config.pdcch().rnti());
  }

  /** The tables of format 4_1. */
  public static PdschMeanings format4_1(CellConfig config) {
    return new MulticastMeanings(config, MulticastFormat.FORMAT_4_1, config.pdcch().rnti());
  }

  /** The tables of format 4_2. */
  public static PdschMeanings format4_2(CellConfig config) {
    return new MulticastMeanings(config, MulticastFormat.FORMAT_4_2, config.pdcch().rnti());
  }

  /** The short messages indicator of a paging DCI (Table 7.3.1.2.1-1). */
  public static CodeTable<PagingContent> shortMessagesIndicator() {
    return new CodeTable.Builder<PagingContent>("Table 7.3.1.2.1-1")
        .put(0b01, PagingContent.SCHEDULING)
        .put(0b10, PagingContent.SHORT_MESSAGES)
        .put(0b11, PagingContent.BOTH)
        .build();
  }

  /** The short messages (TS 38.331, Table 6.5-1). A UE ignores the four lowest bits. */
  public static CodeTable<ShortMessages> shortMessages() {
    CodeTable.Builder<ShortMessages> table = new CodeTable.Builder<>("TS 38.331, Table 6.5-1");
    List<ShortMessages.Indication> bits = List.of(ShortMessages.Indication.values());
    for (int used = 0; used < 16; used++) {
      Set<ShortMessages.Indication> set = new HashSet<>();
      for (int bit : Bits.positions(used, 4, 1)) {
        set.add(bits.get(bit));
      }
      table.addAll(Collections.nCopies(16, new ShortMessages(set)));
    }
    return table.build();
  }

  /** The TCI selection (Table 7.3.1.2.2-11). */
  public static CodeTable<TciSelection> tciSelection() {
    return CodeTable.of("Table 7.3.1.2.2-11", List.of(TciSelection.values()));
  }

  /** The co-scheduled UE information (Table 7.3.1.2.2-12). */
  public static CodeTable<CoScheduledUes> coScheduledUes() {
    return CodeTable.of("Table 7.3.1.2.2-12", List.of(CoScheduledUes.values()));
  }

  /** The repetitions of the PUCCH, in the DAI of 1_0 with TC-RNTI (Table 7.3.1.2.1-4). */
  public final CodeTable<Integer> msg4HarqAckRepetitions() {
    String key = "msg4HarqAckRepetitions";
    if (cell.msg4HarqAckRepetitions().isEmpty()) {
      throw Keys.missing(key);
    }
    return new CodeTable.Builder<Integer>(key).addAll(cell.msg4HarqAckRepetitions()).buildList(2);
  }

  /** The scaling factor of the transport block size (TS 38.214, Table 5.1.3.2-2). */
  public static CodeTable<Double> tbScaling() {
    return CodeTable.of("TS 38.214, Table 5.1.3.2-2", List.of(1.0, 0.5, 0.25));
  }

  @Override
  public FrequencyDomain frequency() {
    if (format != Format.FALLBACK) {
      return BlockDomain.of(downlink, keys.resourceAllocation(), downlink.rbgSize(), granularity());
    }
    if (cell.pdcch().searchSpace() == SearchSpace.COMMON || !unicast()) {
      return BlockDomain.type1(Grid.blocks(cell.commonBandwidth()));
    }
    return BlockDomain.type1(
        cell.pdcch().fallbackReduced()
            ? Grid.scaled(cell.commonBandwidth(), downlink.activeBwpSize(), 2, 4, 8)
            : Grid.blocks(downlink.activeBwpSize()));
  }

  ResourceAllocation resourceAllocation() {
    return format == Format.FALLBACK ? ResourceAllocation.TYPE1 : keys.resourceAllocation();
  }

  private boolean unicast() {
    return rnti() == Rnti.C || rnti() == Rnti.CS || rnti() == Rnti.MCS_C;
  }

  /**
   * {@inheritDoc}
   *
   * <p>With SI-RNTI this is the table of the SI messages; SIB1 has {@link #sib1Time}.
   */
  @Override
  public CodeTable<TimeAllocation> time() {
    TimeTables tables = timeTables();
    return switch (format) {
      case FULL -> inCellSet() ? tables.dedicated() : tables.full(!multipleCounts().isEmpty());
      case COMPACT -> tables.compact("format1_2", keys);
      case FALLBACK ->
          unicast()
              ? tables.fallback()
              : rnti() == Rnti.SI || rnti() == Rnti.P ? tables.broadcast(false) : tables.common();
    };
  }

  /** The time domain resource assignment of SIB1: a default table (TS 38.214, 5.1.2.1.1). */
  public CodeTable<TimeAllocation> sib1Time() {
    return timeTables().broadcast(true);
  }

  final TimeTables timeTables() {
    return new TimeTables(cell, path(), downlink, downlink, downlink.timeDomainRows());
  }

  @Override
  public CodeTable<Mcs> mcs() {
    boolean fallback = format == Format.FALLBACK;
    McsTable configured = keys.mcsTable();
    return McsTables.of(
        switch (rnti()) {
          case C -> McsTables.forCRnti(cell, configured, fallback);
          case MCS_C -> McsTable.QAM64_LOW_SE;
          case CS ->
              cell.sps().lowSpectralEfficiency()
                  ? McsTable.QAM64_LOW_SE
                  : fallback || configured == McsTable.QAM64_LOW_SE ? McsTable.QAM64 : configured;
          default -> McsTable.QAM64;
        });
  }

  @Override
  public CodeTable<Integer> tpc() {
    return CodeTable.of("TS 38.213, Table 7.2.1-1", List.of(-1, 0, 1, 3));
  }

  @Override
  public CodeTable<ChannelAccess> channelAccess() {
    if (format == Format.FALLBACK) {
      return AccessTables.fallback(cell);
    }
    if (inCellSet()) {
      return format1_1(cell).channelAccess();
    }
    // In frequency range 2-2, the compact format has no list of its own.
    boolean own = cell.frequencyRange() != FrequencyRange.FR2_2;
    return AccessTables.listed(
        cell,
        (own ? formatPath() : path()) + ".channelAccessList",
        (own ? keys : downlink).channelAccessList(),
        ChannelAccessRows.DOWNLINK_ENTRIES);
  }

  /** The antenna ports for a mapping type and 1 or 2 enabled codewords (Tables 7.3.1.2.2-1 on). */
  public CodeTable<AntennaPorts> antennaPorts(MappingType mappingType, int codewords) {
    Keys.checkRange("The number of codewords", codewords, 1, maxCodewords());
    return PortTables.downlink(dmrs(mappingType), twoTciStates(), codewords);
  }

  /**
   * The slots from PDSCH to HARQ-ACK, where -1 is the inapplicable value (TS 38.213, 9.2.3). With
   * two codebooks or PUCCH cells, this is the table of the first.
   */
  public CodeTable<Integer> feedbackTiming() {
    if (inCellSet()) {
      return format1_1(cell).feedbackTiming();
    }
    if (format == Format.FALLBACK) {
      int spacing =
          cell.frequencyRange() == FrequencyRange.FR2_2 ? cell.uplink().subcarrierSpacing() : 0;
      return CodeTable.of(
          "TS 38.213, 9.2.3",
          switch (spacing) {
            case 480 -> List.of(7, 8, 12, 16, 20, 24, 28, 32);
            case 960 -> List.of(13, 16, 24, 32, 40, 48, 56, 64);
            default -> List.of(1, 2, 3, 4, 5, 6, 7, 8);
          });
    }
    String key = formatPath() + ".dlDataToUlAck";
    if (keys.dlDataToUlAck().isEmpty()) {
      throw Keys.missing(key);
    }
    return new CodeTable.Builder<Integer>(key)
        .addAll(keys.dlDataToUlAck())
        .buildList(Bits.toChoose(keys.feedbackTimingRows()));
  }

  /** Whether {@link #feedbackTiming} is known and has the inapplicable value. */
  final boolean listsInapplicableTiming() {
    try {
      return feedbackTiming().rows().containsValue(-1);
    } catch (ConfigException e) {
      // The field's own meaning names the missing key.
      return false;
    }
  }

  boolean twoTciStates() {
    return downlink.twoTciStates();
  }

  int maxCodewords() {
    return format == Format.FULL ? downlink.maxCodewords() : 1;
  }

  int zpCsiRsSets() {
    return keys.aperiodicZpCsiRsSets();
  }

  /** The length of the list behind {@link #feedbackTiming}. */
  int timings() {
    return keys.feedbackTimingRows();
  }

  /** The length of the list of the second PUCCH cell or codebook, or 0 if that does not apply. */
  int otherTimings(boolean secondCell, boolean highPriority) {
    boolean full = format == Format.FULL;
    if (secondCell) {
      PucchSwitchingConfig second = cell.pucchSwitchingCell();
      return full ? second.dlDataToUlAckEntries() : second.format1_2DlDataToUlAckEntries();
    }
    HighPriorityConfig second = cell.highPriority();
    return !highPriority
        ? 0
        : full ? second.dlDataToUlAckEntries() : second.format1_2DlDataToUlAckEntries();
  }

  /** The number of SPS configurations, or 0 where that is not known. */
  int spsConfigurations() {
    return Keys.has(cell, "sps.configurations") ? cell.sps().configurations() : 0;
  }

  private String formatPath() {
    return format == Format.COMPACT ? path + ".format1_2" : path;
  }

  @Override
  BandwidthPartKeys bwp() {
    return downlink;
  }

  @Override
  String path() {
    return path;
  }

  @Override
  CompactFormatKeys compactKeys() {
    return downlink.format1_2();
  }

  @Override
  List<Integer> multipleCounts() {
    // TS 38.214, Table 5.1.2.1.1-1, note 2: only 1_1 uses the multi-PDSCH list.
    return format == Format.FULL && !inCellSet() ? downlink.multiPdschCounts() : List.of();
  }

  @Override
  DmrsConfig dmrs(MappingType type) {
    return Keys.dmrs(cell, formatPath(), keys.dmrsMappingTypeA(), keys.dmrsMappingTypeB(), type);
  }

  @Override
  int timeRows() {
    if (inCellSet()) {
      return downlink.timeDomainRows();
    }
    return format == Format.COMPACT
        ? downlink.format1_2TimeDomainRows()
        : downlink.format1_1TimeDomainRows();
  }
}

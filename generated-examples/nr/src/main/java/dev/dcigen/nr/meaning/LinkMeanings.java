package dev.dcigen.nr.meaning;

import dev.dcigen.nr.config.BandwidthPartKeys;
import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.CompactFormatKeys;
import dev.dcigen.nr.config.DmrsConfig;
import dev.dcigen.nr.config.MappingType;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.ScheduledCellKeys;
import dev.dcigen.nr.config.SpectrumKeys;
import dev.dcigen.nr.meaning.internal.Bits;
import dev.dcigen.nr.meaning.internal.Format;
import dev.dcigen.nr.meaning.internal.Keys;
import java.util.ArrayList;
import java.util.List;

/** The tables that uplink and downlink formats both have (TS 38.212, 7.3.1.1 and 7.3.1.2). */
public abstract sealed class LinkMeanings permits PuschMeanings, PdschMeanings {
  final CellConfig cell;
  final Format format;
  private final Rnti rnti;

  LinkMeanings(CellConfig cell, Format format, Rnti rnti) {
    this.rnti = rnti;
    this.cell = cell;
    this.format = format;
  }

  /** The frequency domain resource assignment, without hopping (TS 38.214, 5.1.2.2, 6.1.2.2). */
  public abstract FrequencyDomain frequency();

  /** The time domain resource assignment (TS 38.214, 5.1.2.1.1 and 6.1.2.1.1). */
  public abstract CodeTable<TimeAllocation> time();

  /** The modulation and coding scheme (TS 38.214, 5.1.3.1 and 6.1.4.1). */
  public abstract CodeTable<Mcs> mcs();

  /** The TPC command in dB (TS 38.213, Tables 7.1.1-1 and 7.2.1-1). */
  public abstract CodeTable<Integer> tpc();

  /** The channel access field (TS 38.212, Tables 7.3.1.1.1-4 to -4B, 7.3.1.1.2-35, 7.3.1.2.2-6). */
  public abstract CodeTable<ChannelAccess> channelAccess();

  /** The BWP-Id that the bandwidth part indicator names (7.3.1.1.2 and Table 7.3.1.1.2-1). */
  public final CodeTable<Integer> bandwidthPart() {
    return bandwidthParts(bwp().dedicatedBwps());
  }

  static CodeTable<Integer> bandwidthParts(int dedicated) {
    return new CodeTable.Builder<Integer>("the configured bandwidth parts")
        .addAll(List.of(0, 1, 2, 3, 4).subList(dedicated == 4 ? 1 : 0, dedicated + 1))
        .buildList(0);
  }

  /** The redundancy version of a single PDSCH or PUSCH (Tables 7.3.1.1.1-2 and 7.3.1.2.3-1). */
  public final CodeTable<Integer> redundancyVersion() {
    return switch (rvBits()) {
      case 0 -> CodeTable.of("A redundancy version of no bits", List.of(0));
      case 1 -> CodeTable.of("Table 7.3.1.2.3-1", List.of(0, 3));
      default -> CodeTable.of("Table 7.3.1.1.1-2", List.of(0, 1, 2, 3));
    };
  }

  /** The SRS request (Tables 7.3.1.1.2-24 and 7.3.1.1.3-1). */
  public final CodeTable<SrsRequest> srsRequest() {
    int bits = format == Format.COMPACT ? compactKeys().srsRequestBits() : 2;
    int carriers = bits > 0 && Keys.has(cell, "supplementaryUplink") ? 2 : 1;
    List<SrsRequest> rows = new ArrayList<>();
    for (int codepoint = 0; codepoint < carriers << bits; codepoint++) {
      rows.add(new SrsRequest(codepoint & Bits.ones(bits), codepoint >> bits == 1));
    }
    return CodeTable.of(bits == 2 ? "Table 7.3.1.1.2-24" : "Table 7.3.1.1.3-1", rows);
  }

  /** The position in availableSlotOffsetList of the SRS offset, from 0 (Table 7.3.1.1.2-37). */
  public final CodeTable<Integer> srsOffset() {
    return CodeTable.of(
        "Table 7.3.1.1.2-37", List.of(0, 1, 2, 3).subList(0, Math.max(1, cell.srsSlotOffsets())));
  }

  private int rvBits() {
    if (bwp() instanceof ScheduledCellKeys ofSet) {
      return ofSet.rvBits();
    }
    return format == Format.COMPACT ? compactKeys().rvBits() : 2;
  }

  /** The resource blocks in a unit of allocation type 1. */
  final int granularity() {
    if (bwp() instanceof ScheduledCellKeys ofSet) {
      return ofSet.type1Granularity();
    }
    return format == Format.COMPACT ? compactKeys().type1Granularity() : 1;
  }

  /** Whether these are the tables of one cell of 0_3 or 1_3. */
  final boolean inCellSet() {
    return bwp() instanceof ScheduledCellKeys;
  }

  final SpectrumKeys spectrum() {
    return Keys.spectrum(cell, bwp());
  }

  final Rnti rnti() {
    return rnti;
  }

  abstract BandwidthPartKeys bwp();

  /**
   * The key of the link: {@code downlink}, {@code uplink} or {@code supplementaryUplink}, or a cell
   * of a set.
   */
  abstract String path();

  abstract CompactFormatKeys compactKeys();

  /** How many PDSCHs or PUSCHs each row of the format's time domain list schedules, if several. */
  abstract List<Integer> multipleCounts();

  /** The DM-RS of a mapping type. */
  abstract DmrsConfig dmrs(MappingType type);

  /** The configured length of the time domain list of a format other than 0_0 and 1_0. */
  abstract int timeRows();
}

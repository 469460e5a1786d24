package dev.dcigen.nr.meaning;

import dev.dcigen.nr.config.BroadcastConfig;
import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.DmrsConfig;
import dev.dcigen.nr.config.DownlinkConfig;
import dev.dcigen.nr.config.MappingType;
import dev.dcigen.nr.config.McsTable;
import dev.dcigen.nr.config.MulticastConfig;
import dev.dcigen.nr.config.MulticastFormat;
import dev.dcigen.nr.config.ResourceAllocation;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.TimeDomainRow;
import dev.dcigen.nr.meaning.internal.Bits;
import dev.dcigen.nr.meaning.internal.Format;
import dev.dcigen.nr.meaning.internal.Keys;
import java.util.List;

/** The tables in which formats 4_0 to 4_2 differ from 1_0 and 1_1 (TS 38.212, 7.3.1.5). */
final class MulticastMeanings extends PdschMeanings {
  private final MulticastFormat name;
  private final MulticastConfig multicast;

  MulticastMeanings(CellConfig cell, MulticastFormat name, Rnti rnti) {
    super(cell, name == MulticastFormat.FORMAT_4_2 ? Format.FULL : Format.FALLBACK, rnti);
    this.name = name;
    this.multicast = cell.multicast();
  }

  private boolean has(String key) {
    return Keys.has(cell, "multicast." + key);
  }

  /** Whether broadcast has a PDSCH configuration of its own for this DCI's traffic channel. */
  private boolean mtch() {
    return rnti() != Rnti.MCCH && rnti() != Rnti.MULTICAST_MCCH && has("mtch");
  }

  /** The PDSCH of the control channel that goes with this DCI's RNTI. */
  private BroadcastConfig mcch() {
    return rnti() == Rnti.MULTICAST_MCCH ? multicast.multicastMcch() : multicast.mcch();
  }

  /** TS 38.214, 5.1.2.2.1 and 5.1.2.2.3. */
  @Override
  public FrequencyDomain frequency() {
    DownlinkConfig downlink = cell.downlink();
    int size;
    if (rnti() == Rnti.MULTICAST_MCCH) {
      size =
          has("multicastMcchCfrSize") ? multicast.multicastMcchCfrSize() : cell.commonBandwidth();
    } else if (name == MulticastFormat.FORMAT_4_0) {
      size = has("broadcastCfrSize") ? multicast.broadcastCfrSize() : cell.commonBandwidth();
    } else {
      size = has("cfrSize") ? multicast.cfrSize() : downlink.activeBwpSize();
    }
    if (format == Format.FALLBACK) {
      return BlockDomain.type1(Grid.scaled(cell.commonBandwidth(), size, 2, 4, 6, 8, 10, 12));
    }
    int start = has("cfrStart") ? multicast.cfrStart() : downlink.activeBwpStart();
    Grid groups = Grid.groups(start, size, downlink.nominalRbgSize(size, multicast.rbgSize()));
    return BlockDomain.of(multicast.resourceAllocation(), groups, Grid.blocks(size));
  }

  @Override
  ResourceAllocation resourceAllocation() {
    return format == Format.FALLBACK ? ResourceAllocation.TYPE1 : multicast.resourceAllocation();
  }

  /** TS 38.214, Table 5.1.2.1.1-1. */
  @Override
  public CodeTable<TimeAllocation> time() {
    TimeTables tables = timeTables();
    if (name == MulticastFormat.FORMAT_4_0) {
      boolean own = mtch() && !multicast.mtch().timeDomainTable().isEmpty();
      List<TimeDomainRow> list = (own ? multicast.mtch() : mcch()).timeDomainTable();
      String control = rnti() == Rnti.MULTICAST_MCCH ? "multicastMcch" : "mcch";
      String key = "multicast." + (own ? "mtch" : control) + ".timeDomainTable";
      return list.isEmpty()
          ? tables.broadcast(false)
          : tables.named(key, list, TimeTables.FALLBACK_BITS);
    }
    int rows = timeRows();
    if (multicast.timeDomainTable().isEmpty()
        && (rows == TimeTables.DEFAULT_ROWS || rows == bwp().commonTimeDomainTable().size())) {
      return tables.common();
    }
    return tables.named(
        "multicast.timeDomainTable",
        multicast.timeDomainTable(),
        format == Format.FALLBACK ? TimeTables.FALLBACK_BITS : Bits.toChoose(rows));
  }

  /** TS 38.214, 5.1.3.1, which has no 1024QAM here, and no 256QAM with G-CS-RNTI. */
  @Override
  public CodeTable<Mcs> mcs() {
    McsTable table =
        name == MulticastFormat.FORMAT_4_0
            ? (mtch() ? multicast.mtch() : mcch()).mcsTable()
            : multicast.mcsTable();
    if (rnti() == Rnti.G_CS) {
      boolean low = table == McsTable.QAM64_LOW_SE || multicast.sps().lowSpectralEfficiency();
      table = low ? McsTable.QAM64_LOW_SE : McsTable.QAM64;
    }
    return McsTables.of(table == McsTable.QAM1024 ? McsTable.QAM64 : table);
  }

  /** TS 38.213, 9.2.3. */
  @Override
  public CodeTable<Integer> feedbackTiming() {
    if (format == Format.FALLBACK) {
      List<Integer> slots = multicast.format4_1DlDataToUlAck();
      return new CodeTable.Builder<Integer>("multicast.format4_1DlDataToUlAck")
          .addAll(slots.isEmpty() ? List.of(1, 2, 3, 4, 5, 6, 7, 8) : slots)
          .buildList(3);
    }
    if (!multicast.dlDataToUlAck().isEmpty()) {
      return new CodeTable.Builder<Integer>("multicast.dlDataToUlAck")
          .addAll(multicast.dlDataToUlAck())
          .buildList(Bits.toChoose(timings()));
    }
    if (has("dlDataToUlAckEntries")) {
      throw Keys.missing("multicast.dlDataToUlAck");
    }
    return super.feedbackTiming();
  }

  @Override
  int timings() {
    return multicast.feedbackTimingRows() > 0 ? multicast.feedbackTimingRows() : super.timings();
  }

  @Override
  int otherTimings(boolean secondCell, boolean highPriority) {
    if (highPriority && has("highPriorityDlDataToUlAckEntries")) {
      return multicast.highPriorityDlDataToUlAckEntries();
    }
    return multicast.feedbackTimingRows() > 0 ? 0 : super.otherTimings(false, highPriority);
  }

  @Override
  int spsConfigurations() {
    return has("sps.configurations") ? multicast.sps().configurations() : 0;
  }

  @Override
  boolean twoTciStates() {
    return false;
  }

  @Override
  int maxCodewords() {
    return format == Format.FULL ? multicast.maxCodewords() : 1;
  }

  @Override
  int zpCsiRsSets() {
    return multicast.aperiodicZpCsiRsSets();
  }

  @Override
  List<Integer> multipleCounts() {
    return List.of();
  }

  @Override
  DmrsConfig dmrs(MappingType type) {
    return Keys.dmrs(
        cell, "multicast", multicast.dmrsMappingTypeA(), multicast.dmrsMappingTypeB(), type);
  }

  @Override
  int timeRows() {
    return multicast.timeDomainRows();
  }
}

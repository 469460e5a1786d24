package dev.dcigen.nr.meaning;

import dev.dcigen.nr.config.BandwidthPartKeys;
import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.DownlinkConfig;
import dev.dcigen.nr.config.Format1_3CellConfig;
import dev.dcigen.nr.config.FormatKeys;
import dev.dcigen.nr.config.FrequencyRange;
import dev.dcigen.nr.config.ImmutableTimeDomainAllocation;
import dev.dcigen.nr.config.ImmutableTimeDomainRow;
import dev.dcigen.nr.config.MappingType;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.nr.config.TimeDomainAllocation;
import dev.dcigen.nr.config.TimeDomainKeys;
import dev.dcigen.nr.config.TimeDomainRow;
import dev.dcigen.nr.meaning.internal.Bits;
import dev.dcigen.nr.meaning.internal.Keys;
import dev.dcigen.nr.meaning.internal.rows.TableCell;
import dev.dcigen.nr.meaning.internal.rows.TimeRows;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * Chooses the time domain table of a DCI (TS 38.214, 5.1.2.1.1 and 6.1.2.1.1).
 *
 * @param path the link's key
 * @param format the keys of 0_1 or 1_1
 * @param rows the configured length of their list
 */
record TimeTables(
    CellConfig cell, String path, BandwidthPartKeys bwp, FormatKeys format, int rows) {
  static final int DEFAULT_ROWS = 16;
  static final int FALLBACK_BITS = 4;

  /** The list of 0_1 or 1_1. */
  CodeTable<TimeAllocation> full(boolean multiple) {
    if (!bwp.extendedTimeDomainTable().isEmpty() || multiple) {
      return list("extendedTimeDomainTable", bwp.extendedTimeDomainTable(), 0);
    }
    return dedicated();
  }

  /** The list of 0_2 or 1_2. */
  CodeTable<TimeAllocation> compact(String group, FormatKeys keys) {
    if (!keys.timeDomainTable().isEmpty()
        || Keys.has(cell, path + "." + group + ".timeDomainAllocations")) {
      return list(group + ".timeDomainTable", keys.timeDomainTable(), 0);
    }
    return dedicated();
  }

  /** The list of 0_0 or 1_0 for one UE: the dedicated one, except in CORESET 0. */
  CodeTable<TimeAllocation> fallback() {
    if (cell.pdcch().searchSpace() == SearchSpace.UE || !Keys.has(cell, "coreset0Size")) {
      return dedicated(FALLBACK_BITS);
    }
    if (Keys.has(cell, "pdcch.coreset")) {
      return cell.pdcch().coreset() == 0 ? common() : dedicated(FALLBACK_BITS);
    }
    CodeTable<TimeAllocation> table = dedicated(FALLBACK_BITS);
    if (!format.timeDomainTable().isEmpty() && !table.rows().equals(common().rows())) {
      throw Keys.missing("pdcch.coreset");
    }
    return table;
  }

  /** The list of SIB1, or else default A. */
  CodeTable<TimeAllocation> common() {
    if (!bwp.commonTimeDomainTable().isEmpty()) {
      return list("commonTimeDomainTable", bwp.commonTimeDomainTable(), FALLBACK_BITS);
    }
    return downlink() ? pdschDefault(bwp.extendedCyclicPrefix() ? 1 : 0) : puschDefault();
  }

  /**
   * The table for system information and paging, whose default follows the multiplexing pattern.
   */
  CodeTable<TimeAllocation> broadcast(boolean sib1) {
    if (!sib1 && !bwp.commonTimeDomainTable().isEmpty()) {
      return common();
    }
    int pattern = cell.frequencyRange() == FrequencyRange.FR1 ? 1 : cell.multiplexingPattern();
    return pattern > 1 ? pdschDefault(pattern) : sib1 ? pdschDefault(0) : common();
  }

  /** The list of a format that has none of its own. */
  CodeTable<TimeAllocation> dedicated() {
    return dedicated(Bits.toChoose(rows));
  }

  private CodeTable<TimeAllocation> dedicated(int bits) {
    if (!format.timeDomainTable().isEmpty()) {
      return list("timeDomainTable", format.timeDomainTable(), bits);
    }
    // A length that neither SIB1's list nor the default has belongs to a list that was not given.
    List<TimeDomainRow> common = bwp.commonTimeDomainTable();
    if (rows != DEFAULT_ROWS && rows != common.size() && bwp.extendedTimeDomainTable().isEmpty()) {
      throw Keys.missing(path + ".timeDomainTable");
    }
    return common.isEmpty() ? common() : list("commonTimeDomainTable", common, bits);
  }

  private boolean downlink() {
    return bwp instanceof DownlinkConfig;
  }

  private CodeTable<TimeAllocation> list(String key, List<TimeDomainRow> list, int bits) {
    return named(path + "." + key, list, bits);
  }

  /**
   * The table of a configured list, which must have been given, in a field of at least this width.
   */
  CodeTable<TimeAllocation> named(String key, List<TimeDomainRow> list, int bits) {
    if (list.isEmpty()) {
      throw Keys.missing(key);
    }
    CodeTable.Builder<TimeAllocation> table = new CodeTable.Builder<>(key);
    for (int i = 0; i < list.size(); i++) {
      TimeDomainRow row = list.get(i);
      List<TimeAllocation> further = new ArrayList<>();
      for (TimeDomainAllocation next : row.further()) {
        boolean given = ImmutableTimeDomainAllocation.schema().has(next, "slotOffset");
        // A further PUSCH without an offset of its own follows the one before it.
        OptionalInt offset =
            given
                ? OptionalInt.of(next.slotOffset())
                : downlink() ? defaultOffset() : OptionalInt.empty();
        further.add(allocation(next, offset, List.of()));
      }
      boolean given = ImmutableTimeDomainRow.schema().has(row, "slotOffset");
      table.put(
          i, allocation(row, given ? OptionalInt.of(row.slotOffset()) : defaultOffset(), further));
    }
    return table.buildList(bits);
  }

  private static TimeAllocation allocation(
      TimeDomainKeys keys, OptionalInt slotOffset, List<TimeAllocation> further) {
    return new TimeAllocation(keys.mappingType(), keys.start(), keys.length(), slotOffset, further);
  }

  private OptionalInt defaultOffset() {
    if (downlink()) {
      return OptionalInt.of(0);
    }
    return Keys.has(cell, path + ".subcarrierSpacing") ? OptionalInt.of(j()) : OptionalInt.empty();
  }

  /** Table 6.1.2.1.1-4. */
  private int j() {
    return switch (bwp.subcarrierSpacing()) {
      case 15, 30 -> 1;
      case 60 -> 2;
      case 120 -> 3;
      case 480 -> 11;
      default -> 21;
    };
  }

  private CodeTable<TimeAllocation> pdschDefault(int column) {
    int position =
        bwp instanceof Format1_3CellConfig own ? own.dmrsTypeAPosition() : cell.dmrsTypeAPosition();
    CodeTable.Builder<TimeAllocation> table =
        new CodeTable.Builder<>("TS 38.214, Table 5.1.2.1.1-" + (2 + column));
    for (TableCell row : TableCell.column(TimeRows.PDSCH, column)) {
      if (!row.reserved() && TableCell.numbers(row.word(0)).contains(position)) {
        table.put(row.first() - 1, parse(row, 1).withSlotOffset(row.number(2)));
      }
    }
    if (column == 0 && Keys.spectrum(cell, bwp).sharedSpectrumInFr1()) {
      // 5.1.2.1.1 reinterprets row 9.
      table.put(8, TimeAllocation.of(MappingType.TYPE_B, 6, 7));
    }
    return table.build();
  }

  private CodeTable<TimeAllocation> puschDefault() {
    int column = bwp.extendedCyclicPrefix() ? 1 : 0;
    CodeTable.Builder<TimeAllocation> table =
        new CodeTable.Builder<>("TS 38.214, Table 6.1.2.1.1-" + (2 + column));
    for (TableCell row : TableCell.column(TimeRows.PUSCH, column)) {
      int more = row.word(1).equals("j") ? 0 : Integer.parseInt(row.word(1).substring(1));
      table.put(row.first() - 1, parse(row, 0).withSlotOffset(j() + more));
    }
    return table.build();
  }

  /** The mapping type at this word, and the S and L that follow the slot offset. */
  private static TimeAllocation parse(TableCell row, int at) {
    MappingType type = row.word(at).equals("A") ? MappingType.TYPE_A : MappingType.TYPE_B;
    return TimeAllocation.of(type, row.number(at + 2), row.number(at + 3));
  }
}

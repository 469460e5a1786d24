package dev.dcigen.nr.meaning;

import dev.dcigen.nr.config.FrequencyRange;
import dev.dcigen.nr.config.SpectrumKeys;
import dev.dcigen.nr.meaning.internal.Bits;
import dev.dcigen.nr.meaning.internal.Keys;
import dev.dcigen.nr.meaning.internal.rows.ChannelAccessRows;
import dev.dcigen.nr.meaning.internal.rows.TableCell;
import java.util.List;
import java.util.Map;

/** Chooses the channel access table of a format (TS 38.212, 7.3.1). */
final class AccessTables {
  /** The table of 0_0 and 1_0, which the others use too where access is semi-static. */
  static CodeTable<ChannelAccess> fallback(SpectrumKeys cell) {
    if (cell.frequencyRange() != FrequencyRange.FR1) {
      return parse("Table 7.3.1.1.1-4B", ChannelAccessRows.RANGE_2_2, 4);
    }
    return cell.semiStaticChannelAccess()
        ? parse(
            "Table 7.3.1.1.1-4A",
            ChannelAccessRows.SEMI_STATIC,
            cell.semiStaticChannelAccessUe() ? 4 : 3)
        : parse("Table 7.3.1.1.1-4", ChannelAccessRows.FALLBACK, 4);
  }

  /** The table of a format whose configured list picks from the allowed entries. */
  static CodeTable<ChannelAccess> listed(
      SpectrumKeys cell, String key, List<Integer> entries, String allowedInRange1) {
    boolean range1 = cell.frequencyRange() == FrequencyRange.FR1;
    if (range1 && cell.semiStaticChannelAccess()) {
      return fallback(cell);
    }
    if (entries.isEmpty()) {
      throw Keys.missing(key);
    }
    Map<Integer, ChannelAccess> allowed =
        parse(key, range1 ? allowedInRange1 : ChannelAccessRows.RANGE_2_2, Integer.MAX_VALUE)
            .rows();
    CodeTable.Builder<ChannelAccess> table = new CodeTable.Builder<>(key);
    for (int i = 0; i < entries.size(); i++) {
      ChannelAccess entry = allowed.get(entries.get(i));
      if (entry != null) {
        table.put(i, entry);
      }
    }
    return table.buildList(Bits.toChoose(entries.size()));
  }

  /** The first rows of a table; the others are reserved. */
  private static CodeTable<ChannelAccess> parse(String name, String rows, int count) {
    CodeTable.Builder<ChannelAccess> table = new CodeTable.Builder<>(name);
    for (TableCell cell : TableCell.column(rows, 0)) {
      for (int index = cell.first();
          index <= cell.last() && index < count && !cell.reserved();
          index++) {
        String type = (Character.isDigit(cell.word(0).charAt(0)) ? "TYPE_" : "") + cell.word(0);
        ChannelAccess row = ChannelAccess.of(ChannelAccess.Type.valueOf(type));
        row = cell.words().size() > 1 ? row.withCpExtension(cell.number(1)) : row;
        table.put(
            index, cell.words().size() > 2 ? row.withPriorityClass(cell.number(2, index)) : row);
      }
    }
    return table.build();
  }

  private AccessTables() {}
}

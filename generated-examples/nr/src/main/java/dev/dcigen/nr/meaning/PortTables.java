package dev.dcigen.nr.meaning;

import dev.dcigen.nr.config.DmrsConfig;
import dev.dcigen.nr.meaning.internal.Bits;
import dev.dcigen.nr.meaning.internal.rows.Column;
import dev.dcigen.nr.meaning.internal.rows.PortColumns;
import dev.dcigen.nr.meaning.internal.rows.TableCell;
import dev.dcigen.nr.meaning.internal.rows.UplinkPortRows;

/** Builds the antenna port tables (TS 38.212, 7.3.1.1.2 and 7.3.1.2.2). */
final class PortTables {
  private static final String UPLINK = "Table 7.3.1.1.2-";

  /** Marks a row that only the table with this letter has. */
  private static final String LETTER = "A";

  static CodeTable<AntennaPorts> transformPrecoded(DmrsConfig dmrs, boolean pi2BpskDmrs) {
    boolean single = dmrs.maxLength() == 1;
    Column column =
        new Column(
            (single ? "6" : "7") + (pi2BpskDmrs ? LETTER : ""),
            single ? UplinkPortRows.TABLES_6_6A : UplinkPortRows.TABLES_7_7A,
            pi2BpskDmrs ? 1 : 0);
    return parse(UPLINK + column.number(), column, dmrs.uplinkPortBits(true));
  }

  /** The table for a rank of 1 to 8. It has no rows where the DM-RS has too few ports. */
  static CodeTable<AntennaPorts> uplink(DmrsConfig dmrs, int rank, boolean panelsSplitLayers) {
    int bits = dmrs.uplinkPortBits(false);
    Column column = PortColumns.uplink(dmrs, rank, panelsSplitLayers).orElse(null);
    if (column == null) {
      String name =
          "DM-RS type "
              + dmrs.type()
              + " of maxLength "
              + dmrs.maxLength()
              + " (no table for rank "
              + rank
              + ")";
      return new CodeTable.Builder<AntennaPorts>(name).reach(Bits.ones(bits)).build();
    }
    return parse(UPLINK + column.number(), column, bits);
  }

  static CodeTable<AntennaPorts> downlink(DmrsConfig dmrs, boolean twoTciStates, int codewords) {
    Column column = PortColumns.downlink(dmrs, twoTciStates, codewords);
    return parse(
        "Table 7.3.1.2.2-" + column.number() + (codewords == 2 ? " for two codewords" : ""),
        column,
        dmrs.downlinkPortBits());
  }

  private static CodeTable<AntennaPorts> parse(String name, Column column, int bits) {
    CodeTable.Builder<AntennaPorts> table = new CodeTable.Builder<>(name);
    for (TableCell cell : TableCell.column(column.rows(), column.position())) {
      boolean ofOtherTable = cell.words().contains(LETTER) && !column.number().endsWith(LETTER);
      if (!cell.reserved() && !ofOtherTable) {
        table.put(cell.first(), row(cell));
      }
    }
    return table.reach(Bits.ones(bits)).build();
  }

  private static AntennaPorts row(TableCell cell) {
    AntennaPorts row = AntennaPorts.of(cell.number(0), TableCell.numbers(cell.word(1)));
    for (String word : cell.words().subList(2, cell.words().size())) {
      if (word.startsWith("nSCID")) {
        row = row.withScramblingId(Integer.parseInt(word.substring(word.indexOf('=') + 1)));
      } else if (!word.equals(LETTER)) {
        row = row.withFrontLoadSymbols(Integer.parseInt(word));
      }
    }
    return row;
  }

  private PortTables() {}
}

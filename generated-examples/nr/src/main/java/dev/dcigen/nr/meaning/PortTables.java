package dev.dcigen.nr.meaning;

import dev.dcigen.nr.config.DmrsConfig;
import java.util.List;

/** Chooses an antenna port table (TS 38.212, 7.3.1.1.2 and 7.3.1.2.2). */
final class PortTables {
  static CodeTable<AntennaPorts> transformPrecoded(DmrsConfig dmrs, boolean pi2BpskDmrs) {
    boolean single = dmrs.maxLength() == 1;
    return parse(
        "Table 7.3.1.1.2-" + (single ? "6" : "7") + (pi2BpskDmrs ? "A" : ""),
        Cell.column(
            single ? UplinkPortRows.TABLES_6_6A : UplinkPortRows.TABLES_7_7A, pi2BpskDmrs ? 1 : 0),
        dmrs.uplinkPortBits(true));
  }

  static CodeTable<AntennaPorts> uplink(DmrsConfig dmrs, int rank) {
    int kind = kind(dmrs);
    String rows =
        List.of(
                UplinkPortRows.TABLES_8_TO_11,
                UplinkPortRows.TABLES_12_TO_15,
                UplinkPortRows.TABLES_16_TO_19,
                UplinkPortRows.TABLES_20_TO_23)
            .get(kind);
    return parse(
        "Table 7.3.1.1.2-" + (7 + 4 * kind + rank),
        Cell.column(rows, rank - 1),
        dmrs.uplinkPortBits(false));
  }

  static CodeTable<AntennaPorts> downlink(DmrsConfig dmrs, boolean twoTciStates, int codewords) {
    int kind = kind(dmrs);
    List<String> tables =
        twoTciStates
            ? List.of(
                DownlinkPortRows.TABLE_1A,
                DownlinkPortRows.TABLE_2A,
                DownlinkPortRows.TABLE_3A,
                DownlinkPortRows.TABLE_4A)
            : List.of(
                DownlinkPortRows.TABLE_1,
                DownlinkPortRows.TABLE_2,
                DownlinkPortRows.TABLE_3,
                DownlinkPortRows.TABLE_4);
    return parse(
        "Table 7.3.1.2.2-"
            + (kind + 1)
            + (twoTciStates ? "A" : "")
            + (codewords == 2 ? " for two codewords" : ""),
        Cell.column(tables.get(kind), codewords - 1),
        dmrs.downlinkPortBits());
  }

  /** Both links order their tables by DM-RS type, and then by maxLength. */
  private static int kind(DmrsConfig dmrs) {
    return 2 * (dmrs.type() - 1) + dmrs.maxLength() - 1;
  }

  private static CodeTable<AntennaPorts> parse(String name, List<Cell> cells, int bits) {
    CodeTable.Builder<AntennaPorts> table = new CodeTable.Builder<>(name);
    for (Cell cell : cells) {
      if (cell.reserved()) {
        continue;
      }
      AntennaPorts row = AntennaPorts.of(cell.number(0), Cell.numbers(cell.word(1)));
      for (String word : cell.words().subList(2, cell.words().size())) {
        int value = Integer.parseInt(word.substring(word.indexOf('=') + 1));
        row =
            word.startsWith("nSCID")
                ? row.withScramblingId(value)
                : row.withFrontLoadSymbols(value);
      }
      table.put(cell.first(), row);
    }
    return table.reach(Bits.ones(bits)).build();
  }

  private PortTables() {}
}

package dev.dcigen.nr.meaning;

import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.McsTable;
import dev.dcigen.nr.config.SearchSpace;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The MCS tables by their configured names (TS 38.214, 5.1.3.1 and 6.1.4.1). */
final class McsTables {
  private static final Map<List<Object>, CodeTable<Mcs>> PARSED = new ConcurrentHashMap<>();

  static CodeTable<Mcs> of(McsTable table) {
    int column =
        switch (table) {
          case QAM64 -> 0;
          case QAM256 -> 1;
          case QAM64_LOW_SE -> 2;
          case QAM1024 -> 3;
        };
    return table("5.1.3.1-", McsRows.WITHOUT_TRANSFORM_PRECODING, column, 2);
  }

  static CodeTable<Mcs> transformPrecoded(McsTable table, boolean pi2Bpsk) {
    if (table == McsTable.QAM256) {
      return of(table);
    }
    int column = table == McsTable.QAM64_LOW_SE ? 1 : 0;
    return table("6.1.4.1-", McsRows.WITH_TRANSFORM_PRECODING, column, pi2Bpsk ? 1 : 2);
  }

  /** The table that C-RNTI takes from a configured one, on either link. */
  static McsTable forCRnti(CellConfig cell, McsTable configured, boolean fallback) {
    if (configured != McsTable.QAM64_LOW_SE) {
      return fallback ? McsTable.QAM64 : configured;
    }
    boolean common = fallback && cell.pdcch().searchSpace() == SearchSpace.COMMON;
    return cell.mcsCRnti() || common ? McsTable.QAM64 : configured;
  }

  private static CodeTable<Mcs> table(String clause, String rows, int column, int q) {
    return PARSED.computeIfAbsent(
        List.of(clause, column, q), unused -> parse(clause, rows, column, q));
  }

  private static CodeTable<Mcs> parse(String clause, String rows, int column, int q) {
    CodeTable.Builder<Mcs> table =
        new CodeTable.Builder<>("TS 38.214, Table " + clause + (column + 1));
    for (Cell cell : Cell.column(rows, column)) {
      int order = cell.word(0).equals("q") ? q : cell.number(0);
      String rate = cell.word(1);
      table.put(
          cell.first(),
          rate.equals("-")
              ? Mcs.retransmission(order)
              : Mcs.of(
                  order,
                  Double.parseDouble(rate.replace("/q", "")) / (rate.endsWith("/q") ? q : 1)));
    }
    return table.build();
  }

  private McsTables() {}
}

package dev.dcigen.nr.meaning;

import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.ConfiguredGrantConfig;
import dev.dcigen.nr.config.McsTable;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.nr.meaning.internal.Format;
import dev.dcigen.nr.meaning.internal.rows.McsRows;
import dev.dcigen.nr.meaning.internal.rows.TableCell;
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

  private static CodeTable<Mcs> transformPrecoded(McsTable table, boolean pi2Bpsk) {
    if (table == McsTable.QAM256) {
      return of(table);
    }
    int column = table == McsTable.QAM64_LOW_SE ? 1 : 0;
    return table("6.1.4.1-", McsRows.WITH_TRANSFORM_PRECODING, column, pi2Bpsk ? 1 : 2);
  }

  /** The table of a PUSCH, or of the configured grant that a DCI activates (6.1.4.1). */
  static CodeTable<Mcs> uplink(PuschMeanings pusch, boolean activation) {
    boolean precoded = pusch.transformPrecoding();
    ConfiguredGrantConfig grant = pusch.cell.configuredGrant();
    McsTable table =
        switch (activation ? Rnti.CS : pusch.rnti()) {
          case C, SP_CSI ->
              forCRnti(
                  pusch.cell,
                  precoded ? pusch.keys().mcsTableTransformPrecoder() : pusch.keys().mcsTable(),
                  pusch.format == Format.FALLBACK);
          case CS -> precoded ? grant.mcsTableTransformPrecoder() : grant.mcsTable();
          case MCS_C -> McsTable.QAM64_LOW_SE;
          default -> McsTable.QAM64;
        };
    // 6.1.4.1 has no branch for the 1024QAM table.
    table = table == McsTable.QAM1024 ? McsTable.QAM64 : table;
    // 6.1.4.1: q is 2 for Msg3, whatever tp-pi2BPSK says.
    boolean pi2Bpsk = pusch.uplink().pi2Bpsk() && pusch.rnti() != Rnti.TC;
    return precoded ? transformPrecoded(table, pi2Bpsk) : of(table);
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
    for (TableCell cell : TableCell.column(rows, column)) {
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

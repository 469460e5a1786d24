package dev.dcigen.nr.meaning;

import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.Codebook1Antennas;
import dev.dcigen.nr.config.FullPowerMode;
import dev.dcigen.nr.config.PuschKeys;
import dev.dcigen.nr.config.TxConfig;
import dev.dcigen.nr.config.UplinkCodebook;
import dev.dcigen.nr.config.UplinkConfig;
import dev.dcigen.nr.meaning.internal.Keys;
import dev.dcigen.nr.meaning.internal.rows.Column;
import dev.dcigen.nr.meaning.internal.rows.EightPortColumns;
import dev.dcigen.nr.meaning.internal.rows.PrecodingRows;
import dev.dcigen.nr.meaning.internal.rows.TableCell;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.List;

/** Chooses the precoding table of a configuration (TS 38.212, 7.3.1.1.2). */
record PrecodingTables(UplinkConfig uplink, PuschKeys format, boolean transformPrecoding) {
  /** The layers of the first field, whose rows choose their own. */
  static final int ANY_LAYERS = 0;

  /**
   * The codepoints on which the two columns of Tables 7.3.1.1.2-5B and -5C agree lie below this.
   */
  private static final int FIRST_BY_ANTENNAS = 116;

  /** The table of the first field, or of the second for this many layers. */
  static CodeTable<Precoding> of(PuschMeanings pusch, int ports, int layers) {
    if (pusch.uplink().txConfig() != TxConfig.CODEBOOK) {
      throw new DciException(
          Reason.NOT_ALLOWED,
          "There is no precoding information: " + pusch.path() + ".txConfig is nonCodebook.");
    }
    PrecodingTables tables =
        new PrecodingTables(pusch.uplink(), pusch.keys(), pusch.transformPrecoding());
    boolean mayHaveEight = pusch.keys().srsPorts() == 8 && layers == ANY_LAYERS;
    if (ports == 8 && mayHaveEight) {
      return tables.eightPorts(pusch.cell, pusch.path());
    }
    if (ports != 1 && ports != 2 && ports != 4) {
      throw new DciException(
          Reason.OUT_OF_RANGE,
          "The number of SRS ports is "
              + ports
              + ": give "
              + (mayHaveEight ? "1, 2, 4 or 8." : "1, 2 or 4."));
    }
    return tables.table(ports, layers);
  }

  private CodeTable<Precoding> table(int ports, int layers) {
    if (ports == 1) {
      return CodeTable.of("The precoding of one antenna port", List.of(new Precoding(1, 0)));
    }
    boolean second = layers != ANY_LAYERS;
    int rank = highestRank(second);
    // A panel with layers of its own takes the tables of the first field.
    boolean sameLayers = second && !uplink.panelsSplitLayers();
    String number = number(ports, rank, sameLayers);
    Column column = new Column(number, rows(number), column(ports));
    return fill(column, sameLayers ? layers : ANY_LAYERS, rank).build();
  }

  /** The table for 8 ports, of the carrier whose keys start with {@code path}. */
  private CodeTable<Precoding> eightPorts(CellConfig cell, String path) {
    int rank = transformPrecoding ? 1 : format.maxRank();
    String key = path + ".codebook1Antennas";
    boolean known = Keys.has(cell, key);
    Codebook1Antennas antennas = known ? uplink.codebook1Antennas() : Codebook1Antennas.NG1N4N1;
    Column column = EightPortColumns.of(uplink.codebookType(), antennas, mode1(), rank);
    CodeTable.Builder<Precoding> table = fill(column, ANY_LAYERS, rank);
    if (!known && uplink.codebookType() == UplinkCodebook.CODEBOOK1 && rank >= 7) {
      table.leaveOpen(FIRST_BY_ANTENNAS, key);
    }
    return table.build();
  }

  private int highestRank(boolean second) {
    if (transformPrecoding) {
      return 1;
    }
    return second ? uplink.secondLayers(format) : uplink.firstLayers(format, format.maxRank());
  }

  private static CodeTable.Builder<Precoding> fill(Column column, int layers, int rank) {
    CodeTable.Builder<Precoding> table =
        new CodeTable.Builder<>("Table 7.3.1.1.2-" + column.number());
    for (TableCell cell : TableCell.column(column.rows(), column.position())) {
      table.reach(cell.last());
      if (cell.reserved() || (layers != ANY_LAYERS && cell.number(0) != layers)) {
        continue;
      }
      List<Integer> tpmis = TableCell.numbers(cell.word(1));
      for (int index = cell.first(); index <= cell.last(); index++) {
        table.put(index, new Precoding(cell.number(0), tpmis.get(index - cell.first())));
        if (cell.number(0) > rank) {
          table.object(index, "maxRank is " + rank);
        }
      }
    }
    return table;
  }

  private boolean mode1() {
    return uplink.fullPowerMode() == FullPowerMode.MODE1;
  }

  private String number(int ports, int rank, boolean second) {
    if (rank == 1) {
      return (ports == 4 ? "3" : "5") + (mode1() ? "A" : "");
    }
    if (ports == 2) {
      return second ? (mode1() ? "4C" : "4B") : (mode1() ? "4A" : "4");
    }
    if (!mode1()) {
      return second ? "2C" : "2";
    }
    return rank == 2 ? (second ? "2D" : "2A") : (second ? "2E" : "2B");
  }

  /** A subset for which a table has no column takes the one that gives the field its width. */
  private int column(int ports) {
    if (format.srsPorts() == 8 && isNonCoherentBesideEightPorts(ports)) {
      return nonCoherentColumn(ports);
    }
    if (ports == 4) {
      return mode1() ? uplink.byCoherence(format, 0, 0, 1) : uplink.byCoherence(format, 0, 1, 2);
    }
    // Beside a 4-port resource, partialAndNonCoherent is nonCoherent (TS 38.214, 6.1.1.1).
    return mode1() ? 0 : uplink.byCoherence(format, 0, format.srsPorts() == 4 ? 1 : 0, 1);
  }

  private int nonCoherentColumn(int ports) {
    int columns = (ports == 4 ? 3 : 2) - (mode1() ? 1 : 0);
    return columns - 1;
  }

  /** TS 38.214, 6.1.1.1, for a resource of 2 or 4 ports in the set of one with 8. */
  private boolean isNonCoherentBesideEightPorts(int ports) {
    return switch (uplink.codebookType()) {
      case CODEBOOK1 -> false;
      case CODEBOOK2 -> ports == 2;
      case CODEBOOK3, CODEBOOK4 -> true;
    };
  }

  private static String rows(String number) {
    return switch (number) {
      case "2" -> PrecodingRows.TABLE_2;
      case "2A" -> PrecodingRows.TABLE_2A;
      case "2B" -> PrecodingRows.TABLE_2B;
      case "2C" -> PrecodingRows.TABLE_2C;
      case "2D" -> PrecodingRows.TABLE_2D;
      case "2E" -> PrecodingRows.TABLE_2E;
      case "3" -> PrecodingRows.TABLE_3;
      case "3A" -> PrecodingRows.TABLE_3A;
      case "4" -> PrecodingRows.TABLE_4;
      case "4A" -> PrecodingRows.TABLE_4A;
      case "4B" -> PrecodingRows.TABLE_4B;
      case "4C" -> PrecodingRows.TABLE_4C;
      case "5" -> PrecodingRows.TABLE_5;
      case "5A" -> PrecodingRows.TABLE_5A;
      default -> throw new AssertionError(number);
    };
  }
}

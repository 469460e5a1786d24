package dev.dcigen.nr.meaning;

import dev.dcigen.nr.config.FullPowerMode;
import dev.dcigen.nr.config.PuschKeys;
import dev.dcigen.nr.config.UplinkConfig;
import java.util.List;

/** Chooses the precoding table of a configuration (TS 38.212, 7.3.1.1.2). */
record PrecodingTables(UplinkConfig uplink, PuschKeys format, boolean transformPrecoding) {
  /** The layers of the first field, whose rows choose their own. */
  static final int ANY_LAYERS = 0;

  /** The table of the first field, or of the second for this many layers. */
  CodeTable<Precoding> table(int ports, int layers) {
    if (ports == 1) {
      return CodeTable.of("The precoding of one antenna port", List.of(new Precoding(1, 0)));
    }
    String number = number(ports, layers != ANY_LAYERS);
    CodeTable.Builder<Precoding> table = new CodeTable.Builder<>("Table 7.3.1.1.2-" + number);
    for (Cell cell : Cell.column(rows(number), column(ports))) {
      table.reach(cell.last());
      if (cell.reserved() || (layers != ANY_LAYERS && cell.number(0) != layers)) {
        continue;
      }
      for (int index = cell.first(); index <= cell.last(); index++) {
        table.put(index, new Precoding(cell.number(0), cell.number(1, index)));
        if (cell.number(0) > 1 && cell.number(0) > format.maxRank()) {
          table.object(index, "maxRank is " + format.maxRank());
        }
      }
    }
    return table.build();
  }

  private boolean mode1() {
    return uplink.fullPowerMode() == FullPowerMode.MODE1;
  }

  private String number(int ports, boolean second) {
    if (transformPrecoding || format.maxRank() == 1) {
      return (ports == 4 ? "3" : "5") + (mode1() ? "A" : "");
    }
    if (ports == 2) {
      return second ? (mode1() ? "4C" : "4B") : (mode1() ? "4A" : "4");
    }
    if (!mode1()) {
      return second ? "2C" : "2";
    }
    return format.maxRank() == 2 ? (second ? "2D" : "2A") : (second ? "2E" : "2B");
  }

  /** A subset for which a table has no column takes the one that gives the field its width. */
  private int column(int ports) {
    if (ports == 4) {
      return mode1() ? uplink.byCoherence(format, 0, 0, 1) : uplink.byCoherence(format, 0, 1, 2);
    }
    // Beside a 4-port resource, partialAndNonCoherent is nonCoherent (TS 38.214, 6.1.1.1).
    return mode1() ? 0 : uplink.byCoherence(format, 0, format.srsPorts() == 4 ? 1 : 0, 1);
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

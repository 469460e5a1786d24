package dev.dcigen.nr.meaning;

import dev.dcigen.nr.config.PuschKeys;
import dev.dcigen.nr.config.TxConfig;
import dev.dcigen.nr.config.UplinkConfig;
import java.util.ArrayList;
import java.util.List;

/** The tables of the SRS resource indicators (TS 38.212, 7.3.1.1.2). */
final class SriTables {
  /**
   * Table 7.3.1.1.2-31. Tables -28 to -30 are its rows of up to Lmax resources, and Tables -29A to
   * -31A count its rows of each length from 0.
   */
  private static final String NON_CODEBOOK =
      """
      # 2 resources | 3 resources | 4 resources
      0  0          | 0  0        | 0   0
      1  1          | 1  1        | 1   1
      2  0,1        | 2  2        | 2   2
                    | 3  0,1      | 3   3
                    | 4  0,2      | 4   0,1
                    | 5  1,2      | 5   0,2
                    | 6  0,1,2    | 6   0,3
                    |             | 7   1,2
                    |             | 8   1,3
                    |             | 9   2,3
                    |             | 10  0,1,2
                    |             | 11  0,1,3
                    |             | 12  0,2,3
                    |             | 13  1,2,3
                    |             | 14  0,1,2,3
      """;

  /** The first field, for a set of this many resources. */
  static CodeTable<SrsResources> first(UplinkConfig uplink, PuschKeys format, int resources) {
    if (uplink.txConfig() == TxConfig.CODEBOOK || resources == 1) {
      return single(resources);
    }
    int most = format.maxMimoLayers();
    return CodeTable.of("Table 7.3.1.1.2-" + (27 + most), rows(resources, 1, most));
  }

  /** The second field, which indicates as many resources as the first. */
  static CodeTable<SrsResources> second(UplinkConfig uplink, PuschKeys format, int layers) {
    int resources = format.secondSrsResources();
    if (uplink.txConfig() == TxConfig.CODEBOOK || resources == 1) {
      return single(resources);
    }
    int most = format.maxMimoLayers();
    return new CodeTable.Builder<SrsResources>(
            "Table 7.3.1.1.2-" + (27 + most) + (most > 1 ? "A" : ""))
        .addAll(layers > most ? List.of() : rows(resources, layers, layers))
        .reach(Bits.ones(uplink.secondSriBits(format)))
        .build();
  }

  /** Tables 7.3.1.1.2-32, -32A and -32B, whose codepoint is the resource. */
  private static CodeTable<SrsResources> single(int resources) {
    List<SrsResources> rows = new ArrayList<>();
    for (int resource = 0; resource < resources; resource++) {
      rows.add(new SrsResources(List.of(resource)));
    }
    return CodeTable.of(
        "Table 7.3.1.1.2-32" + (resources == 3 ? "A" : resources == 4 ? "B" : ""), rows);
  }

  private static List<SrsResources> rows(int resources, int fewest, int most) {
    List<SrsResources> rows = new ArrayList<>();
    for (Cell cell : Cell.column(NON_CODEBOOK, resources - 2)) {
      List<Integer> chosen = Cell.numbers(cell.word(0));
      if (chosen.size() >= fewest && chosen.size() <= most) {
        rows.add(new SrsResources(chosen));
      }
    }
    return rows;
  }

  private SriTables() {}
}

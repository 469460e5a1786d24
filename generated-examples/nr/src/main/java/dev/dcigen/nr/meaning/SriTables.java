package dev.dcigen.nr.meaning;

import dev.dcigen.nr.config.PuschKeys;
import dev.dcigen.nr.config.TxConfig;
import dev.dcigen.nr.config.UplinkConfig;
import dev.dcigen.nr.meaning.internal.Bits;
import java.util.ArrayList;
import java.util.List;

/** The tables of the SRS resource indicators (TS 38.212, 7.3.1.1.2). */
final class SriTables {
  /** The tables for more than 4 resources, by Lmax. */
  private static final List<String> MANY_RESOURCES =
      List.of("28A", "29B", "30B", "31B", "31C", "31D", "31E", "31F");

  /** The first field, for a set of this many resources. */
  static CodeTable<SrsResources> first(UplinkConfig uplink, PuschKeys format, int resources) {
    if (uplink.txConfig() == TxConfig.CODEBOOK || resources == 1) {
      return single(resources);
    }
    return upTo(uplink.firstLayers(format, format.maxMimoLayers()), resources);
  }

  private static CodeTable<SrsResources> upTo(int most, int resources) {
    String number =
        resources > 4 ? MANY_RESOURCES.get(most - 1) : String.valueOf(27 + Math.min(most, 4));
    return CodeTable.of("Table 7.3.1.1.2-" + number, rows(resources, 1, most));
  }

  /**
   * The second field, which indicates as many resources as the first unless panels split the
   * layers.
   */
  static CodeTable<SrsResources> second(UplinkConfig uplink, PuschKeys format, int layers) {
    int resources = format.secondSrsResources();
    if (uplink.txConfig() == TxConfig.CODEBOOK || resources == 1) {
      return single(resources);
    }
    int most = Math.min(uplink.secondLayers(format), 4);
    if (uplink.panelsSplitLayers()) {
      return upTo(most, resources);
    }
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

  /** Tables 7.3.1.1.2-28 to -31F list the choices by their size, and each size in lexical order. */
  private static List<SrsResources> rows(int resources, int fewest, int most) {
    List<SrsResources> rows = new ArrayList<>();
    for (int size = fewest; size <= most; size++) {
      // With resource 0 in the top bit, lexical order counts down.
      for (int bitmap = Bits.ones(resources); bitmap > 0; bitmap--) {
        if (Integer.bitCount(bitmap) == size) {
          rows.add(new SrsResources(Bits.positions(bitmap, resources, 1)));
        }
      }
    }
    return rows;
  }

  private SriTables() {}
}

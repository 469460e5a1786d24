package dev.dcigen.nr.meaning;

import dev.dcigen.nr.config.PuschKeys;
import dev.dcigen.nr.config.UplinkConfig;
import dev.dcigen.nr.meaning.PtrsAssociation.Scope;
import dev.dcigen.nr.meaning.internal.Bits;
import java.util.ArrayList;
import java.util.List;

/** Chooses the table of a PTRS-DMRS association field (TS 38.212, 7.3.1.1.2). */
final class PtrsTables {
  static CodeTable<PtrsAssociation> of(
      UplinkConfig uplink, PuschKeys format, boolean bothSets, boolean multipanel) {
    if (bothSets && uplink.panelsSplitLayers()) {
      return uplink.sdmPtrsPorts() == 2
          ? halves("25A", Scope.TWO_SRS_SETS, 1)
          : whole("25", Scope.ONE_PORT);
    }
    if (bothSets && !multipanel && uplink.maxLayers(format) == 2) {
      return halves("25A", Scope.TWO_SRS_SETS, 1);
    }
    boolean twoPorts = format.ptrsPorts() == 2;
    if (uplink.twoTransportBlocks() && uplink.associatesPtrsOfTwoCodewords(format)) {
      return twoPorts ? halves("26A", Scope.TWO_PORTS, 2) : whole("25B", Scope.SELECTED_CODEWORD);
    }
    return twoPorts ? halves("26", Scope.TWO_PORTS, 1) : whole("25", Scope.ONE_PORT);
  }

  private static CodeTable<PtrsAssociation> whole(String number, Scope scope) {
    List<PtrsAssociation> rows = new ArrayList<>();
    for (int value = 0; value < 4; value++) {
      rows.add(new PtrsAssociation(scope, List.of(value)));
    }
    return CodeTable.of("Table 7.3.1.1.2-" + number, rows);
  }

  private static CodeTable<PtrsAssociation> halves(String number, Scope scope, int bitsOfEach) {
    List<PtrsAssociation> rows = new ArrayList<>();
    for (int value = 0; value < 1 << (2 * bitsOfEach); value++) {
      rows.add(
          new PtrsAssociation(scope, List.of(value >> bitsOfEach, value & Bits.ones(bitsOfEach))));
    }
    return CodeTable.of("Table 7.3.1.1.2-" + number, rows);
  }

  private PtrsTables() {}
}

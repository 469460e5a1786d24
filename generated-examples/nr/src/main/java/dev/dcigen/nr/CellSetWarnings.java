package dev.dcigen.nr;

import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.CellFieldType;
import dev.dcigen.nr.config.Format0_3CellConfig;
import dev.dcigen.nr.config.Format0_3Config;
import dev.dcigen.nr.config.HarqAckCodebook;
import java.util.ArrayList;
import java.util.List;

/** Finds the configurations of 0_3 and 1_3 under which a width may not be the one that is sent. */
final class CellSetWarnings {
  private CellSetWarnings() {}

  static List<String> in(CellConfig config) {
    List<String> warnings = new ArrayList<>();
    if (Reception.has(config, "format1_3")
        && config.harqAckCodebook() == HarqAckCodebook.DYNAMIC
        && !config.twoHarqAckSubCodebooks()) {
      warnings.add(
          "format1_3 gives a dynamic codebook a second sub-codebook (TS 38.213, 9.1.3.1), but"
              + " twoHarqAckSubCodebooks is not set. Widths follow the key, so uplink formats lack"
              + " their secondDai");
    }
    if (openLoopWidthIsOpen(config)) {
      warnings.add(
          "openLoopPowerControl of 0_3 has 1 bit, since each cell with openLoopPowerControlBits 2 has"
              + " an SRI. TS 38.212, 7.3.1.1.4 can also be read to give it 2 in a combination without"
              + " such a cell");
    }
    return warnings;
  }

  private static boolean openLoopWidthIsOpen(CellConfig config) {
    Format0_3Config set = config.format0_3();
    if (!Reception.has(config, "format0_3.sriType") || set.sriType() != CellFieldType.TYPE2) {
      return false;
    }
    boolean leftOut = false;
    for (int i = 0; i < set.cells().size(); i++) {
      Format0_3CellConfig cell = set.cells().get(i);
      if (cell.openLoopPowerControlBits() == 2) {
        if (cell.srsResources() == 1) {
          // Without an SRI, it has 2 bits under either reading.
          return false;
        }
        int place = i;
        leftOut |= set.combinations().stream().anyMatch(each -> !each.cells().contains(place));
      }
    }
    return leftOut;
  }
}

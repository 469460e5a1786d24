package dev.dcigen.nr;

import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.CellFieldType;
import dev.dcigen.nr.config.Format0_3CellConfig;
import dev.dcigen.nr.config.Format0_3Config;
import dev.dcigen.nr.config.HarqAckCodebook;
import dev.dcigen.nr.config.MonitoredFormats;
import dev.dcigen.nr.config.TxConfig;
import dev.dcigen.nr.internal.UnreadKeys;
import java.util.ArrayList;
import java.util.List;

/** Finds the configurations of 0_3 and 1_3 under which a width may not be the one that is meant. */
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
    checkServingCells(config, warnings);
    List<Format0_3CellConfig> uplinks = config.format0_3().cells();
    for (int i = 0; i < uplinks.size(); i++) {
      checkUnread(config, "0_3", i, UnreadKeys.FORMAT_0_3, warnings);
      if (ptrsWidthIsOpen(config, i)) {
        warnings.add(
            ("ptrsDmrsAssociation[%d] of 0_3 has 2 bits, since TS 38.212, 7.3.1.1.4 names only maxRank."
                    + " By the rule of 0_1, maxMimoLayers 1 would leave it none")
                .formatted(i));
      }
    }
    for (int i = 0; i < config.format1_3().cells().size(); i++) {
      checkUnread(config, "1_3", i, UnreadKeys.FORMAT_1_3, warnings);
    }
    return warnings;
  }

  /** The cells of a set are in one PUCCH group (TS 38.213, 9), which gives 1_1 a total DAI. */
  private static void checkServingCells(CellConfig config, List<String> warnings) {
    int cells = Math.max(config.format0_3().cells().size(), config.format1_3().cells().size());
    boolean counts =
        config.harqAckCodebook() != HarqAckCodebook.SEMI_STATIC
            && config.monitored().contains(MonitoredFormats.FORMATS_0_1_AND_1_1);
    if (counts && cells > 1 && config.servingCells() == 1) {
      warnings.add(
          "servingCells is 1, but the set of 0_3 or 1_3 has "
              + cells
              + " cells. Widths follow the key, so 1_1 lacks its total DAI");
    }
  }

  private static void checkUnread(
      CellConfig config, String format, int place, List<String> unread, List<String> warnings) {
    String path = "format" + format + ".cells[" + place + "]";
    List<String> given =
        unread.stream().filter(key -> Reception.has(config, path + "." + key)).toList();
    if (!given.isEmpty()) {
      warnings.add(
          "%s has %s, which %s does not read there. A field for all cells follows format%3$s or the scheduling cell"
              .formatted(path, String.join(", ", given), format));
    }
  }

  private static boolean ptrsWidthIsOpen(CellConfig config, int place) {
    Format0_3CellConfig cell = config.format0_3().cells().get(place);
    return cell.txConfig() == TxConfig.NON_CODEBOOK
        && cell.cellAssociatesPtrs()
        && Reception.has(config, "format0_3.cells[" + place + "].maxMimoLayers")
        && cell.maxMimoLayers() == 1;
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

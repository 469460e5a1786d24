package dev.dcigen.nr.internal;

import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.ImmutableCellConfig;
import dev.dcigen.nr.config.PuschKeys;
import dev.dcigen.nr.config.TxConfig;
import dev.dcigen.nr.config.UplinkCodebook;
import dev.dcigen.nr.config.UplinkConfig;
import java.util.ArrayList;
import java.util.List;

/** Finds the uplink keys of Release 18 that give 0_1 or 0_2 a width which no UE expects. */
public final class UplinkWarnings {
  private final CellConfig config;
  private final String path;
  private final UplinkConfig uplink;
  private final List<String> warnings;

  private UplinkWarnings(
      CellConfig config, String path, UplinkConfig uplink, List<String> warnings) {
    this.config = config;
    this.path = path;
    this.uplink = uplink;
    this.warnings = warnings;
  }

  /** A sentence for each finding, on either carrier. */
  public static List<String> in(CellConfig config) {
    List<String> warnings = new ArrayList<>();
    new UplinkWarnings(config, "uplink", config.uplink(), warnings).check();
    new UplinkWarnings(config, "supplementaryUplink", config.supplementaryUplink(), warnings)
        .check();
    return warnings;
  }

  private void check() {
    checkLayers();
    checkSets(path, uplink);
    checkSets(path + ".format0_2", uplink.format0_2());
    checkPtrs();
  }

  /** 7.3.1.1.2 has the second block where either key is above 4, and the tables read only one. */
  private void checkLayers() {
    boolean codebook = uplink.txConfig() == TxConfig.CODEBOOK;
    String unread = codebook ? "maxMimoLayers" : "maxRank";
    if (uplink.twoTransportBlocks() || !has(unread)) {
      return;
    }
    int layers = codebook ? uplink.maxMimoLayers() : uplink.maxRank();
    if (layers > 4) {
      warnings.add(
          ("%s.%s is %s, but with this txConfig only %s brings transport block 2, so 0_1 lacks it."
                  + " TS 38.212, 7.3.1.1.2 can also be read to have it")
              .formatted(path, unread, layers, codebook ? "maxRank" : "maxMimoLayers"));
    }
  }

  private void checkSets(String group, PuschKeys format) {
    int first = format.srsResources();
    int second = format.secondSrsResources();
    boolean release18 = uplink.twoPanels() || has("multipanelScheme") || first > 4;
    if (release18 && second > 0 && first != second) {
      warnings.add(
          ("%1$s.srsResources is %2$s and %1$s.secondSrsResources is %3$s, but no UE expects sets of"
                  + " unequal size (TS 38.214, 6.1.1). The SRI has the width for the larger")
              .formatted(group, first, second));
    }
  }

  private void checkPtrs() {
    boolean coherent = has("codebookType") && uplink.codebookType() == UplinkCodebook.CODEBOOK1;
    if (coherent && uplink.ptrs() && uplink.ptrsPorts() == 2) {
      warnings.add(
          path
              + ".ptrsPorts is 2, but a UE with codebook1 expects 1 (TS 38.214, 6.2.3.1)."
              + " ptrsDmrsAssociation follows the key");
    }
  }

  private boolean has(String key) {
    return ImmutableCellConfig.schema().has(config, path + "." + key);
  }
}

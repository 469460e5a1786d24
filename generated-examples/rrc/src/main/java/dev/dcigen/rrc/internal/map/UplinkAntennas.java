package dev.dcigen.rrc.internal.map;

import dev.dcigen.rrc.internal.Node;
import java.util.Map;

/** The keys of eight ports and of two panels (TS 38.214, 6.1.1). */
final class UplinkAntennas {
  /** The codebook of each arrangement of antennas. asn1c's text shows only the arrangement. */
  private static final Map<String, String> CODEBOOKS =
      Map.of(
          "ng1n4n1",
          "codebook1",
          "ng1n2n2",
          "codebook1",
          "ng2",
          "codebook2",
          "ng4",
          "codebook3",
          "ng8",
          "codebook4");

  private final Node pusch;
  private final Node servingCell;
  private final SearchSpaces spaces;
  private final Node sdm;
  private final Node sfn;

  /** Takes the PUSCH-Config, the PUSCH-ServingCellConfig and the cell's own search spaces. */
  UplinkAntennas(Node pusch, Node servingCell, SearchSpaces spaces) {
    this.pusch = pusch;
    this.servingCell = servingCell;
    this.spaces = spaces;
    Node choice = pusch.get("multipanelScheme-r18");
    this.sdm = pusch.get("multipanelSchemeSDM-r18").or(choice.setup("sdm-r18"));
    this.sfn = pusch.get("multipanelSchemeSFN-r18").or(choice.setup("sfn-r18"));
  }

  /** The parameter by which each of two CORESET pools schedules a panel. */
  Node twoPanels() {
    return spaces.secondPool().exists() ? pusch.get("sTx-2Panel-r18") : Node.ABSENT;
  }

  /** Maps what holds for both formats. */
  void map(Keys keys) {
    codebook(keys, pusch.setup("codebookTypeUL-r18"));
    if (sdm.exists() && sfn.exists()) {
      throw sfn.refusal(
          "a PUSCH has one multi-panel scheme, but both "
              + sdm.name()
              + " and "
              + sfn.name()
              + " are set up.");
    }
    if (sdm.or(sfn).exists()) {
      keys.put("multipanelScheme", sdm.exists() ? "sdm" : "sfn", sdm.or(sfn));
    }
    keys.number("sdmPtrsPorts", pusch.find("maxNrofPorts-SDM-r18"));
    keys.flag("twoPanels", twoPanels());
  }

  void mapRanks(Keys keys, UplinkFormat format) {
    keys.integer(
        "maxRank",
        format == UplinkFormat.COMPACT
            ? pusch.get("maxRankDCI-0-2-r16")
            : pusch.get("maxRank-v1810").or(pusch.get("maxRank-n8-r18")).or(pusch.get("maxRank")));
    if (sdm.or(sfn).exists()) {
      keys.integer(
          "multipanelMaxRank",
          pusch.get("txConfig").is("nonCodebook") ? panelLayers(format) : panelRank(format));
    }
  }

  private Node panelRank(UplinkFormat format) {
    return sdm.get(format.pick("maxRankSDM-r18", "maxRankSDM-DCI-0-2-r18"))
        .or(sfn.get(format.pick("maxRankSFN-r18", "maxRankSFN-DCI-0-2-r18")));
  }

  private Node panelLayers(UplinkFormat format) {
    return servingCell.get(
        sdm.exists()
            ? format.pick("maxMIMO-LayersforSDM-r18", "maxMIMO-LayersforSDM-DCI-0-2-r18")
            : format.pick("maxMIMO-LayersforSFN-r18", "maxMIMO-LayersforSFN-DCI-0-2-r18"));
  }

  private static void codebook(Keys keys, Node choice) {
    if (!choice.exists()) {
      return;
    }
    Node antennas = choice.item(0).or(choice);
    String type = CODEBOOKS.get(antennas.oneOf("ng1n4n1", "ng1n2n2", "ng2", "ng4", "ng8"));
    keys.put("codebookType", String.valueOf(type), choice);
    if ("codebook1".equals(type)) {
      keys.put("codebook1Antennas", antennas.word(), antennas);
    }
  }
}

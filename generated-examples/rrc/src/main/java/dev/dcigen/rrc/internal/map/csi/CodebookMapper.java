package dev.dcigen.rrc.internal.map.csi;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.map.Keys;

/** The keys of a CodebookConfig of Release 15 (TS 38.214, 5.2.2.2.1 to 5.2.2.2.4). */
final class CodebookMapper {
  private final Keys keys;
  private final Dimensions dimensions;
  private final int ports;

  CodebookMapper(Keys keys, ReportQuery query, int ports) {
    this.keys = keys;
    this.dimensions = new Dimensions(keys, query, ports);
    this.ports = ports;
  }

  /** The CHOICE of a codebook, whose alternative is the value of {@code codebookType}. */
  static Node subType(Node config) {
    return config.require("codebookType").item(0).require("subType");
  }

  /** Maps the codebook of a report, which one port does without. */
  void map(Node config, Node report) {
    if (!config.exists()) {
      if (ports > 1) {
        throw report.refusal(
            "the report has a PMI for " + ports + " ports, but no codebookConfig.");
      }
      Ranks.unrestricted(keys, 1);
      return;
    }
    Node choice = subType(config);
    String type =
        choice.oneOf("typeI-SinglePanel", "typeI-MultiPanel", "typeII", "typeII-PortSelection");
    keys.put("codebookType", type, choice);
    if (type.startsWith("typeI-")) {
      typeOne(config);
    } else {
      typeTwo(config.get("codebookType").item(0), choice);
    }
  }

  /** The CHOICE that names the antenna array of Type I. Two ports have none. */
  static Node array(Node config) {
    Node codebook = subType(config).item(0);
    return isMultiPanel(config) ? codebook.require("ng-n1-n2") : singlePanelArray(codebook);
  }

  static Node singlePanelArray(Node codebook) {
    Node many = codebook.require("nrOfAntennaPorts").get("moreThanTwo");
    return many.exists() ? many.require("n1-n2") : many;
  }

  static boolean isMultiPanel(Node config) {
    return subType(config).is("typeI-MultiPanel");
  }

  /** The keys of Type I but for its name. */
  void typeOne(Node config) {
    Node array = array(config);
    if (isMultiPanel(config)) {
      dimensions.map(array, "panels", "n1", "n2");
    } else if (array.exists()) {
      dimensions.map(array, "n1", "n2");
    }
    if (array.exists()) {
      keys.integer("codebookMode", config.get("codebookType").item(0).require("codebookMode"));
    }
    typeOneRanks(config);
  }

  void typeOneRanks(Node config) {
    Node codebook = subType(config).item(0);
    if (isMultiPanel(config)) {
      Ranks.restricted(keys, codebook.require("ri-Restriction"), 4, ports);
    } else {
      Ranks.restricted(keys, codebook.require("typeI-SinglePanel-ri-Restriction"), 8, ports);
    }
  }

  private void typeTwo(Node type, Node choice) {
    Node codebook = choice.item(0);
    if (choice.is("typeII")) {
      dimensions.map(codebook.require("n1-n2-codebookSubsetRestriction"), "n1", "n2");
      Ranks.restricted(keys, codebook.require("typeII-RI-Restriction"), 2, ports);
    } else {
      keys.number("portSelectionSamplingSize", codebook.get("portSelectionSamplingSize"));
      Ranks.restricted(keys, codebook.require("typeII-PortSelectionRI-Restriction"), 2, ports);
    }
    if (type.has("numberOfBeams")) {
      dimensions.map(type.get("numberOfBeams"), "beams");
    }
    keys.number("phaseAlphabetSize", type.get("phaseAlphabetSize"));
    keys.flag(
        "subbandAmplitude", type.get("subbandAmplitude"), type.get("subbandAmplitude").isTrue());
  }
}

package dev.dcigen.rrc.internal.map.csi;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.map.Keys;
import dev.dcigen.runtime.Reason;

/** The keys of the enhanced Type II codebooks (TS 38.214, 5.2.2.2.5 to 5.2.2.2.11). */
final class EnhancedMapper {
  private static final String R = "pmiSubbandsPerCqiSubband";

  /** The first row with M = 2 of Table 5.2.2.2.7-1, and of Table 5.2.2.2.9-2. */
  private static final int TWO_VECTORS = 5;

  private static final int TWO_VECTORS_CJT = 4;

  private final Keys keys;
  private final ReportQuery query;
  private final Dimensions dimensions;
  private final int ports;
  private Node pmiSubbands = Node.ABSENT;

  EnhancedMapper(Keys keys, ReportQuery query, int ports) {
    this.keys = keys;
    this.query = query;
    this.dimensions = new Dimensions(keys, query, ports);
    this.ports = ports;
  }

  /** Whether a report's codebook is one of these. */
  static boolean isEnhanced(Node config) {
    return config.exists() && !config.name().equals("codebookConfig");
  }

  /** Maps a codebook, and says whether a CQI subband has two PMI subbands. */
  boolean map(Node config) {
    Node type = config.require("codebookType").require("type2");
    switch (config.name()) {
      case "codebookConfig-r16" -> release16(type);
      case "codebookConfig-r17" -> release17(type.require("typeII-PortSelection-r17"));
      default -> release18(type);
    }
    keys.integer(R, pmiSubbands);
    return query.number(R).orElse(pmiSubbands.is("2") ? 2 : 1) == 2;
  }

  private void release16(Node type) {
    Node choice = type.require("subType");
    Node codebook = choice.item(0);
    keys.put("codebookType", choice.oneOf("typeII-r16", "typeII-PortSelection-r16"), choice);
    if (choice.is("typeII-r16")) {
      dimensions.map(codebook.require("n1-n2-codebookSubsetRestriction-r16"), "n1", "n2");
      ranks(codebook.require("typeII-RI-Restriction-r16"));
    } else {
      keys.number("portSelectionSamplingSize", codebook.require("portSelectionSamplingSize-r16"));
      ranks(codebook.require("typeII-PortSelectionRI-Restriction-r16"));
    }
    keys.integer("paramCombination", type.get("paramCombination-r16"));
    pmiSubbands = type.get("numberOfPMI-SubbandsPerCQI-Subband-r16");
  }

  private void release17(Node codebook) {
    keys.put("codebookType", "typeII-PortSelection-r17", codebook);
    pmiSubbands = codebook.get("numberOfPMI-SubbandsPerCQI-Subband-r17");
    window(codebook.require("paramCombination-r17"), TWO_VECTORS, codebook.get("valueOfN-r17"));
    ranks(codebook.require("typeII-PortSelectionRI-Restriction-r17"));
  }

  private void release18(Node choice) {
    if (choice.children().size() > 1) {
      throw choice.refusal(
          Reason.AMBIGUOUS,
          "codebookConfig-r18 has several codebooks, as in TS 38.331 V18.0.0, which does not say which one holds.");
    }
    Node codebook = choice.item(0);
    pmiSubbands = codebook.get("numberOfPMI-SubbandsPerCQI-Subband-r18");
    String name =
        choice.oneOf(
            "typeII-CJT-r18",
            "typeII-CJT-PortSelection-r18",
            "typeII-Doppler-r18",
            "typeII-DopplerPortSelection-r18");
    // TS 38.214 spells the last with one more hyphen.
    keys.put("codebookType", name.replace("DopplerPort", "Doppler-Port"), codebook);
    switch (name) {
      case "typeII-CJT-r18" -> {
        array(codebook.require("n1-n2-codebookSubsetRestrictionList-r18"));
        keys.integer("paramCombination", codebook.require("paramCombination-CJT-r18"));
        joint(codebook, codebook.get("paramCombination-CJT-L-r18"));
      }
      case "typeII-CJT-PortSelection-r18" -> {
        Node row = codebook.require("paramCombination-CJT-PS-r18");
        window(row, TWO_VECTORS_CJT, codebook.get("valueOfN-CJT-r18"));
        joint(codebook, codebook.get("paramCombination-CJT-PS-alpha-r18"));
      }
      case "typeII-Doppler-r18" -> {
        array(codebook.require("n1-n2-codebookSubsetRestriction-r18"));
        keys.integer("paramCombination", codebook.require("paramCombination-Doppler-r18"));
        predicted(codebook.get("td-dd-config-r18"));
      }
      default -> {
        Node row = codebook.require("paramCombinationDoppler-PS-r18");
        window(row, TWO_VECTORS, codebook.get("valueOfN-Doppler-r18"));
        predicted(codebook.get("td-dd-config-r18"));
      }
    }
    ranks(
        codebook.require(
            name.contains("PortSelection")
                ? "typeII-PortSelectionRI-Restriction-r18"
                : "typeII-RI-Restriction-r18"));
  }

  /** N and R count only where M is 2, though Release 18 always sends R. */
  private void window(Node combination, int firstWithTwo, Node size) {
    keys.integer("paramCombination", combination);
    if (query.number("paramCombination").orElse(combination.integer()) >= firstWithTwo) {
      keys.number("valueOfN", size);
    } else {
      pmiSubbands = Node.ABSENT;
    }
  }

  /** V18.0.0 has a list of choices that are all alike, and V18.6.0 a choice of lists. */
  private void array(Node restriction) {
    Node list = restriction.get("cbsr-list-r18").or(restriction);
    Node first = list.item(0);
    boolean isEntry = first.exists() && first.name().equals(Node.ITEM);
    dimensions.map(isEntry ? first.named(restriction.name()) : restriction, "n1", "n2");
  }

  private void joint(Node codebook, Node combinations) {
    Node mode = codebook.get("codebookMode-r18");
    keys.integers("beamCombinations", combinations);
    keys.flag("restrictedCmrSelection", codebook.get("restrictedCMR-Selection-r18"));
    keys.integer("codebookMode", mode);
    if (query.number("codebookMode").orElse(mode.is("2") ? 2 : 1) == 1) {
      keys.number("numberOfO3", codebook.get("valueOfO3-r18"));
    }
  }

  private void predicted(Node timeDomain) {
    keys.number("vectorLengthDd", timeDomain.get("vectorLengthDD-r18"));
    Node cqis = timeDomain.get("tdCQI-r18");
    if (cqis.exists()) {
      keys.put("timeDomainCqis", cqis.oneOf("n11", "n12", "n2").equals("n2") ? 2 : 1, cqis);
    }
  }

  private void ranks(Node restriction) {
    Ranks.restricted(keys, restriction, 4, ports);
  }
}

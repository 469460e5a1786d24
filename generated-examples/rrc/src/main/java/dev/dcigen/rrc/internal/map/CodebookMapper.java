package dev.dcigen.rrc.internal.map;

import dev.dcigen.rrc.internal.Node;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The keys of a report's CodebookConfig (TS 38.214, 5.2.2.2). */
final class CodebookMapper {
  private static final Map<String, Integer> NUMBERS =
      Map.of(
          "one", 1, "two", 2, "three", 3, "four", 4, "six", 6, "eight", 8, "twelve", 12, "sixteen",
          16);

  private final Keys keys;

  CodebookMapper(Keys keys) {
    this.keys = keys;
  }

  void map(Node report, int ports) {
    Node config = report.get("codebookConfig-r16").or(report.get("codebookConfig"));
    if (!config.exists()) {
      if (ports > 1) {
        throw report.refusal(
            "the report has a PMI for " + ports + " ports, but no codebookConfig.");
      }
      keys.put("allowedRanks", List.of(1), Node.ABSENT);
      return;
    }
    Node type = config.require("codebookType").item(0);
    Node choice = type.require("subType");
    Node codebook = choice.item(0);
    keys.put("codebookType", choice.word(), choice);
    switch (choice.oneOf(
        "typeI-SinglePanel",
        "typeI-MultiPanel",
        "typeII",
        "typeII-PortSelection",
        "typeII-r16",
        "typeII-PortSelection-r16")) {
      case "typeI-SinglePanel" -> {
        Node many = codebook.require("nrOfAntennaPorts").get("moreThanTwo");
        if (many.exists()) {
          dimensions(many.require("n1-n2"), ports, "n1", "n2");
          keys.integer("codebookMode", type.require("codebookMode"));
        }
        ranks(codebook.require("typeI-SinglePanel-ri-Restriction"), 8, ports);
      }
      case "typeI-MultiPanel" -> {
        dimensions(codebook.require("ng-n1-n2"), ports, "panels", "n1", "n2");
        keys.integer("codebookMode", type.require("codebookMode"));
        ranks(codebook.require("ri-Restriction"), 4, ports);
      }
      case "typeII" -> {
        dimensions(codebook.require("n1-n2-codebookSubsetRestriction"), ports, "n1", "n2");
        ranks(codebook.require("typeII-RI-Restriction"), 2, ports);
      }
      case "typeII-PortSelection" -> {
        keys.number("portSelectionSamplingSize", codebook.get("portSelectionSamplingSize"));
        ranks(codebook.require("typeII-PortSelectionRI-Restriction"), 2, ports);
      }
      case "typeII-r16" -> {
        dimensions(codebook.require("n1-n2-codebookSubsetRestriction-r16"), ports, "n1", "n2");
        ranks(codebook.require("typeII-RI-Restriction-r16"), 4, ports);
      }
      default -> {
        keys.number("portSelectionSamplingSize", codebook.require("portSelectionSamplingSize-r16"));
        ranks(codebook.require("typeII-PortSelectionRI-Restriction-r16"), 4, ports);
      }
    }
    if (type.has("numberOfBeams")) {
      dimensions(type.get("numberOfBeams"), ports, "beams");
    }
    keys.number("phaseAlphabetSize", type.get("phaseAlphabetSize"));
    keys.flag(
        "subbandAmplitude", type.get("subbandAmplitude"), type.get("subbandAmplitude").isTrue());
    keys.integer("paramCombination", type.get("paramCombination-r16"));
    keys.integer("pmiSubbandsPerCqiSubband", type.get("numberOfPMI-SubbandsPerCQI-Subband-r16"));
  }

  /** Sets a key for each number that a name such as four-one-TypeI-... starts with. */
  private void dimensions(Node choice, int ports, String... names) {
    String[] words = alternative(choice, ports).split("-", -1);
    for (int i = 0; i < names.length; i++) {
      Integer number = i < words.length ? NUMBERS.get(words[i]) : null;
      if (number == null) {
        throw choice.refusal(choice.name() + " has the unknown value \"" + choice.word() + "\".");
      }
      keys.put(names[i], number, choice);
    }
  }

  /** Where a form prints several alternatives alike, the number of ports may leave only one. */
  private static String alternative(Node choice, int ports) {
    List<String> fitting =
        choice.possibleWords().stream().filter(word -> portsOf(word) == ports).toList();
    return fitting.size() == 1 ? fitting.get(0) : choice.word();
  }

  /** Two polarisations for each antenna of each panel. */
  private static int portsOf(String alternative) {
    return Arrays.stream(alternative.split("-", -1))
        .mapToInt(word -> NUMBERS.getOrDefault(word, 1))
        .reduce(2, (product, factor) -> product * factor);
  }

  /** The last bit of a restriction allows rank 1. */
  private void ranks(Node restriction, int size, int ports) {
    String bits = restriction.bits(size);
    List<Integer> ranks =
        IntStream.rangeClosed(1, Math.min(size, ports))
            .filter(rank -> bits.charAt(size - rank) == '1')
            .boxed()
            .toList();
    if (ranks.isEmpty()) {
      throw restriction.refusal(
          restriction.name() + " allows no rank that " + ports + " ports can have.");
    }
    keys.put("allowedRanks", ranks, restriction);
  }
}

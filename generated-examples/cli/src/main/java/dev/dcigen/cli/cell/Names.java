package dev.dcigen.cli.cell;

import dev.dcigen.cli.io.Sentences;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.runtime.DciException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** RNTI types and search spaces as users spell them. */
public final class Names {
  private Names() {}

  /** Reads {@code SI}, {@code si-rnti} or {@code MCS_C_RNTI}. */
  static Rnti rnti(String text) {
    String name = text.strip().toUpperCase(Locale.ROOT).replace('_', '-');
    name = name.endsWith("RNTI") ? name.substring(0, name.length() - 4).strip() : name;
    name = name.endsWith("-") ? name.substring(0, name.length() - 1) : name;
    List<String> known = new ArrayList<>();
    for (Rnti rnti : Rnti.values()) {
      if (rnti.spelling().equalsIgnoreCase(name)) {
        return rnti;
      }
      known.add(rnti.spelling());
    }
    throw new DciException(
        Sentences.quote(text) + " is not an RNTI type; the types are " + String.join(", ", known));
  }

  /** Reads {@code common} or {@code ue}, or their short forms in TS 38.213. */
  public static SearchSpace searchSpace(String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "common", "css" -> SearchSpace.COMMON;
      case "ue", "uss", "ue-specific" -> SearchSpace.UE;
      default ->
          throw new DciException(
              "the search space is " + Sentences.quote(text) + ", but must be common or ue");
    };
  }

  static String spelling(SearchSpace searchSpace) {
    return searchSpace == SearchSpace.COMMON ? "common" : "ue";
  }

  static String inWords(SearchSpace searchSpace) {
    return (searchSpace == SearchSpace.COMMON ? "a common" : "a UE-specific") + " search space";
  }
}

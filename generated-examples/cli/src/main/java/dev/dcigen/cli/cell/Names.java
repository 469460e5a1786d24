package dev.dcigen.cli.cell;

import dev.dcigen.cli.io.Sentences;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Table;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;

/** RNTI types and search spaces as users spell them. */
public final class Names {
  private Names() {}

  /** Reads {@code SI}, {@code si-rnti} or {@code MCS_C_RNTI}. */
  static Rnti rnti(String text, Collection<Table<?>> vendorTables) {
    String name = text.strip().toUpperCase(Locale.ROOT).replace('_', '-');
    name = name.endsWith("RNTI") ? name.substring(0, name.length() - 4).strip() : name;
    name = name.endsWith("-") ? name.substring(0, name.length() - 1) : name;
    Set<String> known = new LinkedHashSet<>();
    for (Rnti rnti : Rnti.values()) {
      known.add(rnti.spelling());
    }
    known.remove(Rnti.OTHER.spelling());
    for (Table<?> table : vendorTables) {
      known.addAll(table.rntis());
    }
    for (String spelling : known) {
      if (spelling.equalsIgnoreCase(name)) {
        return Rnti.of(spelling);
      }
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

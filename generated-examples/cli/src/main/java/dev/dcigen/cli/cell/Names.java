package dev.dcigen.cli.cell;

import dev.dcigen.cli.io.Sentences;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Table;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** RNTI types and search spaces as users spell them. */
public final class Names {
  private Names() {}

  /** Reads {@code SI}, {@code si-rnti} or {@code MCS_C_RNTI}. */
  static Rnti rnti(String text, Collection<Table<?>> vendorTables) {
    Rnti standard = Rnti.of(text);
    if (standard != Rnti.OTHER) {
      return standard;
    }
    Set<String> known = new LinkedHashSet<>();
    for (Rnti rnti : Rnti.values()) {
      known.add(rnti.spelling());
    }
    known.remove(Rnti.OTHER.spelling());
    for (Table<?> table : vendorTables) {
      known.addAll(rntis(table));
    }
    for (String spelling : known) {
      if (withoutSuffix(text).replace('_', '-').equalsIgnoreCase(spelling.replace('_', '-'))) {
        return Rnti.OTHER;
      }
    }
    throw new DciException(
        Sentences.quote(text) + " is not an RNTI type; the types are " + String.join(", ", known));
  }

  /** A table's RNTI types: the standard ones in their own spelling, and all without a suffix. */
  public static List<String> rntis(Table<?> table) {
    Set<String> names = new LinkedHashSet<>();
    for (String spelling : table.rntis()) {
      Rnti rnti = Rnti.of(spelling);
      names.add(rnti == Rnti.OTHER ? withoutSuffix(spelling) : rnti.spelling());
    }
    return List.copyOf(names);
  }

  private static String withoutSuffix(String rnti) {
    return rnti.strip().replaceFirst("(?i)(?<=.)\\s*[-_]?\\s*RNTI$", "");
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

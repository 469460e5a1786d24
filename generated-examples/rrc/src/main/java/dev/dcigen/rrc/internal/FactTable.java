package dev.dcigen.rrc.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads rows of the form {@code member parent/member: word word}. Indented lines go on a row. */
public final class FactTable {
  private FactTable() {}

  /** The words of each member, with those of all its rows. */
  public static Map<String, List<String>> parse(String table) {
    Map<String, List<String>> facts = new HashMap<>();
    for (String row : table.strip().split("\n+(?=\\S)", -1)) {
      int colon = row.indexOf(':');
      for (String member : words(row.substring(0, colon))) {
        facts
            .computeIfAbsent(member, m -> new ArrayList<>())
            .addAll(words(row.substring(colon + 1)));
      }
    }
    facts.replaceAll((member, words) -> List.copyOf(words));
    return Map.copyOf(facts);
  }

  private static List<String> words(String text) {
    return List.of(text.strip().split("\\s+", -1));
  }
}

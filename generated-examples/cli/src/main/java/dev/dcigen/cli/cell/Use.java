package dev.dcigen.cli.cell;

import dev.dcigen.nr.Formats;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.runtime.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A table with an RNTI type in a search space. A table without RNTI types ignores both. */
public record Use(Table<?> table, Rnti rnti, SearchSpace searchSpace) {
  boolean onPdcch() {
    return !table.rntis().isEmpty();
  }

  /** The RNTI type as the table spells it, which may be a vendor's own. */
  private String rntiName() {
    for (String spelling : Names.rntis(table)) {
      if (Rnti.of(spelling) == rnti) {
        return spelling;
      }
    }
    return rnti.spelling();
  }

  /** Starts a result with {@code format}, {@code rnti} and {@code searchSpace}. */
  public Map<String, Object> json() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", table.name());
    if (onPdcch()) {
      json.put("rnti", rntiName());
      json.put("searchSpace", Names.spelling(searchSpace));
    }
    return json;
  }

  /** The options that ask for exactly this. */
  public String options() {
    return "--format "
        + (table.name().contains(" ") ? "'" + table.name() + "'" : table.name())
        + (onPdcch() ? " --rnti " + rntiName() : "")
        + (Formats.searchSpaces(table, rnti).size() > 1
            ? " --search-space " + Names.spelling(searchSpace)
            : "");
  }

  /** A short key for maps. A record's own equals takes tens of milliseconds to link. */
  List<Object> key() {
    return List.of(table, rnti, searchSpace);
  }

  /** Such as {@code 1_0 with SI-RNTI in a common search space}. */
  @Override
  public String toString() {
    return table.name()
        + (onPdcch() ? " with " + rntiName() + "-RNTI in " + Names.inWords(searchSpace) : "");
  }
}

package dev.dcigen.cli.cell;

import dev.dcigen.nr.Formats;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Table;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about a payload. Null stands for what they left open.
 *
 * @param rnti never null where there is a table
 */
public record Request(
    @Nullable Table<?> table, @Nullable Rnti rnti, @Nullable SearchSpace searchSpace) {
  /** The RNTI type, which is C unless another is given. */
  Rnti rntiOrDefault() {
    return rnti == null ? Rnti.C : rnti;
  }

  /** The table in each search space that it may be in. */
  List<Use> uses() {
    if (table == null) {
      throw new DciException("no format is named; give \"format\" in the line, or --format");
    }
    List<SearchSpace> spaces = Formats.searchSpaces(table, rntiOrDefault());
    if (searchSpace != null && !table.rntis().isEmpty()) {
      spaces = List.of(searchSpace);
    }
    List<Use> uses = new ArrayList<>();
    for (SearchSpace space : spaces) {
      uses.add(new Use(table, rntiOrDefault(), space));
    }
    return uses;
  }
}

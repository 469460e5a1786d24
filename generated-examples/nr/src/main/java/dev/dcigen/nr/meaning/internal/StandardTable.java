package dev.dcigen.nr.meaning.internal;

import dev.dcigen.nr.Formats;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.runtime.Table;
import java.util.Optional;
import java.util.Set;

/** Finds the standard table whose meanings a table has. */
public final class StandardTable {
  private static final Set<String> WITH_MEANINGS =
      Set.of("0_0", "0_1", "0_2", "0_3", "1_0", "1_1", "1_2", "1_3", "4_0", "4_1", "4_2");

  /** The table that this one is or derives from, or else the one whose name it has. */
  public static Optional<Table<?>> of(Table<?> table, Rnti rnti) {
    // 0_3 and 1_3 were free names in 0.1.0, so they alone say nothing.
    boolean named = WITH_MEANINGS.contains(table.name()) && !table.name().endsWith("_3");
    Formats formats = Formats.standard();
    for (Table<?> standard : formats.tables()) {
      if (standard.type().isAssignableFrom(table.type())
          && (named
              ? standard.name().equals(table.name())
              : WITH_MEANINGS.contains(standard.name()))) {
        return Optional.of(standard);
      }
    }
    if (!named) {
      return Optional.empty();
    }
    return formats
        .find(table.name(), rnti)
        .or(() -> formats.tables().stream().filter(t -> t.name().equals(table.name())).findFirst());
  }

  private StandardTable() {}
}

package dev.dcigen.runtime;

import org.jspecify.annotations.Nullable;

/** The refusals of generated code that is older than what it was made from. */
final class Stale {
  private Stale() {}

  static ConfigException pin(Class<?> pin, Table<?> table, @Nullable String row, String change) {
    return of(pin, table.type(), row, change);
  }

  /** The change follows the row's name, or stands alone where no row is known. */
  static ConfigException of(Class<?> stale, Class<?> source, @Nullable String row, String change) {
    return new ConfigException(
        Reason.STALE_CODE,
        row,
        stale.getName()
            + " was generated from another version of "
            + source.getName()
            + ": "
            + (row == null ? "" : "the row " + row + " ")
            + change
            + "; compile it again");
  }
}

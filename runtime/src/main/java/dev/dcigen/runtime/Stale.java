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
    return new ConfigException(Reason.STALE_CODE, row, text(stale, source, row, change));
  }

  static String text(Class<?> stale, Class<?> source, @Nullable String row, String change) {
    return stale.getName()
        + " was generated from another version of "
        + source.getName()
        + ": "
        + (row == null ? "" : "the row " + row + " ")
        + change
        + "; compile it again (recompile with this library)";
  }

  /** A table's own row has the name of one that its base has gained, and that is present. */
  static ConfigException namesake(Class<?> table, Class<?> base, String row) {
    return new ConfigException(
        Reason.STALE_CODE,
        row,
        namesakes(table, base, row, "which is present in this configuration"));
  }

  static String namesakes(Class<?> own, Class<?> base, String name, String effect) {
    String ours = own.getSimpleName() + "." + name;
    return base.getName()
        + " has gained "
        + base.getSimpleName()
        + "."
        + name
        + ", "
        + effect
        + "; rename "
        + ours
        + ", and compile it again";
  }

  static ConfigException tooWide(Table<?> table, Slot slot) {
    return of(
        table.type(),
        table.schema().type(),
        slot.name(),
        "has "
            + slot.width
            + " bits, which it could not have then (where your configuration widens a key, derive a table that names it in config)");
  }
}

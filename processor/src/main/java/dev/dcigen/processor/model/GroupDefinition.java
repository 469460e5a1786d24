package dev.dcigen.processor.model;

/**
 * A definition that holds for one group alone, as it was written. Expressions have its value in
 * place of its name.
 */
public record GroupDefinition(String variant, String group, String name, String text) {
  /** Whether a row is in the group. */
  public boolean holdsFor(RowModel row) {
    return variant.equals(row.variant()) && row.name().startsWith(group + ".");
  }
}

package dev.dcigen.processor.property;

import java.util.List;

/**
 * A random table as the interpreter sees it, and its source.
 *
 * @param input the table that it reads, or null
 * @param definitionMax the most that the rows allow the definition to be
 * @param redefinition what a derived table has made of the definition, from keys alone, or null
 * @param source with its fragments, and without the tables that it reads or derives from
 */
record TableSpec(
    String name,
    int minSize,
    List<RowSpec> rows,
    List<String> sendOrder,
    List<VariantSpec> variants,
    TableSpec input,
    int definitionMax,
    Term redefinition,
    HostileNames names,
    String source) {
  /** The name of the field that chooses a variant. */
  static final String TAG = "tag";

  /** The value is -1 for all ones, and null for the last variant, which takes the others. */
  record VariantSpec(String name, Long value, Term when, List<RowSpec> rows) {}
}

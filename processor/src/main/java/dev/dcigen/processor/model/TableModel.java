package dev.dcigen.processor.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A checked table.
 *
 * @param base the table that it derives from
 * @param rows all rows in order, each variant's after the common ones, with the padding
 * @param steps what lays out the common rows
 * @param lastSteps what follows the variants' rows
 * @param variantField the row that chooses the variant, or empty text
 * @param selectors the names of the rows whose values expressions read
 * @param earlyRow the last row, where earlier rows read it
 * @param inputRows the input's rows that expressions read
 * @param positioned whether any row starts at a configured position
 * @param maxSize the largest size that the table's own size expression can give
 */
public record TableModel(
    Heading heading,
    @Nullable TableModel base,
    @Nullable ConfigModel config,
    @Nullable TableModel input,
    @Nullable Expr size,
    @Nullable Expr monitoredWhen,
    List<RowModel> rows,
    List<GroupModel> groups,
    List<Expr.Defined> definitions,
    List<GroupDefinition> groupDefinitions,
    List<Step> steps,
    List<VariantModel> variants,
    List<Step> lastSteps,
    String variantField,
    Set<String> selectors,
    @Nullable RowModel earlyRow,
    List<RowModel> inputRows,
    boolean positioned,
    long maxSize) {

  /** What identifies a table. */
  public record Heading(
      TypeId id,
      boolean isPublic,
      String name,
      List<String> rntis,
      String clause,
      int minSize,
      boolean ueSpecific,
      String alignedWith,
      boolean lazyRequirements,
      String doc,
      Origins origins) {}

  /** The interface. */
  public TypeId id() {
    return heading.id();
  }

  /** The rows of each name, in order. Several variants may have a row of one name. */
  public Map<String, List<RowModel>> rowsByName() {
    return rows.stream()
        .collect(Collectors.groupingBy(RowModel::name, LinkedHashMap::new, Collectors.toList()));
  }

  /** Whether expressions read too many bits to make each combination of values a case. */
  public boolean readsWideFields() {
    return rows.stream()
            .filter(row -> selectors.contains(row.name()))
            .mapToLong(row -> row.widths().max())
            .sum()
        > 6;
  }

  /** The first row of this name. */
  public RowModel row(String name) {
    return rows.stream().filter(row -> row.name().equals(name)).findFirst().orElseThrow();
  }
}

package dev.dcigen.processor.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * How a derived table differs from its base. In all else it must follow a later base.
 *
 * @param dropped rows, whole groups and variants
 */
public record Difference(
    List<String> added,
    List<String> changed,
    List<String> dropped,
    List<String> redefined,
    boolean keepsSize) {
  public static Difference between(TableModel base, TableModel table) {
    Map<String, List<RowModel>> theirs = base.rowsByName();
    Map<String, List<RowModel>> ours = table.rowsByName();
    List<String> added = new ArrayList<>();
    List<String> changed = new ArrayList<>();
    List<String> dropped = new ArrayList<>();
    ours.forEach(
        (name, rows) -> {
          List<RowModel> inherited = theirs.get(name);
          if (inherited == null) {
            added.add(name);
          } else if (rows.stream().anyMatch(row -> differs(row, inherited, base))) {
            (rows.stream().allMatch(RowModel::isDropped) ? dropped : changed).add(name);
          }
        });
    for (GroupModel group : table.groups()) {
      List<String> rows =
          ours.keySet().stream().filter(name -> name.startsWith(group.name() + ".")).toList();
      if (!rows.isEmpty() && dropped.containsAll(rows)) {
        dropped.removeAll(rows);
        dropped.add(group.name());
      }
    }
    theirs.keySet().stream().filter(name -> !ours.containsKey(name)).forEach(dropped::add);
    base.variants().stream()
        .map(VariantModel::name)
        .filter(name -> !hasVariant(table, name))
        .forEach(dropped::add);
    return new Difference(
        added,
        changed,
        dropped,
        redefined(base, table),
        base.heading().minSize() == table.heading().minSize()
            && Fingerprints.of(base.size()) == Fingerprints.of(table.size()));
  }

  private static boolean differs(RowModel row, List<RowModel> inherited, TableModel base) {
    if (!row.variant().isEmpty() && !hasVariant(base, row.variant())) {
      return false;
    }
    return inherited.stream()
        .noneMatch(
            other ->
                other.variant().equals(row.variant())
                    && other.ownRule().equals(row.ownRule())
                    && other.kind() == row.kind()
                    && other.constant() == row.constant()
                    && other.truncatable() == row.truncatable()
                    && other.ifRoom() == row.ifRoom());
  }

  private static boolean hasVariant(TableModel table, String name) {
    return table.variants().stream().anyMatch(variant -> variant.name().equals(name));
  }

  private static List<String> redefined(TableModel base, TableModel table) {
    return table.definitions().stream()
        .filter(
            own ->
                base.definitions().stream()
                    .noneMatch(
                        other ->
                            other.name().equals(own.name())
                                && Fingerprints.of(other.body()) == Fingerprints.of(own.body())))
        .map(Expr.Defined::name)
        .toList();
  }
}

package dev.dcigen.processor.property;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Derives one valid table from another at random, and works out by itself which rows that gives.
 */
final class RandomDerivation {
  /** What one interface says to change the rows that it inherits. */
  private record Changes(List<RowSpec> rows, List<String> drops) {
    Changes() {
      this(new ArrayList<>(), new ArrayList<>());
    }

    String source(String heading, String name, String parents) {
      return "%s @Drop({%s}) @SuppressWarnings({\"dcigen:passes-split\", \"dcigen:unread-definition\"})\ninterface %s%s {\n%s}\n"
          .formatted(
              heading,
              String.join(", ", drops),
              name,
              parents.isEmpty() ? "" : " extends " + parents,
              RandomTables.source(rows));
    }
  }

  private final Random random;
  private final String name;
  private final TableSpec base;
  private final RandomTables maker;
  private final StringBuilder fragments = new StringBuilder();

  RandomDerivation(Random random, String name, boolean flat, TableSpec base) {
    this.random = random;
    this.name = name;
    this.base = base;
    this.maker = new RandomTables(random, name, flat, base.names());
  }

  TableSpec table() {
    Changes changes = new Changes();
    List<RowSpec> rows = change(base.rows(), "", changes);
    List<TableSpec.VariantSpec> variants =
        base.variants().stream()
            .map(
                old ->
                    new TableSpec.VariantSpec(
                        old.name(),
                        old.value(),
                        old.when(),
                        change(old.rows(), old.name() + ".", changes)))
            .toList();
    append(rows, variants, changes);
    Term definition = base.redefinition();
    String define = "";
    if (random.nextBoolean()) {
      definition = new Terms(random).number().atMost(base.definitionMax());
      define = " @Define(name = \"named\", value = \"" + definition.text() + "\")";
    }
    String heading = base.minSize() > 0 ? "@DciFormat" : "@FieldTable";
    boolean inFragment = random.nextInt(3) == 0;
    String source =
        inFragment
            ? "%s interface %s extends %s, %2$sChanges {}\n".formatted(heading, name, base.name())
                + changes.source("@Fragment" + define, name + "Changes", "")
            : changes.source(heading + define, name, base.name());
    return new TableSpec(
        name,
        base.minSize(),
        rows,
        base.sendOrder(),
        variants,
        null,
        base.definitionMax(),
        definition,
        base.names(),
        source + fragments + maker.fragments());
  }

  /** The rows after the changes. An annotation names one of them with {@code prefix}. */
  private List<RowSpec> change(List<RowSpec> inherited, String prefix, Changes changes) {
    List<RowSpec> rows = new ArrayList<>();
    for (RowSpec row : inherited) {
      // One declaration would replace a shared row of every variant.
      boolean plain = !row.decides && row.marks.isEmpty() && row.count == null && !row.shared;
      if (plain && canGiveBits(row)) {
        rows.addAll(takeBits(row, prefix, changes));
      } else if (plain && row.kind.equals("Group") && random.nextBoolean()) {
        rows.add(narrow(row, changes));
      } else if (plain && row.kind.equals("Field") && !row.dropped && random.nextInt(4) > 0) {
        rows.add(
            random.nextInt(3) == 0 ? drop(row, prefix, changes) : override(row, prefix, changes));
      } else {
        rows.add(row);
        if (!row.name.equals("last") && random.nextInt(3) == 0) {
          rows.add(add("@After(\"" + prefix + row.name + "\")", changes));
        }
      }
    }
    return rows;
  }

  private static boolean canGiveBits(RowSpec row) {
    return row.kind.equals("Reserved")
        && row.givesBitsTo == null
        && row.when == null
        && row.width.text().matches("[1-9]\\d*");
  }

  private List<RowSpec> takeBits(RowSpec reserved, String prefix, Changes changes) {
    RowSpec taker = new RowSpec(base.names().row());
    taker.width = new Terms(random).width(Math.min(31, reserved.width.max()));
    taker.marks = "@TakenFrom(\"" + prefix + reserved.name + "\")";
    changes.rows().add(taker);
    RowSpec rest = reserved.copy();
    rest.givesBitsTo = taker;
    return List.of(taker, rest);
  }

  private RowSpec narrow(RowSpec group, Changes changes) {
    Changes inner = new Changes();
    RowSpec narrower = group.copy();
    narrower.type = name + group.type;
    narrower.children = change(group.children, "", inner);
    narrower.origin = "narrowed group";
    fragments.append(
        inner.source(group.embedsTable ? "@FieldTable" : "@Fragment", narrower.type, group.type));
    changes.rows().add(narrower);
    return narrower;
  }

  private static RowSpec drop(RowSpec row, String prefix, Changes changes) {
    RowSpec dropped = row.copy();
    dropped.dropped = true;
    changes.drops().add('"' + prefix + row.name + '"');
    return dropped;
  }

  private RowSpec override(RowSpec row, String prefix, Changes changes) {
    RowSpec changed = row.copy();
    changed.width = new Terms(random).width(row.width.max());
    changed.origin = prefix.isEmpty() ? "overridden" : "overridden in a variant";
    changes.rows().add(changed);
    return changed;
  }

  private RowSpec add(String marks, Changes changes) {
    RowSpec added = maker.row(8, 0);
    added.marks = marks;
    changes.rows().add(added);
    return added;
  }

  /** A row without a place goes last in each variant, or else before any padding. */
  private void append(List<RowSpec> rows, List<TableSpec.VariantSpec> variants, Changes changes) {
    RowSpec row = add("", changes);
    row.origin = "appended";
    if (variants.isEmpty()) {
      rows.add((int) rows.stream().takeWhile(other -> !other.kind.equals("Padding")).count(), row);
    } else {
      row.shared = true;
      variants.forEach(variant -> variant.rows().add(row));
    }
  }
}

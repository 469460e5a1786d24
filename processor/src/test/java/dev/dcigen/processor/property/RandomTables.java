package dev.dcigen.processor.property;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes one valid table at random. */
final class RandomTables {
  /** What a table has beside plain rows. Those that cannot go together have a shape each. */
  enum Shape {
    PLAIN,
    VARIANTS,
    PADDED,
    POSITIONED
  }

  static final String IN_GROUP = "table as a group";
  static final String IN_VARIANT = "table in a variant";

  private final Random random;
  private final Terms terms;
  private final String name;
  // Without repeats and bit strings, a table of up to 192 bits is packed into longs.
  private final boolean flat;
  private final StringBuilder fragments = new StringBuilder();
  private final HostileNames names;
  private int groups;

  RandomTables(Random random, String name, boolean flat, HostileNames names) {
    this.names = names;
    this.random = random;
    this.terms = new Terms(random);
    this.name = name;
    this.flat = flat;
  }

  private boolean oneIn(int n) {
    return random.nextInt(n) == 0;
  }

  TableSpec table(Shape shape, TableSpec input) {
    List<RowSpec> rows = new ArrayList<>();
    if (input != null) {
      input.rows().stream()
          .filter(row -> row.decides && row.name.matches("s\\d"))
          .forEach(row -> makeReadable("input." + row.name, row.type));
      terms.numbers.add(Term.name("input.s0", 3).plus(Term.of(1)));
    }
    RowSpec last = shape == Shape.PADDED && !oneIn(3) ? selector("last") : null;
    if (last != null) {
      last.marks = oneIn(4) ? "" : "@IfRoom";
      makeReadable(last.name, last.type);
    }
    Term definition = terms.number();
    terms.numbers.add(
        new Term(
            "named",
            definition.max(),
            known -> known.containsKey("named") ? known.get("named") : definition.in(known)));
    for (int k = 0, count = input == null && flat ? random.nextInt(3) : 1 + random.nextInt(2);
        k < count;
        k++) {
      rows.addAll(rows(random.nextInt(2), 64));
      RowSpec selector = selector("s" + k);
      selector.type = k == 0 ? "int" : selector.type;
      rows.add(selector);
      makeReadable(selector.name, selector.type);
      terms.conditions.add(Term.name("has(s" + k + ")", 1));
    }
    rows.addAll(
        rows(
            (flat ? 5 : 2) + random.nextInt(4),
            (shape == Shape.VARIANTS ? 100 : 165) - bits(rows)));
    List<TableSpec.VariantSpec> variants = shape == Shape.VARIANTS ? variants(rows) : List.of();
    if (shape == Shape.POSITIONED) {
      position(rows);
    } else if (shape != Shape.VARIANTS && oneIn(2)) {
      RowSpec truncatable = new RowSpec("cut");
      truncatable.width = terms.width(12).plus(Term.of(3));
      truncatable.marks = "@Truncatable";
      rows.add(truncatable);
      rows.addAll(rows(1, 8));
    }
    if (shape == Shape.PADDED) {
      RowSpec padding = new RowSpec("padding");
      padding.kind = "Padding";
      padding.type = "BitString";
      rows.add(padding);
      rows.addAll(rows(random.nextInt(2), 12));
      Stream.ofNullable(last).forEach(rows::add);
    }
    reserve(rows);
    variants.forEach(variant -> reserve(variant.rows()));
    RandomSending sending =
        new RandomSending(new Random(source(rows).hashCode()), definition.max());
    List<String> order =
        shape == Shape.PLAIN || shape == Shape.PADDED ? sending.order(rows) : List.of();
    sending.vary(rows, order.isEmpty());
    variants.forEach(variant -> sending.vary(variant.rows(), true));
    boolean dci = input == null && oneIn(2);
    StringBuilder source =
        new StringBuilder(
            "@%s(name = \"%s\", config = Knobs.class%s) %s\ninterface %2$s {\n%s"
                .formatted(
                    dci ? "DciFormat" : "FieldTable",
                    name,
                    input == null ? "" : ", input = " + input.name() + ".class",
                    define(definition) + RandomSending.annotation(order),
                    source(rows) + names.decoys()));
    for (TableSpec.VariantSpec variant : variants) {
      List<RowSpec> own = new ArrayList<>(variant.rows());
      boolean embeds = own.removeIf(row -> row.origin.equals(IN_VARIANT));
      source.append(
          "@Variant(%s%s) interface %s extends %s {\n%s}\n"
              .formatted(
                  variant.value() == null ? "" : "field = \"tag\", value = " + variant.value(),
                  variant.when() == null ? "" : ", when = \"" + variant.when().text() + "\"",
                  variant.name().toUpperCase(Locale.ROOT),
                  embeds ? name + ", " + name + variant.name() : name,
                  source(own)));
    }
    return new TableSpec(
        name,
        dci ? 12 : 0,
        rows,
        order,
        variants,
        input,
        definition.max(),
        null,
        names,
        source + "}\n" + fragments);
  }

  /**
   * Runs last, so that a row's condition may read later fields. It leaves the table's draws alone.
   */
  private void reserve(List<RowSpec> rows) {
    Terms own = new Terms(new Random(RandomTables.source(rows).hashCode()));
    own.numbers.addAll(terms.numbers);
    own.conditions.addAll(terms.conditions);
    for (int k = 0; k < rows.size(); k += 2) {
      RowSpec row = rows.get(k);
      if (row.origin.isEmpty() && (row.kind.equals("Field") || row.kind.equals("Reserved"))) {
        row.reservedWhen = own.condition();
      }
    }
  }

  /** The fragments of the groups that were made so far. */
  String fragments() {
    return fragments.toString();
  }

  private static String define(Term body) {
    // Whether any row reads it, or the input, is left to chance.
    return "@SuppressWarnings({\"dcigen:unread-definition\", \"dcigen:unread-input\"}) @Define(name = \"named\", value = \""
        + body.text()
        + "\")";
  }

  private RowSpec selector(String field) {
    RowSpec row = new RowSpec(field);
    row.decides = true;
    row.type = List.of("int", "boolean", "Four").get(random.nextInt(3));
    row.width = (oneIn(3) ? terms.number() : Term.of(2)).atMost(row.type.equals("boolean") ? 1 : 2);
    return row;
  }

  private void makeReadable(String field, String type) {
    switch (type) {
      case "int" -> terms.numbers.add(Term.name(field, 3));
      case "boolean" -> terms.conditions.add(Term.name(field, 1));
      default ->
          terms.conditions.add(Term.test(field + " != B", n -> n.getOrDefault(field, 0) != 1));
    }
  }

  private List<TableSpec.VariantSpec> variants(List<RowSpec> common) {
    RowSpec tag = new RowSpec(TableSpec.TAG);
    tag.decides = true;
    tag.type = List.of("int", "long", "Four").get(random.nextInt(3));
    tag.width =
        tag.type.equals("Four") || oneIn(3)
            ? Term.of(2)
            : new Term("(a + 2) * (b & 3)", 27, n -> (n.get("a") + 2) * (n.get("b") % 4));
    common.add(tag);
    int budget = 190 - bits(common);
    // Variants may each have a row of one name, with a width of its own.
    List<TableSpec.VariantSpec> variants = new ArrayList<>();
    for (Long value : Arrays.asList(-1L, oneIn(2) ? 2L : 0L, null)) {
      boolean embeds = oneIn(3);
      List<RowSpec> rows = rows(1 + random.nextInt(3), budget - (embeds ? 17 : 9));
      if (!oneIn(3)) {
        RowSpec shared = new RowSpec("shared");
        shared.shared = true;
        shared.width = terms.width(9);
        makeKind(shared, 9);
        rows.add(random.nextInt(rows.size() + 1), shared);
      }
      if (embeds) {
        rows.addAll(0, embedded(name + "v" + variants.size(), IN_VARIANT, 4));
      }
      variants.add(
          new TableSpec.VariantSpec(
              "v" + variants.size(),
              value,
              value != null && oneIn(3) ? Term.name("g", 1) : null,
              rows));
    }
    return variants;
  }

  private void position(List<RowSpec> rows) {
    List<RowSpec> shuffled = new ArrayList<>(rows);
    Collections.shuffle(shuffled, random);
    int start = 0;
    for (RowSpec row : shuffled) {
      row.present = null;
      row.at = Term.of(start).plus(oneIn(2) ? Term.name("a", 7) : Term.of(0));
      start = row.at.max() + row.maxBits();
      if (row.count != null) {
        row.at = row.at.plus(Term.name(row.index, 0).times(row.maxElement()));
      }
    }
  }

  private List<RowSpec> rows(int count, int budget) {
    List<RowSpec> rows = new ArrayList<>();
    while (rows.size() < count) {
      rows.add(row(flat ? Math.max(2, budget - bits(rows)) : 150, 0));
    }
    return rows;
  }

  /** The depth counts the repeats around the row. */
  RowSpec row(int budget, int depth) {
    RowSpec row = new RowSpec(names.row());
    boolean group = budget >= 8 && oneIn(5);
    if (!flat && depth < (group ? 1 : 2) && (oneIn(3) || (group && oneIn(2)))) {
      row.count = oneIn(3) ? Term.of(3) : terms.number().atMost(depth == 0 ? 4 : 2);
      row.index = names.index(depth);
      row.passes = oneIn(3) ? 1 : oneIn(5) ? 3 : 2;
      terms.numbers.add(Term.name(row.index, 3));
      row.present = oneIn(3) ? terms.bit(row.index) : null;
    }
    row.when = oneIn(4) ? terms.condition() : null;
    if (group && depth == 0 && row.count == null && oneIn(2)) {
      row.kind = "Group";
      row.type = name + "Part" + groups++;
      row.embedsTable = true;
      row.children = embedded(row.type, IN_GROUP, budget / 3);
    } else if (group) {
      row.kind = "Group";
      row.type = name + "Part" + groups++;
      row.children = new ArrayList<>();
      for (int k = 1 + random.nextInt(2); k >= 0; k--) {
        row.children.add(row(budget / 3, depth + (row.count == null ? 0 : 1)));
      }
      fragments.append(
          "@Fragment interface "
              + row.type
              + " {\n"
              + source(row.children)
              + names.decoys()
              + "}\n");
    } else {
      List<String> types =
          List.of("int", "int", "long", "long", "long", "boolean", "Two", "Four", "BitString");
      int type = random.nextInt(types.size() - (flat ? 1 : 0));
      int limit = Math.min(budget, new int[] {31, 6, 64, 63, 32, 1, 1, 2, 150}[type]);
      row.type = types.get(type);
      row.width = flat && limit > 31 && oneIn(2) ? Term.of(limit) : terms.width(limit);
      makeKind(row, limit);
    }
    if (row.count != null) {
      terms.numbers.remove(terms.numbers.size() - 1);
    }
    return row;
  }

  /** The two rows of a new table, which read only keys. */
  private List<RowSpec> embedded(String table, String origin, int budget) {
    RandomTables maker = new RandomTables(random, table, flat, names);
    List<RowSpec> rows = List.of(maker.row(budget, 0), maker.row(budget, 0));
    rows.forEach(row -> row.origin = origin);
    fragments.append(
        "@FieldTable(name = \"%s\", config = Knobs.class) interface %1$s {\n%s}\n%s"
            .formatted(table, source(rows), maker.fragments));
    return rows;
  }

  private void makeKind(RowSpec row, int limit) {
    if (oneIn(5)) {
      row.kind = "Reserved";
    } else if ((row.type.equals("int") || row.type.equals("long")) && oneIn(6)) {
      row.kind = "Constant";
      row.width = Term.of(oneIn(2) ? limit : 1 + random.nextInt(limit));
      row.constant = random.nextLong() >>> (64 - row.width.max());
    }
  }

  private static int bits(List<RowSpec> rows) {
    return rows.stream().mapToInt(RowSpec::maxBits).sum();
  }

  static String source(List<RowSpec> rows) {
    return rows.stream().map(RowSpec::source).collect(Collectors.joining());
  }
}

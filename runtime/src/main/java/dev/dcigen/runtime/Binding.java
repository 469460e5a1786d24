package dev.dcigen.runtime;

import dev.dcigen.runtime.WidthRules.Lazy;
import dev.dcigen.runtime.internal.Words;
import dev.dcigen.runtime.internal.layout.Case;
import dev.dcigen.runtime.internal.layout.NoLayout;
import dev.dcigen.runtime.internal.layout.Plan;
import dev.dcigen.runtime.internal.layout.Planner;
import dev.dcigen.runtime.internal.layout.RowFacts;
import dev.dcigen.runtime.internal.layout.Walk;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The layouts of a table for one configuration, and the choices that lead to them. */
final class Binding {
  final List<Layout> layouts = new ArrayList<>();
  // The places of each layout, one step nearer to a reader's getters.
  final int[][][] places;
  final Plan plan;
  final Choice root;
  final int size;

  Binding(WidthRules rules, int givenSize) {
    this(rules, givenSize, Lazy.SKIPPED);
  }

  private Binding(WidthRules rules, int givenSize, Lazy requirements) {
    Table<?> table = rules.table;
    plan = plan(rules, givenSize, requirements);
    size = plan.size();
    boolean lazy = requirements == Lazy.SKIPPED && rules.hasLazyRequirements();
    for (Plan.Arrangement arrangement : plan.layouts()) {
      Supplier<List<Case>> cases =
          lazy ? () -> plan(rules, size, Lazy.TESTED).layouts().get(0).cases() : arrangement::cases;
      layouts.add(new Layout(table, arrangement, size, cases));
    }
    root = lazy ? LazyRequirements.root(rules, layouts.get(0)) : new Choice(plan.decision(), table);
    layouts.forEach(layout -> checkWidths(table, layout));
    places = layouts.stream().map(layout -> layout.places).toArray(int[][][]::new);
  }

  private static Plan plan(WidthRules rules, int givenSize, Lazy requirements) {
    Table<?> table = rules.table;
    RowFacts otherBits =
        table.isPositioned() ? table.rows.get(table.rows.size() - 1).facts() : null;
    try {
      Consumer<Walk> run = walk -> rules.run(walk, requirements);
      return new Planner(run, table.minSize, rules::size, otherBits).plan(givenSize);
    } catch (NoLayout e) {
      Reason reason =
          switch (e.obstacle()) {
            case REQUIREMENT -> Reason.NOT_ALLOWED;
            case SIZE, POSITION -> Reason.NO_LAYOUT;
            case CASES -> Reason.UNSUPPORTED;
          };
      throw new ConfigException(reason, null, table + ": " + e.getMessage());
    }
  }

  /** This binding with a plan that has every refusal, as a pin's literals do. */
  Binding inFull(WidthRules rules) {
    return rules.hasLazyRequirements() ? new Binding(rules, size, Lazy.EXPLAINED) : this;
  }

  /** Generated shifts suit the widths that keys and formulas could give when they were made. */
  private static void checkWidths(Table<?> table, Layout layout) {
    for (Slot slot : layout.slots) {
      if (slot.width < slot.row.minWidth || slot.width > slot.row.maxWidth) {
        throw Stale.tooWide(table, slot);
      }
    }
  }

  /** The index of the layout that a payload has. */
  int choose(long[] words) {
    Choice choice = root;
    while (choice.next != null) {
      choice = choice.follow(Words.get(words, choice.offset, choice.width));
    }
    return choice.layout();
  }
}

package dev.dcigen.runtime;

import dev.dcigen.runtime.internal.Words;
import dev.dcigen.runtime.internal.layout.NoLayout;
import dev.dcigen.runtime.internal.layout.Plan;
import dev.dcigen.runtime.internal.layout.Planner;
import java.util.ArrayList;
import java.util.List;

/** The layouts of a table for one configuration, and the choices that lead to them. */
final class Binding {
  final List<Layout> layouts = new ArrayList<>();
  final Plan plan;
  final Choice root;
  final int size;

  Binding(WidthRules rules, int givenSize) {
    Table<?> table = rules.table;
    Row last = table.rows.get(table.rows.size() - 1);
    boolean positioned = last.kind() == Row.Kind.PADDING && last.dimensions > 0;
    try {
      plan =
          new Planner(rules::run, table.minSize, rules::size, positioned ? last.facts() : null)
              .plan(givenSize);
    } catch (NoLayout e) {
      Reason reason =
          switch (e.obstacle()) {
            case REQUIREMENT -> Reason.NOT_ALLOWED;
            case SIZE, POSITION -> Reason.NO_LAYOUT;
            case CASES -> Reason.UNSUPPORTED;
          };
      throw new ConfigException(reason, null, table + ": " + e.getMessage());
    }
    size = plan.size();
    for (Plan.Arrangement arrangement : plan.layouts()) {
      layouts.add(new Layout(table, arrangement, size));
    }
    root = new Choice(plan.decision(), table);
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

package dev.dcigen.processor.plan;

import dev.dcigen.processor.model.Expr;
import dev.dcigen.processor.model.RowKind;
import dev.dcigen.processor.model.RowModel;
import dev.dcigen.processor.model.Step;
import dev.dcigen.processor.model.TableModel;
import dev.dcigen.processor.model.Type;
import dev.dcigen.processor.model.VariantModel;
import dev.dcigen.runtime.internal.layout.RowFacts;
import dev.dcigen.runtime.internal.layout.Walk;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** A table's steps for a pinned configuration, run as its generated rules would run them. */
final class PinnedRules implements Evaluator.Fields {
  private final TableModel table;
  private final Walk walk;
  private final Evaluator evaluator;
  private final boolean wide;

  PinnedRules(TableModel table, @Nullable Settings config, Walk walk) {
    this.table = table;
    this.walk = walk;
    this.wide = table.readsWideFields();
    this.evaluator = new Evaluator(config, this);
  }

  static RowFacts facts(TableModel table, RowModel row) {
    return new RowFacts(
        row.index(),
        row.name(),
        row.indices().size(),
        RowFacts.Sizing.of(row.kind() == RowKind.PADDING, row.truncatable(), row.ifRoom()),
        table.selectors().contains(row.name()),
        row.kind() == RowKind.CONSTANT ? row.constant() : null);
  }

  private RowFacts facts(String name) {
    RowModel inVariant =
        table.rows().stream()
            .filter(row -> row.name().equals(name) && row.variant().equals(walk.variant()))
            .findFirst()
            .orElseGet(() -> table.row(name));
    return facts(table, inVariant);
  }

  void run() {
    RowModel early = table.earlyRow();
    if (early != null) {
      walk.placeLast(facts(table, early), evaluator.number(early.width()));
    }
    take(table.steps());
    if (!walk.isRefused() && !table.variants().isEmpty()) {
      VariantModel chosen = chooseVariant();
      walk.enter(chosen.name());
      take(chosen.steps());
    }
    take(table.lastSteps());
  }

  private VariantModel chooseVariant() {
    for (VariantModel candidate : table.variants()) {
      Long value = candidate.value();
      if (value != null
          && (candidate.when() == null || evaluator.holds(candidate.when()))
          && walk.isMarked(facts(table.variantField()), value)) {
        return candidate;
      }
    }
    return table.variants().stream()
        .filter(candidate -> candidate.value() == null)
        .findFirst()
        .orElseThrow();
  }

  private void take(List<Step> steps) {
    for (Step step : steps) {
      if (walk.isRefused()) {
        return;
      } else if (step instanceof Step.Place place) {
        RowModel row = place.row();
        walk.place(
            facts(table, row),
            index(row, 0),
            index(row, 1),
            evaluator.number(row.width()),
            Map.of());
      } else if (step instanceof Step.Check check) {
        evaluator.failure(check.requirement()).ifPresent(walk::refuse);
      } else if (step instanceof Step.Move move) {
        walk.moveTo(evaluator.number(move.position()));
      } else if (step instanceof Step.Guard guard) {
        take(evaluator.holds(guard.condition()) ? guard.steps() : List.of());
      } else if (step instanceof Step.Passes passes) {
        repeat(passes);
      }
    }
  }

  private void repeat(Step.Passes passes) {
    for (int pass = 0; pass < passes.passes(); pass++) {
      for (Step.Loop loop : passes.loops()) {
        for (int i = pass; !walk.isRefused() && isInLoop(loop, i); i += passes.passes()) {
          take(loop.steps());
        }
      }
    }
  }

  private boolean isInLoop(Step.Loop loop, int index) {
    evaluator.variables.put(loop.index(), index);
    return evaluator.holds(loop.condition());
  }

  private int index(RowModel row, int depth) {
    return depth < row.indices().size()
        ? evaluator.number(new Expr.Variable(row.indices().get(depth), Type.Simple.INT))
        : 0;
  }

  @Override
  public int value(String row) {
    return walk.value(facts(row));
  }

  @Override
  public boolean has(String row) {
    return walk.has(facts(row));
  }

  @Override
  public boolean areWide() {
    return wide;
  }

  @Override
  public boolean isBetween(String row, long first, long last) {
    return walk.isBetween(facts(row), first, last);
  }

  @Override
  public int outcome(String row, IntSupplier expression) {
    return walk.outcome(facts(row), expression);
  }
}

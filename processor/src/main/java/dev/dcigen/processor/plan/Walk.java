package dev.dcigen.processor.plan;

import dev.dcigen.processor.model.Expr;
import dev.dcigen.processor.model.RowModel;
import dev.dcigen.processor.model.Step;
import dev.dcigen.processor.model.TableModel;
import dev.dcigen.processor.model.Type;
import dev.dcigen.processor.model.VariantModel;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pass through a table's steps, taking a given branch at each field that is read. */
final class Walk implements Evaluator.Fields {
  private static final int MAX_SIZE = 1 << 16;

  /** A field that the walk read, and the branch that it took. */
  record Fork(PinnedPlan.Slot field, @Nullable Long match, int branches, int taken) {}

  final List<PinnedPlan.Slot> slots = new ArrayList<>();
  final List<Fork> forks = new ArrayList<>();
  String variant = "";
  @Nullable String refusal;

  private final TableModel table;
  private final List<Integer> script;
  private final int size;
  private final boolean room;
  private final Evaluator evaluator;
  private int cursor;

  Walk(TableModel table, @Nullable Settings config, int size, boolean room, List<Integer> script) {
    this.table = table;
    this.script = script;
    this.size = size;
    this.room = room;
    this.evaluator = new Evaluator(config, this);
    take(table.steps());
    if (refusal == null && !table.variants().isEmpty()) {
      VariantModel chosen = chooseVariant();
      variant = chosen.name();
      take(chosen.steps());
    }
    take(table.lastSteps());
  }

  private VariantModel chooseVariant() {
    for (VariantModel candidate : table.variants()) {
      Long value = candidate.value();
      if (value != null
          && (candidate.when() == null || evaluator.holds(candidate.when()))
          && matches(value)) {
        return candidate;
      }
    }
    return table.variants().stream()
        .filter(candidate -> candidate.value() == null)
        .findFirst()
        .orElseThrow();
  }

  private boolean matches(long value) {
    PinnedPlan.Slot field = slot(table.variantField());
    long all = field.width() == 0 ? 0 : -1L >>> -field.width();
    if (field.width() == 0 || (value != -1 && (value & ~all) != 0)) {
      return value == 0;
    }
    return table.selectors().contains(field.row().name())
        ? value(field.row().name()) == (value & all)
        : fork(field, value & all, 2) == 1;
  }

  private void take(List<Step> steps) {
    for (Step step : steps) {
      if (refusal != null) {
        return;
      } else if (step instanceof Step.Place place) {
        place(place.row());
      } else if (step instanceof Step.Check check) {
        refusal = evaluator.failure(check.requirement()).orElse(null);
      } else if (step instanceof Step.Move move) {
        cursor = evaluator.number(move.position());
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
        for (int i = pass;
            refusal == null && i < evaluator.number(loop.count());
            i += passes.passes()) {
          evaluator.variables.put(loop.index(), i);
          take(loop.steps());
        }
      }
    }
  }

  private void place(RowModel row) {
    int width = width(row);
    if (cursor < 0 || cursor > MAX_SIZE - width || slots.size() > MAX_SIZE) {
      throw new NoLayout(row.name() + " would start at bit " + cursor);
    }
    slots.add(new PinnedPlan.Slot(row, index(row, 0), index(row, 1), cursor, width));
    cursor += width;
  }

  private int width(RowModel row) {
    int width = evaluator.number(row.width());
    return row.ifRoom() && !room ? 0 : width;
  }

  private int index(RowModel row, int depth) {
    return depth < row.indices().size()
        ? evaluator.number(new Expr.Variable(row.indices().get(depth), Type.Simple.INT))
        : 0;
  }

  private PinnedPlan.Slot slot(String name) {
    RowModel early = table.earlyRow();
    if (early != null && early.name().equals(name)) {
      return new PinnedPlan.Slot(early, 0, 0, size - width(early), width(early));
    }
    return slots.stream()
        .filter(slot -> slot.row().name().equals(name))
        .findFirst()
        .orElseGet(() -> new PinnedPlan.Slot(table.row(name), 0, 0, 0, 0));
  }

  @Override
  public int value(String row) {
    for (Fork fork : forks) {
      if (fork.field().row().name().equals(row)) {
        return fork.taken();
      }
    }
    PinnedPlan.Slot field = slot(row);
    return field.width() == 0 ? 0 : fork(field, null, 1 << field.width());
  }

  @Override
  public boolean has(String row) {
    return slot(row).width() > 0;
  }

  private int fork(PinnedPlan.Slot field, @Nullable Long match, int branches) {
    int taken = forks.size() < script.size() ? script.get(forks.size()) : 0;
    forks.add(new Fork(field, match, branches, taken));
    return taken;
  }

  /** Where the rows end, leaving out one that only takes spare room. */
  int informationBits() {
    return slots.stream()
        .filter(slot -> slot.width() > 0 && !slot.row().ifRoom())
        .mapToInt(slot -> slot.offset() + slot.width())
        .max()
        .orElse(0);
  }

  int roomNeeded() {
    return slots.stream()
        .filter(slot -> slot.row().ifRoom())
        .mapToInt(PinnedPlan.Slot::width)
        .sum();
  }
}

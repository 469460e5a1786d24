package dev.dcigen.processor.plan;

import dev.dcigen.processor.declared.PinDecl;
import dev.dcigen.processor.declared.Text;
import dev.dcigen.processor.model.RowModel;
import dev.dcigen.processor.model.TableModel;
import dev.dcigen.processor.report.Fault;
import dev.dcigen.processor.report.Problem;
import dev.dcigen.runtime.internal.layout.Footprint;
import dev.dcigen.runtime.internal.layout.NoLayout;
import dev.dcigen.runtime.internal.layout.Piece;
import dev.dcigen.runtime.internal.layout.Plan;
import dev.dcigen.runtime.internal.layout.Planner;
import dev.dcigen.runtime.internal.layout.Walk;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Works out every layout of a pinned table. */
public final class Pinner {

  private static final int MAX_POSITIONS = 2500;

  private final PinDecl pin;
  private final TableModel table;
  private final Map<String, String> entries = new LinkedHashMap<>();
  private final @Nullable Settings config;

  private Pinner(PinDecl pin, TableModel table) {
    this.pin = pin;
    this.table = table;
    this.config = table.config() == null ? null : new Settings(table.config(), "");
  }

  /** Plans a pin of a checked table. */
  public static PinnedPlan plan(PinDecl pin, TableModel table) {
    if (table.input() != null) {
      throw pin.source().fault(Problem.PIN_WITH_INPUT, table.id());
    }
    try {
      return new Pinner(pin, table).plan();
    } catch (NoLayout | BadSetting | ArithmeticException | IndexOutOfBoundsException e) {
      throw pin.source().fault(Problem.PIN_FAILS, table.id(), String.valueOf(e.getMessage()));
    }
  }

  private PinnedPlan plan() {
    pin.config().forEach(this::read);
    if (config != null) {
      config.checkRequirements();
    }
    Plan plan = layOut();
    List<PinnedPlan.Layout> layouts = plan.layouts().stream().map(this::layout).toList();
    int positions = layouts.stream().mapToInt(layout -> layout.slots().size()).sum();
    if (positions > MAX_POSITIONS) {
      throw pin.source().fault(Problem.PIN_TOO_LARGE, table.id(), positions, MAX_POSITIONS);
    }
    return new PinnedPlan(
        pin.id(),
        pin.isPublic(),
        table,
        pin.size(),
        entries,
        layouts,
        plan.decision(),
        Footprint.of(plan));
  }

  private void read(Text entry) {
    int equals = entry.value().indexOf('=');
    if (equals < 0) {
      throw entry.source().fault(Problem.PIN_ENTRY, entry.value());
    }
    String key = entry.value().substring(0, equals).strip();
    String value = entry.value().substring(equals + 1).strip();
    if (config == null) {
      throw entry
          .source()
          .fault(Problem.UNKNOWN_NAME, "the key " + key, "; the table names no config");
    }
    config.set(key, value, entry);
    if (entries.put(key, value) != null) {
      throw entry.source().fault(Problem.BAD_VALUE, key, "given twice", "given once");
    }
  }

  private Plan layOut() {
    Planner planner =
        new Planner(
            walk -> new PinnedRules(table, config, walk).run(),
            table.heading().minSize(),
            () -> table.size() == null ? 0 : new Evaluator(config, null).number(table.size()),
            table.positioned()
                ? PinnedRules.facts(table, table.rows().get(table.rows().size() - 1))
                : null);
    int min = Math.max(1, table.heading().minSize());
    int max = Packing.of(table).isPresent() ? Packing.MAX_SIZE : Walk.MAX_SIZE;
    if (pin.size() < min || pin.size() > max) {
      throw wrongSize("it must be " + Math.max(min, planner.plan(0).size()) + " to " + max);
    }
    try {
      return planner.plan(pin.size());
    } catch (NoLayout e) {
      throw e.obstacle() == NoLayout.Obstacle.SIZE ? wrongSize(e.demand()) : e;
    }
  }

  private PinnedPlan.Layout layout(Plan.Arrangement layout) {
    return new PinnedPlan.Layout(
        layout.variant(), layout.pieces().stream().map(this::slot).toList());
  }

  private PinnedPlan.Slot slot(Piece piece) {
    RowModel row = table.rows().get(piece.row().index());
    return new PinnedPlan.Slot(row, piece.i(), piece.j(), piece.offset(), piece.width());
  }

  private Fault wrongSize(String reason) {
    return pin.sizeSource().fault(Problem.PIN_SIZE, pin.size(), reason);
  }
}

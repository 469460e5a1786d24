package dev.dcigen.processor.model;

import dev.dcigen.processor.syntax.Operator;
import java.util.List;

/** One step of laying out a table. */
public sealed interface Step {
  /** Gives a row the next bits. */
  record Place(RowModel row) implements Step {}

  /** Refuses the case unless a condition holds. */
  record Check(Requirement requirement) implements Step {}

  /** Goes on at a position. */
  record Move(Expr position) implements Step {}

  /** Takes some steps only where a condition holds. */
  record Guard(Expr condition, List<Step> steps) implements Step {}

  /** Runs loops in turn, each over every {@code passes}-th index, {@code passes} times. */
  record Passes(int passes, List<Loop> loops) implements Step {}

  /** Steps for each index below a count. */
  record Loop(String index, Expr count, List<Step> steps) {
    /** Whether the index is below the count. */
    public Expr condition() {
      return new Expr.Binary(
          Operator.LESS, new Expr.Variable(index, Type.Simple.INT), count, Type.Simple.BOOLEAN);
    }
  }
}

package dev.dcigen.processor.model;

import dev.dcigen.processor.syntax.Operator;
import java.util.List;
import java.util.Optional;

/**
 * How an expression reads a wide field without making each value a case. The generated rules and
 * the pins' evaluator both follow this, and so find the same layouts in the same order.
 */
public sealed interface FieldReading {
  /** The relations that the runtime tests. Each other one is a negation of these. */
  enum Relation {
    EQUAL,
    BELOW,
    AT_MOST
  }

  /** A field is compared with a number, which makes two cases. */
  record Comparison(String row, Relation relation, boolean negated, Expr number)
      implements FieldReading {}

  /** The expression is tried on each value of one field, and equal outcomes are one case. */
  record Outcome(String row) implements FieldReading {}

  /** The reading of the expression as a whole, or none where its parts are read each on its own. */
  static Optional<FieldReading> of(Expr expr) {
    Optional<FieldReading> comparison = comparison(expr);
    if (comparison.isPresent() || !isArithmetic(expr) || !needsEachValue(expr)) {
      return comparison;
    }
    // A lambda cannot read a loop's index.
    boolean inLoop = expr.parts().stream().anyMatch(Expr.Variable.class::isInstance);
    List<String> rows = rows(expr);
    return rows.size() == 1 && !inLoop ? Optional.of(new Outcome(rows.get(0))) : Optional.empty();
  }

  private static Optional<FieldReading> comparison(Expr expr) {
    if (!(expr instanceof Expr.Binary binary) || expr.type() != Type.Simple.BOOLEAN) {
      return Optional.empty();
    }
    boolean mirrored = !isNumberField(binary.left());
    Expr side = mirrored ? binary.right() : binary.left();
    Expr number = mirrored ? binary.left() : binary.right();
    if (!isNumberField(side) || rows(number).containsAll(rows(side))) {
      return Optional.empty();
    }
    // The operator's results where the field is below, at and above the number.
    boolean below = holds(binary.operator(), mirrored ? 1 : -1);
    boolean at = holds(binary.operator(), 0);
    boolean above = holds(binary.operator(), mirrored ? -1 : 1);
    String row = rows(side).get(0);
    if (below == above) {
      return Optional.of(new Comparison(row, Relation.EQUAL, !at, number));
    }
    return Optional.of(
        new Comparison(row, below == at ? Relation.AT_MOST : Relation.BELOW, !below, number));
  }

  private static boolean holds(Operator operator, int difference) {
    return switch (operator) {
      case EQUAL -> difference == 0;
      case NOT_EQUAL -> difference != 0;
      default -> (Boolean) operator.apply(difference, 0);
    };
  }

  private static boolean isArithmetic(Expr expr) {
    if (expr instanceof Expr.Binary binary) {
      return binary.operator() != Operator.AND && binary.operator() != Operator.OR;
    }
    boolean simple = expr.type() == Type.Simple.INT || expr.type() == Type.Simple.BOOLEAN;
    return simple
        && (expr instanceof Expr.Call
            || expr instanceof Expr.Index
            || expr instanceof Expr.FormulaOf);
  }

  private static boolean needsEachValue(Expr expr) {
    if (comparison(expr).orElse(null) instanceof Comparison comparison) {
      return needsEachValue(comparison.number());
    }
    return isNumberField(expr) || expr.children().stream().anyMatch(FieldReading::needsEachValue);
  }

  private static boolean isNumberField(Expr expr) {
    return expr instanceof Expr.FieldValue && expr.type() == Type.Simple.INT;
  }

  private static List<String> rows(Expr expr) {
    return expr.parts().stream()
        .filter(Expr.FieldValue.class::isInstance)
        .map(part -> ((Expr.FieldValue) part).row())
        .distinct()
        .toList();
  }
}

package dev.dcigen.processor.check;

import dev.dcigen.processor.model.Expr;
import dev.dcigen.processor.model.Function;
import dev.dcigen.processor.model.Type;
import dev.dcigen.processor.syntax.Operator;
import java.util.List;
import java.util.stream.Stream;

/** Builds expressions, working out at once whatever reads only literals. */
final class Folding {
  static final Expr TRUE = new Expr.Literal(true, Type.Simple.BOOLEAN);
  static final Expr ZERO = Expr.of(0);

  private Folding() {}

  /** An operator on checked operands. Throws ArithmeticException for a division by zero. */
  static Expr binary(Operator operator, Expr left, Expr right, Type type) {
    if (left instanceof Expr.Literal a
        && a.value() instanceof Boolean known
        && (operator == Operator.AND || operator == Operator.OR)) {
      return known == (operator == Operator.AND) ? right : left;
    }
    if (right.equals(ZERO) && (operator == Operator.DIVIDE || operator == Operator.REMAINDER)) {
      throw new ArithmeticException();
    }
    if (left instanceof Expr.Literal a
        && a.value() instanceof Integer x
        && right instanceof Expr.Literal b
        && b.value() instanceof Integer y) {
      return new Expr.Literal(operator.apply(x, y), type);
    }
    return new Expr.Binary(operator, left, right, type);
  }

  static Expr and(Expr left, Expr right) {
    return right.equals(TRUE) ? left : binary(Operator.AND, left, right, Type.Simple.BOOLEAN);
  }

  static Expr conditional(Expr condition, Expr then, Expr otherwise, Type type) {
    if (condition instanceof Expr.Literal literal) {
      return literal.value().equals(true) ? then : otherwise;
    }
    return new Expr.Conditional(condition, then, otherwise, type);
  }

  /** A number where the condition holds, and otherwise 0. */
  static Expr orZero(Expr condition, Expr number) {
    return conditional(condition, number, ZERO, Type.Simple.INT);
  }

  /**
   * The difference of two widths. Where the second is absent whenever the first is, their condition
   * goes outside, so that bounds see that the two go together.
   */
  static Expr minusWherePresent(Expr width, Expr less) {
    if (width instanceof Expr.Conditional outer
        && less instanceof Expr.Conditional inner
        && outer.otherwise().equals(ZERO)
        && inner.otherwise().equals(ZERO)
        && conjuncts(inner.condition()).containsAll(conjuncts(outer.condition()))) {
      return orZero(outer.condition(), minusWherePresent(outer.then(), less));
    }
    return binary(Operator.MINUS, width, less, Type.Simple.INT);
  }

  private static List<Expr> conjuncts(Expr condition) {
    return condition instanceof Expr.Binary both && both.operator() == Operator.AND
        ? Stream.concat(conjuncts(both.left()).stream(), conjuncts(both.right()).stream()).toList()
        : List.of(condition);
  }

  static Expr call(Function function, List<Expr> arguments) {
    Expr call = new Expr.Call(function, arguments);
    if (!arguments.stream().allMatch(Expr.Literal.class::isInstance)) {
      return call;
    }
    try {
      return new Expr.Literal(
          function.apply(arguments.stream().map(a -> ((Expr.Literal) a).value()).toList()),
          call.type());
    } catch (ArithmeticException e) {
      // Left to binding, which names the row.
      return call;
    }
  }
}

package dev.dcigen.processor.check;

import static com.google.common.truth.Truth.assertThat;

import dev.dcigen.processor.model.Expr;
import dev.dcigen.processor.model.Function;
import dev.dcigen.processor.model.Range;
import dev.dcigen.processor.model.Type;
import dev.dcigen.processor.syntax.Operator;
import dev.dcigen.runtime.internal.Functions;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;

/** The range analysis against every value that generated code can give. */
final class RangesTest {
  private static final Type INT = Type.Simple.INT;
  private static final Type BOOLEAN = Type.Simple.BOOLEAN;
  private static final Expr X = new Expr.Variable("x", INT);
  private static final Expr Y = new Expr.Variable("y", INT);

  /** An expression, and its value for x and y. A condition gives 0 or 1. */
  private record Both(Expr expr, IntBinaryOperator value) {}

  private final Random random = new Random(1);

  @Test
  void noValueFallsOutsideTheBounds() {
    int bounded = 0;
    for (int trial = 0; trial < 20_000; trial++) {
      Both number = number(1 + random.nextInt(3));
      int x0 = random.nextInt(-4, 30);
      int y0 = random.nextInt(-3, 3);
      Range bounds =
          Ranges.over(Map.of(), new WidestKeys(null))
              .with("x", new Range(x0, x0 + 5))
              .with("y", new Range(y0, y0 + 4))
              .of(number.expr());
      bounded += bounds.equals(Range.ANY) ? 0 : 1;
      for (int k = 0; k < 30; k++) {
        try {
          int value = number.value().applyAsInt(x0 + k % 6, y0 + k / 6);
          if (value < bounds.min() || value > bounds.max()) {
            throw new AssertionError(
                value
                    + " is outside "
                    + bounds
                    + " for x from "
                    + x0
                    + ", y from "
                    + y0
                    + ": "
                    + number.expr());
          }
        } catch (ArithmeticException refusedByBinding) {
          // There is no value to bound.
        }
      }
    }
    assertThat(bounded).isGreaterThan(12_000);
  }

  @Test
  void aConditionNarrowsItsBranches() {
    Expr less = new Expr.Binary(Operator.MINUS, X, Expr.of(3), INT);
    Expr guarded =
        new Expr.Conditional(
            new Expr.Binary(Operator.GREATER, X, Expr.of(3), BOOLEAN), less, X, INT);
    Ranges ranges = Ranges.over(Map.of(), new WidestKeys(null)).with("x", new Range(0, 10));
    assertThat(ranges.of(less)).isEqualTo(new Range(-3, 7));
    assertThat(ranges.of(guarded)).isEqualTo(new Range(0, 7));
  }

  private Both number(int depth) {
    if (depth == 0) {
      int literal =
          random.nextInt(12) == 0
              ? (random.nextBoolean() ? Integer.MAX_VALUE : Integer.MIN_VALUE)
              : random.nextInt(-2, 9);
      return List.of(
              new Both(X, (x, y) -> x),
              new Both(Y, (x, y) -> y),
              new Both(Expr.of(literal), (x, y) -> literal))
          .get(random.nextInt(3));
    }
    Both a = number(random.nextInt(depth));
    Both b = number(depth - 1);
    Expr list = new Expr.ListOf(List.of(a.expr(), b.expr()), new Type.ListOf(INT));
    return switch (random.nextInt(19)) {
      case 0 -> binary(Operator.PLUS, a, b, (p, q) -> p + q);
      case 1 -> binary(Operator.MINUS, a, b, (p, q) -> p - q);
      case 2 -> binary(Operator.TIMES, a, b, (p, q) -> p * q);
      case 3 -> binary(Operator.DIVIDE, a, b, (p, q) -> p / q);
      case 4 -> binary(Operator.REMAINDER, a, b, (p, q) -> p % q);
      case 5 -> binary(Operator.SHIFT_LEFT, a, b, (p, q) -> p << q);
      case 6 -> binary(Operator.SHIFT_RIGHT, a, b, (p, q) -> p >> q);
      case 7 -> binary(Operator.BIT_AND, a, b, (p, q) -> p & q);
      case 8 -> both(call(Function.CEIL_LOG2, b.expr()), b, b, (p, q) -> Functions.ceilLog2(p));
      case 9 -> both(call(Function.CEIL_DIV, a.expr(), b.expr()), a, b, Functions::ceilDiv);
      case 10 -> both(call(Function.BINOMIAL, a.expr(), b.expr()), a, b, Functions::binomial);
      case 11 -> both(call(Function.MIN, a.expr(), b.expr()), a, b, Math::min);
      case 12 -> both(call(Function.MAX, a.expr(), b.expr()), a, b, Math::max);
      case 13 -> both(call(Function.SUM, list), a, b, Integer::sum);
      case 14 -> both(call(Function.LARGEST, list), a, b, Math::max);
      default -> {
        Both test = condition(random.nextInt(3), random.nextBoolean() ? a : b);
        yield new Both(
            new Expr.Conditional(test.expr(), a.expr(), b.expr(), INT),
            (x, y) -> (test.value().applyAsInt(x, y) != 0 ? a : b).value().applyAsInt(x, y));
      }
    };
  }

  private Both condition(int depth, Both subject) {
    if (depth == 0) {
      int kind = random.nextInt(6);
      Operator operator =
          List.of(
                  Operator.LESS,
                  Operator.AT_MOST,
                  Operator.EQUAL,
                  Operator.NOT_EQUAL,
                  Operator.AT_LEAST,
                  Operator.GREATER)
              .get(kind);
      Both limit = number(0);
      return both(
          new Expr.Binary(operator, subject.expr(), limit.expr(), BOOLEAN),
          subject,
          limit,
          (p, q) -> new boolean[] {p < q, p <= q, p == q, p != q, p >= q, p > q}[kind] ? 1 : 0);
    }
    Both a = condition(depth - 1, subject);
    Both b = condition(depth - 1, random.nextBoolean() ? subject : number(0));
    return switch (random.nextInt(3)) {
      case 0 -> both(new Expr.Not(a.expr()), a, a, (p, q) -> 1 - p);
      case 1 ->
          both(new Expr.Binary(Operator.AND, a.expr(), b.expr(), BOOLEAN), a, b, (p, q) -> p & q);
      default ->
          both(new Expr.Binary(Operator.OR, a.expr(), b.expr(), BOOLEAN), a, b, (p, q) -> p | q);
    };
  }

  private static Expr call(Function function, Expr... arguments) {
    return new Expr.Call(function, List.of(arguments));
  }

  private static Both binary(Operator operator, Both a, Both b, IntBinaryOperator java) {
    return both(new Expr.Binary(operator, a.expr(), b.expr(), INT), a, b, java);
  }

  private static Both both(Expr expr, Both a, Both b, IntBinaryOperator java) {
    return new Both(
        expr, (x, y) -> java.applyAsInt(a.value().applyAsInt(x, y), b.value().applyAsInt(x, y)));
  }
}

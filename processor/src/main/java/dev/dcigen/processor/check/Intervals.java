package dev.dcigen.processor.check;

import dev.dcigen.processor.model.Range;
import dev.dcigen.processor.syntax.Operator;
import java.util.function.LongBinaryOperator;

/** Java's operators on ranges of integers. A result may pass the ends of {@code int}. */
final class Intervals {
  private Intervals() {}

  static Range plainly(Operator operator, Range a, Range b) {
    boolean shifts = b.min() >= 0 && b.max() < 32;
    return switch (operator) {
      case PLUS -> new Range(a.min() + b.min(), a.max() + b.max());
      case MINUS -> new Range(a.min() - b.max(), a.max() - b.min());
      case TIMES -> corners(a, b, (x, y) -> x * y);
      case DIVIDE -> b.min() < 0 ? Range.ANY : quotient(a, b, (x, y) -> x / y);
      case REMAINDER -> a.min() < 0 || b.min() < 0 ? Range.ANY : remainder(a, b);
      case SHIFT_LEFT -> shifts ? corners(a, b, (x, y) -> x << y) : Range.ANY;
      case SHIFT_RIGHT -> shifts ? corners(a, b, (x, y) -> x >> y) : Range.ANY;
      case BIT_AND -> masked(b.min() >= 0 ? b : a);
      default -> Range.ANY;
    };
  }

  /** As {@link #plainly}, and for negative operands too. */
  static Range closely(Operator operator, Range a, Range b) {
    if (operator == Operator.DIVIDE) {
      return quotient(a, b, (x, y) -> x / y);
    }
    if (operator == Operator.REMAINDER) {
      return remainder(a, b);
    }
    if (operator == Operator.SHIFT_RIGHT && (b.min() < 0 || b.max() >= 32)) {
      // Java takes the distance modulo 32.
      return plainly(operator, a, new Range(0, 31));
    }
    if (operator == Operator.BIT_AND && a.min() >= 0 && b.min() >= 0) {
      return new Range(0, Math.min(a.max(), b.max()));
    }
    return plainly(operator, a, b);
  }

  private static Range masked(Range mask) {
    return mask.min() >= 0 ? new Range(0, mask.max()) : Range.ANY;
  }

  /** Leaves out a divisor of zero, which binding refuses. */
  static Range quotient(Range a, Range b, LongBinaryOperator division) {
    Range positive = corners(a, new Range(Math.max(1, b.min()), Math.max(1, b.max())), division);
    if (b.min() >= 0) {
      return positive;
    }
    Range negative = corners(a, new Range(b.min(), Math.min(-1, b.max())), division);
    return b.max() > 0 ? negative.union(positive) : negative;
  }

  /** It has the sign of the dividend, and is nearer to zero than the divisor. */
  private static Range remainder(Range a, Range b) {
    long largest = Math.max(1, Math.max(-b.min(), b.max())) - 1;
    return new Range(
        Math.min(0, Math.max(a.min(), -largest)), Math.max(0, Math.min(a.max(), largest)));
  }

  /** What the left side of a comparison with this outcome can be. It is empty if there is none. */
  static Range narrowed(Range left, Operator op, Range right, boolean holds) {
    long min = left.min();
    long max = left.max();
    if (op == (holds ? Operator.LESS : Operator.AT_LEAST)) {
      max = Math.min(max, right.max() - 1);
    } else if (op == (holds ? Operator.AT_MOST : Operator.GREATER)) {
      max = Math.min(max, right.max());
    } else if (op == (holds ? Operator.GREATER : Operator.AT_MOST)) {
      min = Math.max(min, right.min() + 1);
    } else if (op == (holds ? Operator.AT_LEAST : Operator.LESS)) {
      min = Math.max(min, right.min());
    } else if (op == (holds ? Operator.EQUAL : Operator.NOT_EQUAL)) {
      min = Math.max(min, right.min());
      max = Math.min(max, right.max());
    } else if (right.isFixed()) {
      min += min == right.min() ? 1 : 0;
      max -= max == right.max() ? 1 : 0;
    }
    return new Range(min, max);
  }

  /** The comparison that says the same with its sides exchanged. */
  static Operator mirrored(Operator comparison) {
    return switch (comparison) {
      case LESS -> Operator.GREATER;
      case AT_MOST -> Operator.AT_LEAST;
      case GREATER -> Operator.LESS;
      case AT_LEAST -> Operator.AT_MOST;
      default -> comparison;
    };
  }

  static Range corners(Range a, Range b, LongBinaryOperator monotonic) {
    return Range.of(monotonic.applyAsLong(a.min(), b.min()))
        .union(Range.of(monotonic.applyAsLong(a.min(), b.max())))
        .union(Range.of(monotonic.applyAsLong(a.max(), b.min())))
        .union(Range.of(monotonic.applyAsLong(a.max(), b.max())));
  }
}

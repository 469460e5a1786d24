package dev.dcigen.processor.check;

import dev.dcigen.processor.model.Expr;
import dev.dcigen.processor.model.Function;
import dev.dcigen.processor.model.Range;
import dev.dcigen.processor.model.Type;
import dev.dcigen.processor.syntax.Operator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Bounds what an integer expression can give, over all configurations and field values. A bound may
 * be too wide, never too narrow. For a list, it bounds the entries.
 */
final class Ranges {
  private final Map<String, Range> fields;
  private final Map<String, Range> variables;

  // What the conditions around this expression have shown.
  private final IdentityHashMap<Expr, Range> facts;
  private final IdentityHashMap<Expr, Range> bodies;

  private Ranges(
      Map<String, Range> fields,
      Map<String, Range> variables,
      IdentityHashMap<Expr, Range> facts,
      IdentityHashMap<Expr, Range> bodies) {
    this.fields = fields;
    this.variables = variables;
    this.facts = facts;
    this.bodies = bodies;
  }

  /** Bounds expressions that read fields with these values. The map may still grow. */
  static Ranges over(Map<String, Range> fields) {
    return new Ranges(fields, Map.of(), new IdentityHashMap<>(), new IdentityHashMap<>());
  }

  /** The values of a field with these widths. */
  static Range valuesOf(Range widths) {
    return new Range(0, (1L << Math.min(widths.max(), 31)) - 1);
  }

  /** Drops the bounds worked out so far, after a field's values have changed. */
  void forgetDefinitions() {
    bodies.clear();
  }

  Ranges with(String variable, Range range) {
    Map<String, Range> more = new HashMap<>(variables);
    more.put(variable, range);
    return new Ranges(fields, more, facts, bodies);
  }

  Range of(Expr expr) {
    for (Map.Entry<Expr, Range> fact : facts.entrySet()) {
      if (fact.getKey().equals(expr)) {
        return fact.getValue();
      }
    }
    Range range = unrefined(expr);
    // Past the ends of int, Java's arithmetic wraps around.
    return range.min() < Integer.MIN_VALUE || range.max() > Integer.MAX_VALUE ? Range.ANY : range;
  }

  private Range unrefined(Expr expr) {
    if (expr instanceof Expr.Literal e && e.value() instanceof Integer value) {
      return Range.of(value);
    } else if (expr instanceof Expr.Variable e) {
      return variables.getOrDefault(e.name(), Range.ANY);
    } else if (expr instanceof Expr.KeyOf e) {
      return e.key().range();
    } else if (expr instanceof Expr.KeyOfEach e) {
      return e.key().range();
    } else if (expr instanceof Expr.FieldValue e) {
      return fields.getOrDefault(e.row(), Range.ANY);
    } else if (expr instanceof Expr.InputValue e) {
      return valuesOf(e.row().widths());
    } else if (expr instanceof Expr.Defined e) {
      return body(e.body());
    } else if (expr instanceof Expr.FormulaOf e) {
      return formula(e);
    } else if (expr instanceof Expr.Index e) {
      return of(e.list());
    } else if (expr instanceof Expr.ListOf e) {
      return e.entries().stream().map(this::of).reduce(Range::union).orElse(Range.of(0));
    } else if (expr instanceof Expr.Call e) {
      return call(e);
    } else if (expr instanceof Expr.Binary e) {
      return binary(e.operator(), of(e.left()), of(e.right()));
    } else if (expr instanceof Expr.Conditional e) {
      return assuming(e.condition(), true)
          .of(e.then())
          .union(assuming(e.condition(), false).of(e.otherwise()));
    }
    return Range.ANY;
  }

  private Range formula(Expr.FormulaOf call) {
    if (call.arguments().isEmpty()) {
      return body(call.formula().body());
    }
    Map<String, Range> arguments = new HashMap<>();
    for (int i = 0; i < call.arguments().size(); i++) {
      arguments.put(call.formula().parameters().get(i).name(), of(call.arguments().get(i)));
    }
    return new Ranges(fields, arguments, new IdentityHashMap<>(), bodies).of(call.formula().body());
  }

  private Range body(Expr body) {
    Range range = bodies.get(body);
    if (range == null) {
      range = new Ranges(fields, Map.of(), new IdentityHashMap<>(), bodies).of(body);
      bodies.put(body, range);
    }
    return range;
  }

  /** The bounds where a condition has this outcome. */
  Ranges assuming(Expr condition, boolean holds) {
    if (condition instanceof Expr.Not not) {
      return assuming(not.operand(), !holds);
    }
    if (!(condition instanceof Expr.Binary test)) {
      return this;
    }
    if (test.operator() == (holds ? Operator.AND : Operator.OR)) {
      return assuming(test.left(), holds).assuming(test.right(), holds);
    }
    if (test.left().type() != Type.Simple.INT) {
      return this;
    }
    Range left = of(test.left());
    Range right = of(test.right());
    Operator op = test.operator();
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
    if (min > max) {
      return this;
    }
    // By identity, since hashing an expression walks every formula below it.
    IdentityHashMap<Expr, Range> more = new IdentityHashMap<>(facts);
    more.keySet().removeIf(test.left()::equals);
    more.put(test.left(), new Range(min, max));
    return new Ranges(fields, variables, more, bodies);
  }

  private static Range binary(Operator operator, Range a, Range b) {
    boolean shifts = b.min() >= 0 && b.max() < 32;
    return switch (operator) {
      case PLUS -> new Range(a.min() + b.min(), a.max() + b.max());
      case MINUS -> new Range(a.min() - b.max(), a.max() - b.min());
      case TIMES -> corners(a, b, (x, y) -> x * y);
      case DIVIDE -> b.min() < 0 ? Range.ANY : corners(a, positive(b), (x, y) -> x / y);
      case REMAINDER ->
          a.min() < 0 || b.min() < 0
              ? Range.ANY
              : new Range(0, Math.min(a.max(), positive(b).max() - 1));
      case SHIFT_LEFT -> shifts ? corners(a, b, (x, y) -> x << y) : Range.ANY;
      case SHIFT_RIGHT -> shifts ? corners(a, b, (x, y) -> x >> y) : Range.ANY;
      case BIT_AND ->
          b.min() >= 0 ? new Range(0, b.max()) : a.min() >= 0 ? new Range(0, a.max()) : Range.ANY;
      default -> Range.ANY;
    };
  }

  private Range call(Expr.Call call) {
    List<Range> arguments = call.arguments().stream().map(this::of).toList();
    Range first = arguments.get(0);
    return switch (call.function()) {
      case CEIL_LOG2 ->
          corners(
              first, first, (x, unused) -> (Integer) Function.CEIL_LOG2.apply(List.of((int) x)));
      case CEIL_DIV ->
          arguments.get(1).min() < 0 || first.min() == Integer.MIN_VALUE
              ? Range.ANY
              : corners(first, positive(arguments.get(1)), (x, y) -> -Math.floorDiv(-x, y));
      case BINOMIAL -> new Range(0, largestBinomial((int) first.max(), arguments.get(1)));
      case MIN -> arguments.stream().reduce(first, (a, b) -> corners(a, b, Math::min));
      case MAX -> arguments.stream().reduce(first, (a, b) -> corners(a, b, Math::max));
      case SMALLEST, LARGEST -> first.union(Range.of(0));
      case SUM -> corners(first, new Range(0, maxSize(call.arguments().get(0))), (x, y) -> x * y);
      case SIZE -> new Range(0, maxSize(call.arguments().get(0)));
      case INDEX_OF -> new Range(0, Math.max(0, maxSize(call.arguments().get(0)) - 1));
      case CONTAINS -> Range.ANY;
    };
  }

  private static long largestBinomial(int n, Range k) {
    try {
      return (Integer)
          Function.BINOMIAL.apply(List.of(n, (int) Math.max(k.min(), Math.min(k.max(), n / 2))));
    } catch (ArithmeticException e) {
      // Binding refuses what passes an int.
      return Integer.MAX_VALUE;
    }
  }

  private static int maxSize(Expr list) {
    if (list instanceof Expr.KeyOf e) {
      return e.key().maxSize();
    } else if (list instanceof Expr.KeyOfEach e) {
      return maxSize(e.groups());
    } else if (list instanceof Expr.ListOf e) {
      return e.entries().size();
    } else if (list instanceof Expr.Defined e) {
      return maxSize(e.body());
    } else if (list instanceof Expr.FormulaOf e) {
      return maxSize(e.formula().body());
    } else if (list instanceof Expr.Conditional e) {
      return Math.max(maxSize(e.then()), maxSize(e.otherwise()));
    }
    return Integer.MAX_VALUE;
  }

  // Binding refuses a division by zero.
  private static Range positive(Range divisor) {
    return new Range(Math.max(1, divisor.min()), Math.max(1, divisor.max()));
  }

  private static Range corners(Range a, Range b, java.util.function.LongBinaryOperator monotonic) {
    return Range.of(monotonic.applyAsLong(a.min(), b.min()))
        .union(Range.of(monotonic.applyAsLong(a.min(), b.max())))
        .union(Range.of(monotonic.applyAsLong(a.max(), b.min())))
        .union(Range.of(monotonic.applyAsLong(a.max(), b.max())));
  }
}

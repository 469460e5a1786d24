package dev.dcigen.processor.check;

import dev.dcigen.processor.model.Expr;
import dev.dcigen.processor.model.Formula;
import dev.dcigen.processor.model.Function;
import dev.dcigen.processor.model.Range;
import dev.dcigen.processor.model.Type;
import dev.dcigen.processor.syntax.Operator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Bounds what an integer expression can give, over all configurations and field values. A bound may
 * be too wide, never too narrow. For a list, it bounds the entries.
 *
 * <p>Bounds decide what is generated, such as {@code hasFoo()} for a row that can have no bits. So
 * the plain analysis stays as it was released, and a closer one runs only where that would refuse.
 */
final class Ranges {
  private final Map<String, Range> fields;
  private final WidestKeys keys;
  private final Map<String, Range> variables;

  // What the conditions around this expression have shown.
  private final IdentityHashMap<Expr, Range> facts;
  private final IdentityHashMap<Expr, Range> bodies;

  // The closer analysis, or null where this is that.
  private final @Nullable Ranges closer;

  private Ranges(
      Map<String, Range> fields,
      WidestKeys keys,
      Map<String, Range> variables,
      IdentityHashMap<Expr, Range> facts,
      IdentityHashMap<Expr, Range> bodies,
      @Nullable Ranges closer) {
    this.fields = fields;
    this.keys = keys;
    this.variables = variables;
    this.facts = facts;
    this.bodies = bodies;
    this.closer = closer;
  }

  /** Bounds expressions that read fields with these values. The map may still grow. */
  static Ranges over(Map<String, Range> fields, WidestKeys keys) {
    Ranges closer =
        new Ranges(fields, keys, Map.of(), new IdentityHashMap<>(), new IdentityHashMap<>(), null);
    return new Ranges(
        fields, keys, Map.of(), new IdentityHashMap<>(), new IdentityHashMap<>(), closer);
  }

  /** The values of a field with these widths. */
  static Range valuesOf(Range widths) {
    return new Range(0, (1L << Math.min(widths.max(), 31)) - 1);
  }

  /** Drops the bounds worked out so far, after a field's values have changed. */
  void forgetDefinitions() {
    bodies.clear();
    if (closer != null) {
      closer.forgetDefinitions();
    }
  }

  Ranges with(String variable, Range range) {
    Map<String, Range> more = new HashMap<>(variables);
    more.put(variable, range);
    return new Ranges(
        fields, keys, more, facts, bodies, closer == null ? null : closer.with(variable, range));
  }

  /** The bounds, worked out more closely where they would not lie within {@code wanted}. */
  Range of(Expr expr, Range wanted) {
    Range range = of(expr);
    return closer == null || wanted.contains(range) ? range : closer.of(expr);
  }

  private boolean isClose() {
    return closer == null;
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
      return keys.range(e);
    } else if (expr instanceof Expr.KeyOfEach e) {
      return keys.range(e.key());
    } else if (expr instanceof Expr.FieldValue e) {
      return fields.getOrDefault(e.row(), Range.ANY);
    } else if (expr instanceof Expr.InputValue e) {
      return valuesOf(e.row().widths());
    } else if (expr instanceof Expr.Defined e) {
      return body(e.body());
    } else if (expr instanceof Expr.FormulaOf e) {
      return formula(e.formula(), e.arguments());
    } else if (expr instanceof Expr.FormulaOfEach e) {
      return formula(e.formula(), e.arguments());
    } else if (expr instanceof Expr.Index e) {
      return of(e.list());
    } else if (expr instanceof Expr.ListOf e) {
      return e.entries().stream().map(this::of).reduce(Range::union).orElse(Range.of(0));
    } else if (expr instanceof Expr.Call e) {
      return call(e);
    } else if (expr instanceof Expr.Binary e) {
      return isClose()
          ? Intervals.closely(e.operator(), of(e.left()), of(e.right()))
          : Intervals.plainly(e.operator(), of(e.left()), of(e.right()));
    } else if (expr instanceof Expr.Conditional e) {
      return learn(e.condition(), true)
          .of(e.then())
          .union(learn(e.condition(), false).of(e.otherwise()));
    }
    return Range.ANY;
  }

  private Range formula(Formula formula, List<Expr> given) {
    if (given.isEmpty()) {
      return body(formula.body());
    }
    Map<String, Range> arguments = new HashMap<>();
    for (int i = 0; i < given.size(); i++) {
      arguments.put(formula.parameters().get(i).name(), of(given.get(i)));
    }
    return new Ranges(fields, keys, arguments, new IdentityHashMap<>(), bodies, closer)
        .of(formula.body());
  }

  private Range body(Expr body) {
    Range range = bodies.get(body);
    if (range == null) {
      range = new Ranges(fields, keys, Map.of(), new IdentityHashMap<>(), bodies, closer).of(body);
      bodies.put(body, range);
    }
    return range;
  }

  /** The bounds where a condition has this outcome. */
  Ranges assuming(Expr condition, boolean holds) {
    Ranges plain = learn(condition, holds);
    return closer == null
        ? plain
        : new Ranges(fields, keys, variables, plain.facts, bodies, closer.learn(condition, holds));
  }

  private Ranges learn(Expr condition, boolean holds) {
    if (condition instanceof Expr.Not not) {
      return learn(not.operand(), !holds);
    }
    if (isClose() && condition instanceof Expr.Defined defined) {
      return learn(defined.body(), holds);
    }
    // In a formula of the table's own configuration, the keys mean what they mean here.
    if (isClose()
        && condition instanceof Expr.FormulaOf call
        && call.group() instanceof Expr.Root
        && call.arguments().isEmpty()) {
      return learn(call.formula().body(), holds);
    }
    if (!(condition instanceof Expr.Binary test)) {
      return this;
    }
    if (test.operator() == (holds ? Operator.AND : Operator.OR)) {
      return learn(test.left(), holds).learn(test.right(), holds);
    }
    if (test.left().type() != Type.Simple.INT) {
      return this;
    }
    Ranges known = compared(test.left(), test.operator(), test.right(), holds);
    return isClose()
        ? known.compared(test.right(), Intervals.mirrored(test.operator()), test.left(), holds)
        : known;
  }

  private Ranges compared(Expr subject, Operator operator, Expr limit, boolean holds) {
    Range range = Intervals.narrowed(of(subject), operator, of(limit), holds);
    if (range.min() > range.max()) {
      return this;
    }
    // By identity, since hashing an expression walks every formula below it.
    IdentityHashMap<Expr, Range> more = new IdentityHashMap<>(facts);
    more.keySet().removeIf(subject::equals);
    more.put(subject, range);
    return new Ranges(fields, keys, variables, more, bodies, closer);
  }

  private Range call(Expr.Call call) {
    List<Range> arguments = call.arguments().stream().map(this::of).toList();
    Range first = arguments.get(0);
    return switch (call.function()) {
      case CEIL_LOG2 ->
          Intervals.corners(
              first, first, (x, unused) -> (Integer) Function.CEIL_LOG2.apply(List.of((int) x)));
      case CEIL_DIV ->
          (arguments.get(1).min() < 0 && !isClose()) || first.min() == Integer.MIN_VALUE
              ? Range.ANY
              : Intervals.quotient(first, arguments.get(1), (x, y) -> -Math.floorDiv(-x, y));
      case BINOMIAL -> new Range(0, largestBinomial((int) first.max(), arguments.get(1)));
      case MIN -> arguments.stream().reduce(first, (a, b) -> Intervals.corners(a, b, Math::min));
      case MAX -> arguments.stream().reduce(first, (a, b) -> Intervals.corners(a, b, Math::max));
      case SMALLEST, LARGEST -> first.union(Range.of(0));
      case SUM ->
          Intervals.corners(first, new Range(0, maxSize(call.arguments().get(0))), (x, y) -> x * y);
      case SIZE -> new Range(0, maxSize(call.arguments().get(0)));
      case INDEX_OF -> new Range(0, Math.max(0, maxSize(call.arguments().get(0)) - 1));
      case CONTAINS, ANY, ALL -> Range.ANY;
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

  private int maxSize(Expr list) {
    if (list instanceof Expr.KeyOf e) {
      return keys.maxSize(e.key());
    } else if (list instanceof Expr.KeyOfEach e) {
      return maxSize(e.groups());
    } else if (list instanceof Expr.FormulaOfEach e) {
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
}

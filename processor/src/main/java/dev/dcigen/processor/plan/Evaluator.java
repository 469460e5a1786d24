package dev.dcigen.processor.plan;

import dev.dcigen.processor.model.Expr;
import dev.dcigen.processor.model.FieldReading;
import dev.dcigen.processor.model.Formula;
import dev.dcigen.processor.model.Requirement;
import dev.dcigen.processor.model.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** Works out an expression for a pinned configuration, as the generated code would at run time. */
final class Evaluator {
  /** The fields of the case at hand. */
  interface Fields {
    int value(String row);

    boolean has(String row);

    /** Whether they are read as {@link FieldReading} says. */
    boolean areWide();

    boolean isBetween(String row, long first, long last);

    int outcome(String row, IntSupplier expression);
  }

  final Map<String, Object> variables = new HashMap<>();
  private final @Nullable Settings root;
  private final @Nullable Fields fields;

  Evaluator(@Nullable Settings root, @Nullable Fields fields) {
    this.root = root;
    this.fields = fields;
  }

  int number(Expr expr) {
    return (Integer) value(expr);
  }

  boolean holds(Expr expr) {
    return (Boolean) value(expr);
  }

  /** The requirement's error, unless it is met. */
  Optional<String> failure(Requirement requirement) {
    if (holds(requirement.condition())) {
      return Optional.empty();
    }
    StringBuilder text = new StringBuilder(requirement.texts().get(0));
    for (int i = 0; i < requirement.values().size(); i++) {
      text.append(shown(requirement.values().get(i))).append(requirement.texts().get(i + 1));
    }
    return Optional.of(text.toString());
  }

  /** A value for an error. An enum constant is spelt as in configuration files. */
  private Object shown(Expr expr) {
    return expr.type() instanceof Type.Enumeration type
        ? type.spellings().get(type.constants().indexOf(value(expr).toString()))
        : value(expr);
  }

  private Object value(Expr expr) {
    if (fields == null || !fields.areWide()) {
      return fromParts(expr);
    }
    FieldReading reading = FieldReading.of(expr).orElse(null);
    if (reading instanceof FieldReading.Comparison test) {
      long number = number(test.number());
      long first = test.relation() == FieldReading.Relation.EQUAL ? number : 0;
      long last = test.relation() == FieldReading.Relation.BELOW ? number - 1 : number;
      return fields.isBetween(test.row(), first, last) != test.negated();
    } else if (!(reading instanceof FieldReading.Outcome outcome)) {
      return fromParts(expr);
    } else if (expr.type() == Type.Simple.BOOLEAN) {
      return fields.outcome(outcome.row(), () -> (Boolean) fromParts(expr) ? 1 : 0) != 0;
    } else {
      return fields.outcome(outcome.row(), () -> (Integer) fromParts(expr));
    }
  }

  private Object fromParts(Expr expr) {
    if (expr instanceof Expr.Literal e) {
      return e.value();
    } else if (expr instanceof Expr.Root) {
      return Objects.requireNonNull(root);
    } else if (expr instanceof Expr.Variable e) {
      return Objects.requireNonNull(variables.get(e.name()));
    } else if (expr instanceof Expr.KeyOf e) {
      return ((Settings) value(e.group())).get(e.key());
    } else if (expr instanceof Expr.KeyOfEach e) {
      return ((List<?>) value(e.groups()))
          .stream().map(group -> ((Settings) group).get(e.key())).toList();
    } else if (expr instanceof Expr.HasKey e) {
      return ((Settings) value(e.group())).has(e.key());
    } else if (expr instanceof Expr.FormulaOf e) {
      return apply((Settings) value(e.group()), e.formula(), values(e.arguments()));
    } else if (expr instanceof Expr.FormulaOfEach e) {
      List<?> groups = (List<?>) value(e.groups());
      List<Object> arguments = values(e.arguments());
      return groups.stream().map(group -> apply((Settings) group, e.formula(), arguments)).toList();
    } else if (expr instanceof Expr.Defined e) {
      return value(e.body());
    } else if (expr instanceof Expr.FieldValue e) {
      int value = Objects.requireNonNull(fields).value(e.row());
      if (e.type() instanceof Type.Enumeration type) {
        return type.constants().get(value);
      }
      return e.type() == Type.Simple.BOOLEAN ? value != 0 : (Object) value;
    } else if (expr instanceof Expr.HasField e) {
      return Objects.requireNonNull(fields).has(e.row());
    } else if (expr instanceof Expr.Call e) {
      return e.function().apply(values(e.arguments()));
    } else if (expr instanceof Expr.Index e) {
      return Objects.requireNonNull(((List<?>) value(e.list())).get(number(e.index())));
    } else if (expr instanceof Expr.ListOf e) {
      return values(e.entries());
    } else if (expr instanceof Expr.Not e) {
      return !holds(e.operand());
    } else if (expr instanceof Expr.Conditional e) {
      return value(holds(e.condition()) ? e.then() : e.otherwise());
    }
    Expr.Binary e = (Expr.Binary) expr;
    return switch (e.operator()) {
      case AND -> holds(e.left()) && holds(e.right());
      case OR -> holds(e.left()) || holds(e.right());
      case EQUAL -> value(e.left()).equals(value(e.right()));
      case NOT_EQUAL -> !value(e.left()).equals(value(e.right()));
      default -> e.operator().apply(number(e.left()), number(e.right()));
    };
  }

  private static Object apply(Settings group, Formula formula, List<Object> arguments) {
    Evaluator inner = new Evaluator(group, null);
    for (int i = 0; i < arguments.size(); i++) {
      inner.variables.put(formula.parameters().get(i).name(), arguments.get(i));
    }
    return inner.value(formula.body());
  }

  private List<Object> values(List<Expr> exprs) {
    return exprs.stream().map(this::value).toList();
  }
}

package dev.dcigen.processor.review;

import dev.dcigen.processor.model.Expr;
import dev.dcigen.processor.model.Formula;
import java.util.List;
import java.util.stream.Collectors;

/** Spells a checked expression in the table language. */
final class ExprText {
  private static final int PRIMARY = 100;

  private ExprText() {}

  static String of(Expr expr) {
    if (expr instanceof Expr.Literal e) {
      return e.value().toString();
    } else if (expr instanceof Expr.Variable e) {
      return e.name();
    } else if (expr instanceof Expr.KeyOf e) {
      return member(e.group(), e.key().name());
    } else if (expr instanceof Expr.KeyOfEach e) {
      return member(e.groups(), e.key().name());
    } else if (expr instanceof Expr.HasKey e) {
      return "has(" + member(e.group(), e.key().name()) + ")";
    } else if (expr instanceof Expr.FormulaOf e) {
      return call(e.group(), e.formula(), e.arguments());
    } else if (expr instanceof Expr.FormulaOfEach e) {
      return call(e.groups(), e.formula(), e.arguments());
    } else if (expr instanceof Expr.Defined e) {
      return e.name();
    } else if (expr instanceof Expr.FieldValue e) {
      return e.row();
    } else if (expr instanceof Expr.HasField e) {
      return "has(" + e.row() + ")";
    } else if (expr instanceof Expr.InputValue e) {
      return "input." + e.row().name();
    } else if (expr instanceof Expr.Call e) {
      return e.function().spelling() + "(" + list(e.arguments()) + ")";
    } else if (expr instanceof Expr.Index e) {
      return operand(e.list(), PRIMARY) + "[" + of(e.index()) + "]";
    } else if (expr instanceof Expr.ListOf e) {
      return "[" + list(e.entries()) + "]";
    } else if (expr instanceof Expr.Not e) {
      return "!" + operand(e.operand(), PRIMARY);
    } else if (expr instanceof Expr.Binary e) {
      int precedence = e.operator().precedence();
      return String.join(
          " ",
          operand(e.left(), precedence),
          e.operator().symbol(),
          operand(e.right(), precedence + 1));
    } else if (expr instanceof Expr.Conditional e) {
      return operand(e.condition(), 1) + " ? " + operand(e.then(), 1) + " : " + of(e.otherwise());
    }
    return "config";
  }

  private static String member(Expr group, String name) {
    return group instanceof Expr.Root ? name : operand(group, PRIMARY) + "." + name;
  }

  private static String call(Expr group, Formula formula, List<Expr> arguments) {
    return member(group, formula.name()) + (arguments.isEmpty() ? "" : "(" + list(arguments) + ")");
  }

  private static String list(List<Expr> entries) {
    return entries.stream().map(ExprText::of).collect(Collectors.joining(", "));
  }

  private static String operand(Expr expr, int needed) {
    return precedence(expr) < needed ? "(" + of(expr) + ")" : of(expr);
  }

  private static int precedence(Expr expr) {
    if (expr instanceof Expr.Binary binary) {
      return binary.operator().precedence();
    }
    return expr instanceof Expr.Conditional ? 0 : PRIMARY;
  }
}

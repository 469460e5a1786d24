package dev.dcigen.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.dcigen.processor.model.Expr;
import dev.dcigen.processor.model.FieldReading;
import dev.dcigen.processor.model.Function;
import dev.dcigen.processor.model.Names;
import dev.dcigen.processor.model.Requirement;
import dev.dcigen.processor.model.RowModel;
import dev.dcigen.processor.model.Type;
import dev.dcigen.processor.syntax.Operator;
import java.util.List;

/** Writes a checked expression as Java, with only the parentheses that it needs. */
final class ExprWriter {
  private static final int CONDITIONAL = 0;
  private static final int UNARY = 9;
  private static final int PRIMARY = 10;

  private final String root;
  private final boolean wideFields;

  /** Writes expressions whose configuration is the variable {@code root}, or {@code this}. */
  ExprWriter(String root) {
    this(root, false);
  }

  /** With {@code wideFields}, fields are read as {@link FieldReading} says. */
  ExprWriter(String root, boolean wideFields) {
    this.root = root;
    this.wideFields = wideFields;
  }

  CodeBlock write(Expr expr) {
    return write(expr, CONDITIONAL);
  }

  /** As {@link #write}, with each alternative of a chain of choices on its own line. */
  CodeBlock writeLines(Expr expr) {
    if (expr instanceof Expr.Conditional e && e.otherwise() instanceof Expr.Conditional) {
      return CodeBlock.of(
          "$L ? $L\n: $L", write(e.condition(), 1), write(e.then(), 1), writeLines(e.otherwise()));
    }
    return write(expr);
  }

  CodeBlock negated(Expr condition) {
    return write(condition instanceof Expr.Not not ? not.operand() : new Expr.Not(condition));
  }

  /** The requirement's error as a string. */
  CodeBlock reason(Requirement requirement) {
    CodeBlock.Builder code = CodeBlock.builder().add("$S", requirement.texts().get(0));
    for (int i = 0; i < requirement.values().size(); i++) {
      code.add("$W+ $L", shown(requirement.values().get(i)));
      if (!requirement.texts().get(i + 1).isEmpty()) {
        code.add("$W+ $S", requirement.texts().get(i + 1));
      }
    }
    return code.build();
  }

  /** A value for an error. An enum constant is spelt as in configuration files. */
  private CodeBlock shown(Expr value) {
    if (!(value.type() instanceof Type.Enumeration type)) {
      return write(value, UNARY);
    }
    CodeBlock.Builder code = CodeBlock.builder().add("switch ($L) {", bare(value));
    for (int i = 0; i < type.constants().size(); i++) {
      code.add("$Wcase $L -> $S;", type.constants().get(i), type.spellings().get(i));
    }
    // A later library may give the enum more constants.
    return code.add("$Wdefault -> $L.name(); }", write(value, PRIMARY)).build();
  }

  /** The field that holds a value of the input message. */
  static String inputField(RowModel row) {
    return "input" + Names.capital(row.accessor());
  }

  private CodeBlock write(Expr expr, int context) {
    FieldReading reading = wideFields ? FieldReading.of(expr).orElse(null) : null;
    if (reading instanceof FieldReading.Comparison test) {
      return comparison(test);
    }
    CodeBlock code =
        reading instanceof FieldReading.Outcome outcome ? outcome(outcome.row(), expr) : bare(expr);
    int own = reading == null ? precedence(expr) : precedenceOfOutcome(expr);
    return own < context ? CodeBlock.of("($L)", code) : code;
  }

  private CodeBlock comparison(FieldReading.Comparison test) {
    String method =
        switch (test.relation()) {
          case EQUAL -> "isEqual";
          case BELOW -> "isBelow";
          case AT_MOST -> "isAtMost";
        };
    return CodeBlock.of(
        "$L$L($L, $L)",
        test.negated() ? "!" : "",
        method,
        Names.constant(test.row()),
        write(test.number()));
  }

  private CodeBlock outcome(String row, Expr expr) {
    return CodeBlock.of(
        expr.type() == Type.Simple.BOOLEAN
            ? "outcome($L, () -> $L ? 1 : 0) != 0"
            : "outcome($L, () -> $L)",
        Names.constant(row),
        new ExprWriter(root).write(expr));
  }

  private static int precedenceOfOutcome(Expr expr) {
    return expr.type() == Type.Simple.BOOLEAN ? Operator.EQUAL.precedence() : PRIMARY;
  }

  private static int precedence(Expr expr) {
    if (expr instanceof Expr.Binary binary) {
      return binary.operator().precedence();
    } else if (expr instanceof Expr.FieldValue && expr.type() == Type.Simple.BOOLEAN) {
      return Operator.EQUAL.precedence();
    } else if (expr instanceof Expr.Not
        || (expr instanceof Expr.Index && expr.type() == Type.Simple.INT)) {
      return UNARY;
    }
    return expr instanceof Expr.Conditional ? CONDITIONAL : PRIMARY;
  }

  private CodeBlock bare(Expr expr) {
    if (expr instanceof Expr.Literal e) {
      return e.type() instanceof Type.Enumeration
          ? CodeBlock.of("$T.$L", Classes.of(e.type()), e.value())
          : CodeBlock.of("$L", e.value().toString());
    } else if (expr instanceof Expr.Root) {
      return CodeBlock.of("$L", root);
    } else if (expr instanceof Expr.Variable e) {
      return CodeBlock.of("$L", Code.variable(e.name()));
    } else if (expr instanceof Expr.KeyOf e) {
      return member(e.group(), e.key().name(), List.of());
    } else if (expr instanceof Expr.KeyOfEach e) {
      Type entry = ((Type.ListOf) e.groups().type()).entry();
      return CodeBlock.of(
          "$L.stream().map($T::$L).toList()",
          write(e.groups(), PRIMARY),
          Classes.of(entry),
          e.key().name());
    } else if (expr instanceof Expr.HasKey e) {
      return CodeBlock.of("$T.has($L, $S)", Classes.FUNCTIONS, write(e.group()), e.key().name());
    } else if (expr instanceof Expr.FormulaOf e) {
      return member(e.group(), e.formula().name(), e.arguments());
    } else if (expr instanceof Expr.FormulaOfEach e) {
      return each(e);
    } else if (expr instanceof Expr.Defined e) {
      return CodeBlock.of("$L()", e.name());
    } else if (expr instanceof Expr.FieldValue e) {
      CodeBlock value = CodeBlock.of("value($L)", Names.constant(e.row()));
      if (e.type() instanceof Type.Enumeration) {
        return CodeBlock.of("$T.values()[$L]", Classes.of(e.type()), value);
      }
      return e.type() == Type.Simple.BOOLEAN ? CodeBlock.of("$L != 0", value) : value;
    } else if (expr instanceof Expr.HasField e) {
      return CodeBlock.of("present($L)", Names.constant(e.row()));
    } else if (expr instanceof Expr.InputValue e) {
      return CodeBlock.of("this.$L", inputField(e.row()));
    } else if (expr instanceof Expr.Call e) {
      return call(e.function(), e.arguments());
    } else if (expr instanceof Expr.Index e) {
      // Unboxed, so that == compares values.
      return CodeBlock.of(
          "$L$L.get($L)",
          e.type() == Type.Simple.INT ? "(int) " : "",
          write(e.list(), PRIMARY),
          write(e.index()));
    } else if (expr instanceof Expr.ListOf e) {
      return e.entries().isEmpty()
          ? CodeBlock.of("$T.<$T>of()", List.class, Integer.class)
          : CodeBlock.of("$T.of($L)", List.class, list(e.entries()));
    } else if (expr instanceof Expr.Not e) {
      return CodeBlock.of("!$L", write(e.operand(), UNARY));
    } else if (expr instanceof Expr.Binary e) {
      int own = e.operator().precedence();
      return CodeBlock.of(
          "$L$W$L $L", write(e.left(), own), e.operator().symbol(), write(e.right(), own + 1));
    }
    Expr.Conditional e = (Expr.Conditional) expr;
    return CodeBlock.of(
        "$L$W? $L$W: $L", write(e.condition(), 1), write(e.then(), 1), write(e.otherwise()));
  }

  private CodeBlock member(Expr group, String name, List<Expr> arguments) {
    CodeBlock call = CodeBlock.of("$L($L)", name, list(arguments));
    return group instanceof Expr.Root && root.equals("this")
        ? call
        : CodeBlock.of("$L.$L", write(group, PRIMARY), call);
  }

  /** With a method reference, since a lambda cannot read a loop's index. */
  private CodeBlock each(Expr.FormulaOfEach call) {
    return CodeBlock.of(
        "$T.each($L,$W$T::$L$L)",
        Classes.FUNCTIONS,
        write(call.groups()),
        Classes.of(((Type.ListOf) call.groups().type()).entry()),
        call.formula().name(),
        call.arguments().isEmpty() ? "" : CodeBlock.of(",$W$L", list(call.arguments())));
  }

  private CodeBlock call(Function function, List<Expr> arguments) {
    Expr first = arguments.get(0);
    return switch (function) {
      case MIN, MAX ->
          arguments.stream()
              .map(this::write)
              .reduce(
                  (a, b) -> CodeBlock.of("$T.$L($L,$W$L)", Math.class, function.spelling(), a, b))
              .orElseThrow();
      case SIZE -> CodeBlock.of("$L.size()", write(first, PRIMARY));
      case CONTAINS ->
          CodeBlock.of("$L.contains($L)", write(first, PRIMARY), write(arguments.get(1)));
      default ->
          CodeBlock.of(
              "$T.$L($L)", Classes.FUNCTIONS, Names.spelling(function.name()), list(arguments));
    };
  }

  private CodeBlock list(List<Expr> exprs) {
    return CodeBlock.join(exprs.stream().map(this::write).toList(), ",$W");
  }
}

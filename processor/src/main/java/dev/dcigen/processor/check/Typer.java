package dev.dcigen.processor.check;

import dev.dcigen.processor.declared.RequireDecl;
import dev.dcigen.processor.declared.Text;
import dev.dcigen.processor.model.Expr;
import dev.dcigen.processor.model.Formula;
import dev.dcigen.processor.model.Function;
import dev.dcigen.processor.model.Key;
import dev.dcigen.processor.model.Requirement;
import dev.dcigen.processor.model.Type;
import dev.dcigen.processor.model.TypeId;
import dev.dcigen.processor.report.Fault;
import dev.dcigen.processor.report.Problem;
import dev.dcigen.processor.report.Spelling;
import dev.dcigen.processor.syntax.Operator;
import dev.dcigen.processor.syntax.Parser;
import dev.dcigen.processor.syntax.Syntax;
import dev.dcigen.processor.syntax.SyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Resolves the names in one expression and checks its types. */
final class Typer {
  private static final Type INT = Type.Simple.INT;
  private static final Type BOOLEAN = Type.Simple.BOOLEAN;
  // The runtime's Functions.each has a form for each number.
  private static final int MAX_ARGUMENTS_FOR_EACH = 2;

  private final ConfigChecker configs;
  private final @Nullable TypeId config;
  private final Scope scope;
  private final Text text;

  Typer(ConfigChecker configs, @Nullable TypeId config, Scope scope, Text text) {
    this.configs = configs;
    this.config = config;
    this.scope = scope;
    this.text = text;
  }

  /** The expression, which must be of the expected type unless that is null. */
  Expr check(@Nullable Type expected) {
    try {
      Syntax syntax = Parser.parse(text.value());
      return expected == null
          ? type(syntax, null)
          : expect(syntax, expected, "\"" + text.value() + "\"");
    } catch (SyntaxException e) {
      throw fault(Problem.SYNTAX, text.value(), String.valueOf(e.getMessage()));
    } catch (ArithmeticException e) {
      throw fault(Problem.DIVISION_BY_ZERO, text.value());
    }
  }

  /** Checks a requirement's condition, and each expression in braces in its error. */
  static Requirement requirement(
      ConfigChecker configs, @Nullable TypeId config, Scope scope, RequireDecl require) {
    Expr condition = new Typer(configs, config, scope, require.that()).check(BOOLEAN);
    List<String> texts = new ArrayList<>();
    List<Expr> values = new ArrayList<>();
    String message = require.otherwise().value();
    Matcher braces = Pattern.compile("\\{([^{}]*)}").matcher(message);
    int end = 0;
    while (braces.find()) {
      texts.add(message.substring(end, braces.start()));
      values.add(
          new Typer(configs, config, scope, new Text(braces.group(1), require.otherwise().source()))
              .check(null));
      end = braces.end();
    }
    texts.add(message.substring(end));
    String rangeOf = require.rangeOf() == null ? null : require.rangeOf().value();
    return new Requirement(condition, List.copyOf(texts), List.copyOf(values), rangeOf);
  }

  private Expr expect(Syntax syntax, Type expected, String what) {
    Expr expr = type(syntax, expected);
    if (!configs.isAssignable(expr.type(), expected)) {
      throw fault(Problem.WRONG_TYPE, what, expected, expr.type());
    }
    return expr;
  }

  // The hint only gives a bare enum constant its type.
  private Expr type(Syntax syntax, @Nullable Type hint) {
    String path = path(syntax);
    Expr local = path == null ? null : scope.value(path, text.source());
    if (local != null) {
      return local;
    } else if (syntax instanceof Syntax.Numeral numeral) {
      return Expr.of(numeral.value());
    } else if (syntax instanceof Syntax.Name name) {
      return name(name.name(), hint);
    } else if (syntax instanceof Syntax.Member member) {
      return member(member, path, hint);
    } else if (syntax instanceof Syntax.Call call) {
      return call(call);
    } else if (syntax instanceof Syntax.Index index) {
      Expr list = type(index.list(), null);
      if (!(list.type() instanceof Type.ListOf listType)) {
        throw fault(Problem.WRONG_TYPE, "what stands before [", "a list", list.type());
      }
      return new Expr.Index(list, expect(index.index(), INT, "an index"), listType.entry());
    } else if (syntax instanceof Syntax.ListOf list) {
      return new Expr.ListOf(
          list.entries().stream().map(entry -> expect(entry, INT, "a list's entry")).toList(),
          new Type.ListOf(INT));
    } else if (syntax instanceof Syntax.Not not) {
      return new Expr.Not(expect(not.operand(), BOOLEAN, "the operand of !"));
    } else if (syntax instanceof Syntax.Binary binary) {
      return binary(binary);
    }
    return conditional((Syntax.Conditional) syntax, hint);
  }

  private static @Nullable String path(Syntax syntax) {
    if (syntax instanceof Syntax.Member member) {
      String target = path(member.target());
      return target == null ? null : target + "." + member.name();
    }
    return syntax instanceof Syntax.Name name ? name.name() : null;
  }

  private Expr name(String name, @Nullable Type hint) {
    if (name.equals("true") || name.equals("false")) {
      return new Expr.Literal(Boolean.valueOf(name), BOOLEAN);
    }
    if (hint instanceof Type.Enumeration enumeration && enumeration.constants().contains(name)) {
      return new Expr.Literal(name, enumeration);
    }
    if (config != null) {
      Expr root = new Expr.Root(new Type.Group(config));
      Expr member =
          name.equals("config") || name.equals("this")
              ? root
              : memberOf(root, config, name, List.of());
      if (member != null) {
        return member;
      }
    }
    throw unknown(
        name, hint instanceof Type.Enumeration enumeration ? enumeration.constants() : List.of());
  }

  private Expr member(Syntax.Member member, @Nullable String path, @Nullable Type hint) {
    String head = path == null ? "" : path.substring(0, path.indexOf('.') + 1);
    if (!head.isEmpty()
        && scope.names().stream().anyMatch(name -> name.startsWith(head))
        && !isConfigMember(head.substring(0, head.length() - 1))) {
      throw unknown(head + Objects.requireNonNull(path).substring(head.length()), List.of());
    }
    if (hint instanceof Type.Enumeration enumeration
        && head.equals(enumeration.id().simpleName() + ".")
        && !isConfigMember(enumeration.id().simpleName())) {
      throw fault(
          Problem.UNKNOWN_NAME,
          Objects.requireNonNull(path),
          "; write an enum constant without its type, as " + member.name());
    }
    return memberOf(type(member.target(), null), member.name(), List.of());
  }

  private boolean isConfigMember(String name) {
    return config != null && configs.key(config, name).isPresent();
  }

  private Expr memberOf(Expr target, String name, List<Syntax> arguments) {
    if (target.type() instanceof Type.ListOf list && list.entry() instanceof Type.Group group) {
      return memberOfEach(target, group, name, arguments);
    }
    if (!(target.type() instanceof Type.Group group)) {
      throw fault(
          Problem.WRONG_TYPE, "what stands before ." + name, "a group of keys", target.type());
    }
    Expr member = memberOf(target, group.id(), name, arguments);
    if (member == null) {
      throw unknownIn(group, name);
    }
    return member;
  }

  private Expr memberOfEach(Expr groups, Type.Group group, String name, List<Syntax> arguments) {
    Expr one = memberOf(new Expr.Root(group), name, arguments);
    if (one.type() instanceof Type.ListOf) {
      throw fault(Problem.NOT_FOR_EACH, name, group, "it is a list itself");
    }
    if (arguments.size() > MAX_ARGUMENTS_FOR_EACH) {
      throw fault(
          Problem.NOT_FOR_EACH,
          name,
          group,
          "it takes more than " + MAX_ARGUMENTS_FOR_EACH + " arguments");
    }
    return one instanceof Expr.FormulaOf call
        ? new Expr.FormulaOfEach(groups, call.formula(), call.arguments())
        : new Expr.KeyOfEach(groups, ((Expr.KeyOf) one).key());
  }

  private @Nullable Expr memberOf(Expr target, TypeId group, String name, List<Syntax> arguments) {
    Optional<Key> key = configs.key(group, name);
    if (key.isPresent() && arguments.isEmpty()) {
      return new Expr.KeyOf(target, key.get());
    }
    Formula formula = configs.formula(group, name).orElse(null);
    if (formula == null) {
      return null;
    }
    List<Expr.Variable> parameters = formula.parameters();
    if (parameters.size() != arguments.size()) {
      throw fault(
          Problem.WRONG_ARGUMENTS,
          name,
          arguments.size() + " arguments",
          parameters.stream()
              .map(p -> p.type() + " " + p.name())
              .collect(Collectors.joining(", ", "(", ")")));
    }
    return new Expr.FormulaOf(
        target,
        formula,
        IntStream.range(0, arguments.size())
            .mapToObj(
                i ->
                    expect(
                        arguments.get(i),
                        parameters.get(i).type(),
                        parameters.get(i).name() + " of " + name))
            .toList());
  }

  private Expr call(Syntax.Call call) {
    if (call.target() != null) {
      return memberOf(type(call.target(), null), call.name(), call.arguments());
    }
    if (call.name().equals("has") && call.arguments().size() == 1) {
      return has(call.arguments().get(0));
    }
    Expr member =
        config == null
            ? null
            : memberOf(
                new Expr.Root(new Type.Group(config)), config, call.name(), call.arguments());
    if (member != null) {
      return member;
    }
    List<Function> candidates =
        Stream.of(Function.values()).filter(f -> f.spelling().equals(call.name())).toList();
    if (candidates.isEmpty()) {
      throw unknown(
          call.name(),
          Stream.concat(Stream.of("has"), Stream.of(Function.values()).map(Function::spelling))
              .toList());
    }
    List<Expr> arguments = new ArrayList<>();
    for (Syntax argument : call.arguments()) {
      arguments.add(
          type(
              argument,
              !arguments.isEmpty() && arguments.get(0).type() instanceof Type.ListOf list
                  ? list.entry()
                  : null));
    }
    List<Type> types = arguments.stream().map(Expr::type).toList();
    Function function =
        candidates.stream()
            .filter(f -> f.takes(types))
            .findFirst()
            .orElseThrow(
                () ->
                    fault(
                        Problem.WRONG_ARGUMENTS,
                        call.name(),
                        types.stream().map(Type::toString).collect(Collectors.joining(", ")),
                        candidates.stream()
                            .map(Function::parameters)
                            .collect(Collectors.joining(" or "))));
    return Folding.call(function, List.copyOf(arguments));
  }

  private Expr has(Syntax argument) {
    String path = path(argument);
    Expr presence = path == null ? null : scope.presence(path, text.source());
    if (presence != null) {
      return presence;
    }
    Expr expr = type(argument, null);
    if (!(expr instanceof Expr.KeyOf key)) {
      throw fault(Problem.WRONG_ARGUMENTS, "has", expr.type(), "the name of a key or a field");
    }
    return new Expr.HasKey(key.group(), key.key());
  }

  private Expr binary(Syntax.Binary binary) {
    Operator operator = binary.operator();
    String what = "an operand of " + operator.symbol();
    if (operator == Operator.EQUAL || operator == Operator.NOT_EQUAL) {
      // An enum constant takes its type from the other side.
      boolean swap =
          binary.left() instanceof Syntax.Name name && Character.isUpperCase(name.name().charAt(0));
      Expr first = type(swap ? binary.right() : binary.left(), null);
      if (first.type() instanceof Type.Group || first.type() instanceof Type.ListOf) {
        throw fault(Problem.WRONG_TYPE, what, "int, boolean or an enum", first.type());
      }
      return Folding.binary(
          operator,
          first,
          expect(swap ? binary.left() : binary.right(), first.type(), what),
          BOOLEAN);
    }
    Type operands = operator == Operator.AND || operator == Operator.OR ? BOOLEAN : INT;
    Type result = operands == BOOLEAN || operator.apply(1, 1) instanceof Boolean ? BOOLEAN : INT;
    return Folding.binary(
        operator,
        expect(binary.left(), operands, what),
        expect(binary.right(), operands, what),
        result);
  }

  private Expr conditional(Syntax.Conditional conditional, @Nullable Type hint) {
    Expr condition = expect(conditional.condition(), BOOLEAN, "the condition before ?");
    Expr then = type(conditional.then(), hint);
    Expr otherwise = type(conditional.otherwise(), hint != null ? hint : then.type());
    Type type =
        Stream.concat(Stream.of(then.type(), otherwise.type()), Stream.ofNullable(hint))
            .filter(
                candidate ->
                    configs.isAssignable(then.type(), candidate)
                        && configs.isAssignable(otherwise.type(), candidate))
            .findFirst()
            .orElseThrow(
                () ->
                    fault(Problem.WRONG_TYPE, "the value after :", then.type(), otherwise.type()));
    return Folding.conditional(condition, then, otherwise, type);
  }

  private Fault unknown(String name, List<String> others) {
    List<String> known = new ArrayList<>(others);
    known.addAll(scope.names());
    known.addAll(config == null ? List.of() : configs.memberNames(config));
    String hint = config == null ? "; the table names no config" : "";
    String advice = others.isEmpty() && !name.contains(".") ? scope.advice(name) : "";
    return fault(Problem.UNKNOWN_NAME, name, hint + Spelling.suggest(name, known) + advice);
  }

  private Fault unknownIn(Type.Group group, String name) {
    return fault(
        Problem.UNKNOWN_NAME,
        name + " of " + group,
        Spelling.suggest(name, configs.memberNames(group.id())));
  }

  private Fault fault(Problem problem, Object... arguments) {
    return text.source().fault(problem, arguments);
  }
}

package dev.dcigen.processor.model;

import dev.dcigen.processor.syntax.Operator;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A type-checked expression. */
public sealed interface Expr {
  /** The type of the value. */
  Type type();

  /** An Integer, a Boolean, or the name of an enum constant. */
  record Literal(Object value, Type type) implements Expr {}

  /** The configuration of the table, or the one that a formula belongs to. */
  record Root(Type.Group type) implements Expr {}

  /** A formula's parameter or a repeat's index. */
  record Variable(String name, Type type) implements Expr {}

  /** A key of a group. */
  record KeyOf(Expr group, Key key) implements Expr {
    @Override
    public Type type() {
      return key.type();
    }
  }

  /** The list of one key of each group in a list. */
  record KeyOfEach(Expr groups, Key key) implements Expr {
    @Override
    public Type type() {
      return new Type.ListOf(key.type());
    }
  }

  /** Whether a key was given. */
  record HasKey(Expr group, Key key) implements Expr {
    @Override
    public Type type() {
      return Type.Simple.BOOLEAN;
    }
  }

  /** A formula of a group. */
  record FormulaOf(Expr group, Formula formula, List<Expr> arguments) implements Expr {
    @Override
    public Type type() {
      return formula.type();
    }
  }

  /** The list of one formula's results for each group in a list. */
  record FormulaOfEach(Expr groups, Formula formula, List<Expr> arguments) implements Expr {
    @Override
    public Type type() {
      return new Type.ListOf(formula.type());
    }
  }

  /** A table's named expression. */
  record Defined(String name, Expr body) implements Expr {
    @Override
    public Type type() {
      return body.type();
    }
  }

  /** The value of a field of the same message. */
  record FieldValue(String row, Type type) implements Expr {}

  /** Whether a field of the same message has any bits. */
  record HasField(String row) implements Expr {
    @Override
    public Type type() {
      return Type.Simple.BOOLEAN;
    }
  }

  /** The value of a field of the table's input message. */
  record InputValue(RowModel row) implements Expr {
    @Override
    public Type type() {
      return row.type();
    }
  }

  /** A built-in function. */
  record Call(Function function, List<Expr> arguments) implements Expr {
    @Override
    public Type type() {
      return function.result();
    }
  }

  /** An entry of a list. */
  record Index(Expr list, Expr index, Type type) implements Expr {}

  /** A list written out. */
  record ListOf(List<Expr> entries, Type type) implements Expr {}

  /** Negation. */
  record Not(Expr operand) implements Expr {
    @Override
    public Type type() {
      return Type.Simple.BOOLEAN;
    }
  }

  /** An operator. */
  record Binary(Operator operator, Expr left, Expr right, Type type) implements Expr {}

  /** A choice. Only the chosen side is evaluated, so the other may read keys that are not set. */
  record Conditional(Expr condition, Expr then, Expr otherwise, Type type) implements Expr {}

  /** An integer literal. */
  static Expr of(int value) {
    return new Literal(value, Type.Simple.INT);
  }

  /** The operands, and the body of a definition, but not the body of a formula. */
  default List<Expr> children() {
    if (this instanceof KeyOf e) {
      return List.of(e.group());
    } else if (this instanceof KeyOfEach e) {
      return List.of(e.groups());
    } else if (this instanceof HasKey e) {
      return List.of(e.group());
    } else if (this instanceof FormulaOf e) {
      return Stream.concat(Stream.of(e.group()), e.arguments().stream()).toList();
    } else if (this instanceof FormulaOfEach e) {
      return Stream.concat(Stream.of(e.groups()), e.arguments().stream()).toList();
    } else if (this instanceof Defined e) {
      return List.of(e.body());
    } else if (this instanceof Call e) {
      return e.arguments();
    } else if (this instanceof Index e) {
      return List.of(e.list(), e.index());
    } else if (this instanceof ListOf e) {
      return e.entries();
    } else if (this instanceof Not e) {
      return List.of(e.operand());
    } else if (this instanceof Binary e) {
      return List.of(e.left(), e.right());
    } else if (this instanceof Conditional e) {
      return List.of(e.condition(), e.then(), e.otherwise());
    }
    return List.of();
  }

  /** This expression and all below it, a shared definition only once. */
  default List<Expr> parts() {
    List<Expr> parts = new ArrayList<>(List.of(this));
    Set<String> definitions = new HashSet<>();
    for (int i = 0; i < parts.size(); i++) {
      if (!(parts.get(i) instanceof Defined defined) || definitions.add(defined.name())) {
        parts.addAll(parts.get(i).children());
      }
    }
    return parts;
  }

  /** Whether the value of a field of the table's own message is among the parts. */
  default boolean readsFieldValue() {
    return parts().stream().anyMatch(FieldValue.class::isInstance);
  }
}

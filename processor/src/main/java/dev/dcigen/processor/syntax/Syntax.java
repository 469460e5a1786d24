package dev.dcigen.processor.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node of a parsed expression. */
public sealed interface Syntax {
  /** A whole number. */
  record Numeral(int value) implements Syntax {}

  /** A name, which may be {@code true} or {@code false}. */
  record Name(String name) implements Syntax {}

  /** {@code target.name}. */
  record Member(Syntax target, String name) implements Syntax {}

  /** {@code name(arguments)} or {@code target.name(arguments)}. */
  record Call(@Nullable Syntax target, String name, List<Syntax> arguments) implements Syntax {}

  /** {@code list[index]}. */
  record Index(Syntax list, Syntax index) implements Syntax {}

  /** {@code [entries]}. */
  record ListOf(List<Syntax> entries) implements Syntax {}

  /** {@code !operand}. */
  record Not(Syntax operand) implements Syntax {}

  /** {@code left operator right}. A leading minus is {@code 0 - right}. */
  record Binary(Operator operator, Syntax left, Syntax right) implements Syntax {}

  /** {@code condition ? then : otherwise}. */
  record Conditional(Syntax condition, Syntax then, Syntax otherwise) implements Syntax {}
}

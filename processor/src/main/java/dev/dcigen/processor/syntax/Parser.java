package dev.dcigen.processor.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses an expression by precedence climbing. */
public final class Parser {
  // Later stages walk the tree recursively, and so does the compiler of the generated code.
  private static final int MAX_DEPTH = 200;

  private final String text;
  private int position;
  private int depth;

  private Parser(String text) {
    this.text = text;
  }

  /** Parses the whole of a text. */
  public static Syntax parse(String text) throws SyntaxException {
    Parser parser = new Parser(text);
    Syntax expression = parser.expression();
    if (!parser.atEnd()) {
      throw parser.expected("an operator");
    }
    return expression;
  }

  private Syntax expression() throws SyntaxException {
    int outer = deepen();
    Syntax result = binary(1);
    if (take("?")) {
      Syntax then = expression();
      expect(":");
      result = new Syntax.Conditional(result, then, expression());
    }
    depth = outer;
    return result;
  }

  private Syntax binary(int lowest) throws SyntaxException {
    int outer = depth;
    Syntax left = unary();
    for (Operator next = peekOperator();
        next != null && next.precedence() >= lowest;
        next = peekOperator()) {
      deepen();
      position += next.symbol().length();
      left = new Syntax.Binary(next, left, binary(next.precedence() + 1));
    }
    depth = outer;
    return left;
  }

  private Syntax unary() throws SyntaxException {
    if (take("!")) {
      deepen();
      return new Syntax.Not(unary());
    }
    if (take("-")) {
      deepen();
      return new Syntax.Binary(Operator.MINUS, new Syntax.Numeral(0), unary());
    }
    Syntax result = primary();
    while (true) {
      if (take(".")) {
        String name = name();
        result =
            take("(")
                ? new Syntax.Call(result, name, listUntil(")"))
                : new Syntax.Member(result, name);
      } else if (take("[")) {
        result = new Syntax.Index(result, expression());
        expect("]");
      } else {
        return result;
      }
      deepen();
    }
  }

  private Syntax primary() throws SyntaxException {
    if (take("(")) {
      Syntax inner = expression();
      expect(")");
      return inner;
    }
    if (take("[")) {
      return new Syntax.ListOf(listUntil("]"));
    }
    if (!atEnd() && text.charAt(position) >= '0' && text.charAt(position) <= '9') {
      return numeral();
    }
    String name = name();
    return take("(") ? new Syntax.Call(null, name, listUntil(")")) : new Syntax.Name(name);
  }

  private Syntax numeral() throws SyntaxException {
    String digits = word();
    // Java would read a leading zero as octal.
    if (!digits.matches("0|[1-9][0-9]{0,9}") || Long.parseLong(digits) > Integer.MAX_VALUE) {
      throw new SyntaxException(digits + " is not a decimal int without leading zeros");
    }
    return new Syntax.Numeral(Integer.parseInt(digits));
  }

  private String name() throws SyntaxException {
    if (atEnd() || !Character.isJavaIdentifierStart(text.charAt(position))) {
      throw expected("a name or a number");
    }
    return word();
  }

  private String word() {
    int start = position;
    while (position < text.length() && Character.isJavaIdentifierPart(text.charAt(position))) {
      position++;
    }
    return text.substring(start, position);
  }

  private List<Syntax> listUntil(String end) throws SyntaxException {
    List<Syntax> entries = new ArrayList<>();
    if (!take(end)) {
      do {
        entries.add(expression());
      } while (take(","));
      expect(end);
    }
    return List.copyOf(entries);
  }

  private @Nullable Operator peekOperator() {
    if (!atEnd()) {
      for (Operator operator : Operator.values()) {
        if (text.startsWith(operator.symbol(), position)) {
          return operator;
        }
      }
    }
    return null;
  }

  private int deepen() throws SyntaxException {
    if (depth >= MAX_DEPTH) {
      throw new SyntaxException("it nests more than " + MAX_DEPTH + " deep; name its parts");
    }
    return depth++;
  }

  private boolean take(String symbol) {
    boolean found = !atEnd() && text.startsWith(symbol, position);
    position += found ? symbol.length() : 0;
    return found;
  }

  private void expect(String symbol) throws SyntaxException {
    if (!take(symbol)) {
      throw expected("'" + symbol + "'");
    }
  }

  private boolean atEnd() {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
    return position == text.length();
  }

  private SyntaxException expected(String what) {
    return new SyntaxException(
        "expected "
            + what
            + (atEnd()
                ? " at the end"
                : " at column " + (position + 1) + ", not '" + text.charAt(position) + "'"));
  }
}

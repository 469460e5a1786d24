package dev.dcigen.rrc.internal.read;

import dev.dcigen.rrc.internal.BitStrings;
import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.read.PythonTokens.Kind;
import dev.dcigen.rrc.internal.read.PythonTokens.Token;
import dev.dcigen.rrc.internal.read.facts.MessageNames;
import dev.dcigen.rrc.internal.read.text.Lines;
import dev.dcigen.runtime.DciException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads the {@code repr} or {@code pprint} of a value of pycrate or asn1tools. A CHOICE is {@code
 * (name, value)}, and a BIT STRING {@code (number, size)} or {@code (bytes, size)}.
 */
final class PythonReader {
  /** What follows the brace of a dictionary. */
  static final Pattern FIRST_KEY = Pattern.compile("\\s*+u?'[A-Za-z_][\\w-]*+'\\s*+:");

  /** Far longer than any BIT STRING of a cell. It bounds the cost of a conversion. */
  private static final Pattern BITS_AS_NUMBER = Pattern.compile("\\d{1,3000}");

  private static final Pattern SIZE = Pattern.compile("\\d{1,4}");

  private final Lines lines;
  private final PythonTokens tokens;
  private boolean configuresCell;

  PythonReader(Lines lines) {
    this.lines = lines;
    this.tokens = new PythonTokens(lines);
  }

  /** Reads the value at the cursor. One that configures no cell is passed over if it is faulty. */
  Node read() {
    try {
      return value("the message", tokens.next(), 0);
    } catch (DciException e) {
      if (configuresCell || lines.ended() || lines.pastLimit()) {
        throw e;
      }
      return Node.ABSENT;
    }
  }

  private Node value(String name, Token first, int depth) {
    lines.count(depth, first.line());
    if (first.is("{") || first.is("[")) {
      return node(name, "", elements(first.is("{"), depth + 1), first);
    }
    if (first.is("(")) {
      return tuple(name, depth + 1);
    }
    return node(name, text(first), List.of(), first);
  }

  private List<Node> elements(boolean named, int depth) {
    String close = named ? "}" : "]";
    List<Node> elements = new ArrayList<>();
    Token token = tokens.next();
    while (!token.is(close)) {
      elements.add(named ? member(token, depth) : value(Node.ITEM, token, depth));
      token = tokens.next();
      if (token.is(",")) {
        token = tokens.next();
      } else if (!token.is(close)) {
        throw tokens.unexpected(token, "a comma or " + close);
      }
    }
    return List.copyOf(elements);
  }

  private Node member(Token key, int depth) {
    if (key.kind() != Kind.STRING) {
      throw tokens.unexpected(key, "a member's name");
    }
    configuresCell |= MessageNames.isMember(key.text());
    expect(":");
    return value(key.text(), tokens.next(), depth);
  }

  private Node tuple(String name, int depth) {
    Token first = tokens.next();
    String text = text(first);
    Token mark = tokens.next();
    if (mark.is(")")) { // pprint may put brackets around a string of several lines.
      return node(name, text, List.of(), first);
    }
    if (!mark.is(",")) {
      throw tokens.unexpected(mark, "a comma");
    }
    Node value =
        first.kind() == Kind.STRING
            ? choice(name, first, depth)
            : node(name, bits(first.kind(), text, tokens.next()), List.of(), first);
    expect(")");
    return value;
  }

  private Node choice(String name, Token alternative, int depth) {
    configuresCell |= MessageNames.isMember(alternative.text());
    Node chosen = value(alternative.text(), tokens.next(), depth);
    return node(name, "", List.of(chosen), alternative);
  }

  /** The bits, or else the pair as it stands, which is refused where it is read. */
  private String bits(Kind kind, String value, Token sizeToken) {
    String digits = text(sizeToken);
    String pair = "(" + value + ", " + digits + ")";
    if (!SIZE.matcher(digits).matches()) {
      return pair;
    }
    int size = Integer.parseInt(digits);
    if (kind == Kind.BYTES || !BITS_AS_NUMBER.matcher(value).matches()) {
      return BitStrings.ofFilledHex(value, size).orElse(pair);
    }
    String bits = new BigInteger(value).toString(2);
    return bits.length() > size ? pair : "0".repeat(size - bits.length()) + bits;
  }

  private String text(Token token) {
    if (token.kind() == Kind.MARK) {
      throw tokens.unexpected(token, "a value");
    }
    if (token.kind() != Kind.WORD) {
      return token.text();
    }
    return token.text().equals("None") ? "" : token.text();
  }

  private void expect(String mark) {
    Token token = tokens.next();
    if (!token.is(mark)) {
      throw tokens.unexpected(token, "\"" + mark + "\"");
    }
  }

  private Node node(String name, String text, List<Node> children, Token first) {
    return new Node(name, text, children, lines.file, first.line());
  }
}

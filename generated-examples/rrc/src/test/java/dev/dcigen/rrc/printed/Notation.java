package dev.dcigen.rrc.printed;

import dev.dcigen.rrc.printed.Value.Kind;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Parses the value notation of the tests, and shares no code with the product's reader. */
final class Notation {
  private static final Pattern TOKEN = Pattern.compile("'[^']*'[BH]|::=|[\\w-]+|\\S");

  /** The type of a message that does not state it, by its first member. */
  private static final Map<String, String> TYPES =
      Map.of("cellGroupId", "CellGroupConfig", "cellAccessRelatedInfo", "SIB1");

  private final Deque<String> tokens = new ArrayDeque<>();

  private Notation(String text) {
    TOKEN.matcher(text).results().forEach(token -> tokens.add(token.group()));
  }

  /** The messages, each under the name of its type. */
  static List<Value> parse(String text) {
    Notation notation = new Notation(text);
    List<Value> messages = new ArrayList<>();
    while (!notation.tokens.isEmpty()) {
      messages.add(notation.message());
    }
    return messages;
  }

  private Value message() {
    if (skip("value")) {
      String type = tokens.pop();
      skip("::=");
      return value(type);
    }
    return value(TYPES.get(second()));
  }

  private Value value(String name) {
    skip("CONTAINING");
    String token = tokens.pop();
    if (token.equals("{")) {
      return braces(name);
    }
    if (skip(":")) {
      return new Value(Kind.CHOICE, name, "", List.of(value(token)));
    }
    if (token.startsWith("'")) {
      return new Value(Kind.BITS, name, bits(token), List.of());
    }
    Kind kind =
        switch (token) {
          case "NULL" -> Kind.NULL;
          case "TRUE", "FALSE" -> Kind.BOOLEAN;
          default -> token.matches("-?\\d+") ? Kind.INTEGER : Kind.ENUMERATED;
        };
    return new Value(kind, name, token, List.of());
  }

  private Value braces(String name) {
    boolean list = tokens.element().equals("{") || List.of(",", "}", ":").contains(second());
    List<Value> children = new ArrayList<>();
    while (!skip("}")) {
      children.add(value(list ? "" : tokens.pop()));
      skip(",");
    }
    return new Value(list && !children.isEmpty() ? Kind.LIST : Kind.SEQUENCE, name, "", children);
  }

  private static String bits(String token) {
    String digits = token.substring(1, token.length() - 2).replace(" ", "");
    return token.endsWith("B") ? digits : new BigInteger("1" + digits, 16).toString(2).substring(1);
  }

  private String second() {
    return tokens.stream().skip(1).findFirst().orElse("");
  }

  private boolean skip(String token) {
    return token.equals(tokens.peek()) && !tokens.pop().isEmpty();
  }
}

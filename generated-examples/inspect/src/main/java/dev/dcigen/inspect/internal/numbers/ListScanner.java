package dev.dcigen.inspect.internal.numbers;

import dev.dcigen.inspect.internal.Words;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads lines of numbers, separators and brackets into rows. A line is a row, except in brackets:
 * NumPy breaks its lines anywhere, so there only a semicolon or a closing bracket ends one.
 */
final class ListScanner {
  static final String NUMBER = "[-+]?(?:[0-9]++\\.?[0-9]*+|\\.[0-9]++)(?:[eE][-+]?[0-9]++)?";

  private static final Pattern FINITE = Pattern.compile(NUMBER);
  private static final Pattern INFINITE = Pattern.compile("(?i)[-+]?inf(inity)?");
  private static final Pattern MISSING = Pattern.compile("(?i)[-+]?(nan|na|null|none)");
  private static final Pattern ACCOUNTANTS_MINUS = Pattern.compile("(?<!\\w)\\(" + NUMBER + "\\)");
  private static final Pattern IMAGINARY = Pattern.compile("[0-9.][ij]\\b");

  /** What a {@code repr} adds after the values. */
  private static final Pattern KEYWORD =
      Pattern.compile("\\b(dtype|shape)=(\\([0-9, ]{0,40}\\)|[^\\s,)]++),?");

  /** A call that leaves the values as they are, such as {@code np.float32(}. */
  private static final String CALL =
      "(?:np\\.|numpy\\.)?(?:array|tensor|single|double|u?int[0-9]{1,2}|float[0-9]{2})\\(";

  private static final Pattern TOKEN = Pattern.compile(CALL + "|[\\[\\](),;]|[^\\s\\[\\](),;]++");

  private static final Pattern QUOTED = Pattern.compile("([\"'])(.+)\\1");

  /** A bracket that is open. That of a call makes no row. */
  private record Open(String place, char closer, boolean list) {}

  private final Rows rows;
  private final Commas commas = new Commas();
  private final Deque<Open> open = new ArrayDeque<>();
  private int depth;
  private int deepest;
  private boolean needsValue;

  ListScanner(Rows rows) {
    this.rows = rows;
  }

  /** Whether a word stands for a value, which may be one that is refused. */
  static boolean isValue(String word) {
    return FINITE.matcher(word).matches()
        || INFINITE.matcher(word).matches()
        || MISSING.matcher(word).matches();
  }

  /** How deep the lists were nested. */
  int deepest() {
    return deepest;
  }

  void scan(String place, String line) {
    if (line.contains("...") || line.contains("\u2026")) {
      throw Faults.malformed(
          place, "'...' stands for values that were left out; write them all, with numpy.savetxt");
    }
    if (IMAGINARY.matcher(line).find()) {
      throw Faults.complex(place);
    }
    if (ACCOUNTANTS_MINUS.matcher(line).find()) {
      throw Faults.malformed(
          place, "a number stands in parentheses; if it is negative, write a minus");
    }
    String values = KEYWORD.matcher(line).replaceAll("");
    commas.check(place, values, depth > 0 || values.contains("["));
    needsValue |= open.isEmpty();
    for (Matcher token = TOKEN.matcher(values); token.find(); ) {
      take(place, token.group());
    }
    if (open.isEmpty()) {
      rows.endRow();
    }
  }

  void finish() {
    if (!open.isEmpty()) {
      throw Faults.malformed(
          open.peek().place(), "a bracket is never closed; check that the text is not cut off");
    }
    commas.checkColumn();
  }

  private void take(String place, String token) {
    switch (token) {
      case "[" -> open(new Open(place, ']', true));
      case "(" -> open(new Open(place, ')', true));
      case "]", ")" -> close(place, token.charAt(0));
      case ",", ";" -> separate(place, token);
      default -> {
        if (token.endsWith("(")) {
          open(new Open(place, ')', false));
        } else {
          rows.add(place, number(place, unquoted(token)));
          needsValue = false;
        }
      }
    }
  }

  private void open(Open bracket) {
    open.push(bracket);
    needsValue = true;
    if (bracket.list()) {
      rows.endRow();
      deepest = Math.max(deepest, ++depth);
    }
  }

  private void close(String place, char closer) {
    if (open.isEmpty() || open.peek().closer() != closer) {
      throw Faults.malformed(
          place, "'" + closer + "' closes no bracket; check that the text has its start");
    }
    needsValue = false;
    if (open.pop().list()) {
      rows.endRow();
      depth--;
    }
  }

  private void separate(String place, String separator) {
    if (needsValue) {
      throw Faults.malformed(
          place, "value " + (rows.count() + 1) + " is missing before a '" + separator + "'");
    }
    needsValue = true;
    if (depth > 0 && separator.equals(";")) {
      rows.endRow();
    }
  }

  private static String unquoted(String word) {
    Matcher quoted = QUOTED.matcher(word);
    return quoted.matches() ? quoted.group(2) : word;
  }

  private double number(String place, String word) {
    if (FINITE.matcher(word).matches()) {
      return Double.parseDouble(word);
    }
    if (INFINITE.matcher(word).matches()) {
      return word.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    if (MISSING.matcher(word).matches()) {
      throw Faults.notANumber(place, rows.count() + 1);
    }
    String advice = word.startsWith("{") ? "; give a list of numbers, without a JSON object" : "";
    throw Faults.malformed(place, Words.quote(word) + " is not a number" + advice);
  }
}

package dev.dcigen.rrc.internal.read;

import dev.dcigen.rrc.internal.read.text.Lines;
import dev.dcigen.runtime.DciException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Splits Python's literals into tokens, on request only, as free text may follow the last one. */
final class PythonTokens {
  /** The kinds of token. */
  enum Kind {
    STRING,
    /** The text is their hex. */
    BYTES,
    /** A number or a name. */
    WORD,
    MARK
  }

  /** A token and its line. */
  record Token(Kind kind, String text, int line) {
    boolean is(String mark) {
      return kind == Kind.MARK && text.equals(mark);
    }
  }

  private final Lines lines;
  private final int start;

  PythonTokens(Lines lines) {
    this.lines = lines;
    this.start = lines.number();
  }

  /** The next token. As in Python, strings that follow each other are one. */
  Token next() {
    skipSpace();
    int line = lines.number();
    if (quoteAhead() >= 0) {
      Kind kind = lines.line().charAt(lines.column()) == 'b' ? Kind.BYTES : Kind.STRING;
      StringBuilder text = new StringBuilder();
      for (; quoteAhead() >= 0; skipSpace()) {
        literal(text);
        lines.checkMessageLength(text.length());
      }
      return new Token(kind, kind == Kind.BYTES ? hex(text) : text.toString(), line);
    }
    String text = lines.line();
    int from = lines.column();
    int end = from;
    while (end < text.length() && isWordPart(text.charAt(end))) {
      end++;
    }
    if (text.startsWith("bytearray(b", from)) {
      return byteArray(end + 1);
    }
    lines.moveTo(Math.max(end, from + 1));
    return new Token(
        end > from ? Kind.WORD : Kind.MARK, text.substring(from, lines.column()), line);
  }

  DciException unexpected(Token token, String expected) {
    return lines.unexpected(start, token.line(), token.text(), expected);
  }

  /** The bytes that start at a column, without the call around them. */
  private Token byteArray(int column) {
    lines.moveTo(column);
    if (quoteAhead() < 0) {
      throw lines.cutOff(start, lines.number(), "a bytearray has no bytes");
    }
    Token bytes = next();
    if (!lines.line().startsWith(")", lines.column())) {
      throw lines.cutOff(start, lines.number(), "a bytearray has no closing bracket");
    }
    lines.moveTo(lines.column() + 1);
    return bytes;
  }

  /** The column of the quote that opens a string at the cursor, or -1. */
  private int quoteAhead() {
    String line = lines.line();
    int column = lines.column();
    if (line.charAt(column) == 'b' || line.charAt(column) == 'u') {
      column++;
    }
    return line.startsWith("'", column) || line.startsWith("\"", column) ? column : -1;
  }

  private void literal(StringBuilder text) {
    String line = lines.line();
    char quote = line.charAt(quoteAhead());
    for (int i = quoteAhead() + 1; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == quote) {
        lines.moveTo(i + 1);
        return;
      }
      if (c == '\\' && i + 1 < line.length()) {
        i = escape(line, i + 1, text);
      } else {
        text.append(c);
      }
    }
    lines.moveTo(line.length());
    throw lines.cutOff(start, lines.number(), "a string has no closing quote");
  }

  /** Adds what follows a backslash, and gives the column where that ends. */
  private static int escape(String line, int column, StringBuilder text) {
    char c = line.charAt(column);
    if (c == 'x'
        && column + 2 < line.length()
        && HexFormat.isHexDigit(line.charAt(column + 1))
        && HexFormat.isHexDigit(line.charAt(column + 2))) {
      text.append((char) HexFormat.fromHexDigits(line, column + 1, column + 3));
      return column + 2;
    }
    int control = "nrt".indexOf(c);
    text.append(control < 0 ? c : "\n\r\t".charAt(control));
    return column;
  }

  private String hex(CharSequence bytes) {
    if (bytes.chars().anyMatch(c -> c > 0xff)) {
      throw lines.cutOff(start, lines.number(), "a character among the bytes is no byte");
    }
    return HexFormat.of().formatHex(bytes.toString().getBytes(StandardCharsets.ISO_8859_1));
  }

  private void skipSpace() {
    while (lines.column() >= lines.line().length() || lines.line().charAt(lines.column()) <= ' ') {
      if (lines.column() < lines.line().length()) {
        lines.moveTo(lines.column() + 1);
      } else {
        lines.advanceWithin(start);
      }
    }
  }

  private static boolean isWordPart(char c) {
    return Character.isLetterOrDigit(c) || c == '-' || c == '_';
  }
}

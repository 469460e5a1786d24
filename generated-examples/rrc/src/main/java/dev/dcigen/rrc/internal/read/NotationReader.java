package dev.dcigen.rrc.internal.read;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.read.facts.MessageNames;
import dev.dcigen.rrc.internal.read.text.Lines;
import dev.dcigen.runtime.DciException;
import java.util.ArrayList;
import java.util.List;

/** Reads ASN.1 value notation (ITU-T X.680), with the line breaks and spaces that QXDM adds. */
final class NotationReader {
  private final Lines lines;
  private final int start;
  private String token = "";
  private int tokenLine;
  private int openBraces;
  private boolean configuresCell;

  NotationReader(Lines lines) {
    this.lines = lines;
    this.start = lines.number();
  }

  /** Reads the value at the cursor. One that configures no cell is passed over if it is faulty. */
  Node read() {
    try {
      next();
      return value("the message", start, 0);
    } catch (DciException e) {
      if (configuresCell || lines.ended() || lines.pastLimit()) {
        throw e;
      }
      return Node.ABSENT;
    }
  }

  private Node value(String name, int line, int depth) {
    lines.count(depth, line);
    if (token.equals("CONTAINING")) {
      next();
    }
    if (token.equals("{")) {
      return braces(name, line, depth);
    }
    int wordLine = tokenLine;
    return afterWord(name, line, word(), wordLine, depth);
  }

  /** A value that starts with a word: an alternative, a contained type, or the word alone. */
  private Node afterWord(String name, int line, String word, int wordLine, int depth) {
    if (!token.equals(":")) {
      return new Node(name, word.equals("NULL") ? "" : word, List.of(), lines.file, line);
    }
    next();
    return !word.isEmpty() && Character.isUpperCase(word.charAt(0))
        ? value(name, line, depth + 1)
        : new Node(name, "", List.of(value(word, wordLine, depth + 1)), lines.file, line);
  }

  private Node braces(String name, int line, int depth) {
    List<Node> children = new ArrayList<>();
    openBraces++;
    next();
    while (!token.equals("}")) {
      children.add(element(depth + 1));
      if (token.equals(",")) {
        next();
      } else if (!token.equals("}")) {
        throw unexpected("a comma or a closing brace");
      }
    }
    // What follows the last brace is free text.
    if (--openBraces > 0) {
      next();
    }
    return new Node(name, "", List.copyOf(children), lines.file, line);
  }

  /** A member with its name, or an entry of a list. */
  private Node element(int depth) {
    int line = tokenLine;
    if (token.equals("{")) {
      return value(Node.ITEM, line, depth);
    }
    String word = word();
    if (token.equals(",") || token.equals("}") || token.equals(":")) {
      lines.count(depth, line);
      return afterWord(Node.ITEM, line, word, line, depth);
    }
    return value(word, line, depth);
  }

  private String word() {
    String word = token;
    if (word.length() == 1 && !Character.isLetterOrDigit(word.charAt(0))) {
      throw unexpected("a value");
    }
    next();
    return word;
  }

  private void next() {
    skipSpaceAndComments();
    String line = lines.line();
    int from = lines.column();
    tokenLine = lines.number();
    char c = line.charAt(from);
    if (c == '\'' || c == '"') {
      token = quoted(c);
      return;
    }
    int end = from + 1;
    while (isWordPart(c)
        && end < line.length()
        && isWordPart(line.charAt(end))
        && !line.startsWith("--", end)) {
      end++;
    }
    token = line.substring(from, end);
    configuresCell |= MessageNames.isMember(token);
    lines.moveTo(end);
  }

  /** A string, which may run over lines. Bits lose their quotes, and hex keeps them. */
  private String quoted(char quote) {
    StringBuilder text = new StringBuilder();
    lines.moveTo(lines.column() + 1);
    for (char c = nextCharacter(); c != quote; c = nextCharacter()) {
      if (c > ' ') {
        text.append(c);
        lines.checkMessageLength(text.length());
      }
    }
    if (quote == '"') {
      return "\"" + text + "\"";
    }
    return nextCharacter() == 'H' ? "'" + text + "'H" : text.toString();
  }

  private char nextCharacter() {
    while (lines.column() >= lines.line().length()) {
      lines.advanceWithin(start);
    }
    lines.moveTo(lines.column() + 1);
    return lines.line().charAt(lines.column() - 1);
  }

  private void skipSpaceAndComments() {
    while (true) {
      String line = lines.line();
      int i = lines.column();
      if (i >= line.length()) {
        lines.advanceWithin(start);
      } else if (line.charAt(i) <= ' ') {
        lines.moveTo(i + 1);
      } else if (line.startsWith("--", i) || line.startsWith("/*", i)) {
        int end = line.indexOf(line.charAt(i) == '-' ? "--" : "*/", i + 2);
        lines.moveTo(end < 0 ? line.length() : end + 2);
      } else {
        return;
      }
    }
  }

  private static boolean isWordPart(char c) {
    return Character.isLetterOrDigit(c) || c == '-' || c == '_';
  }

  private DciException unexpected(String expected) {
    return lines.unexpected(start, tokenLine, token, expected);
  }
}

package dev.dcigen.rrc.internal.read.text;

import java.io.Reader;

/**
 * The text from the cursor on, for a parser. It gives no more at a time than up to a closing
 * bracket, so the cursor stays where the parser is.
 */
public final class LineStream extends Reader {
  private final Lines lines;
  private String before;

  /** Starts with what the cursor has already passed. */
  public LineStream(String before, Lines lines) {
    this.before = before;
    this.lines = lines;
  }

  @Override
  public int read(char[] buffer, int offset, int length) {
    if (!before.isEmpty()) {
      buffer[offset] = before.charAt(0);
      before = before.substring(1);
      return 1;
    }
    String line = lines.line();
    int from = lines.column();
    if (from >= line.length()) {
      lines.advance();
      buffer[offset] = '\n';
      return lines.ended() ? -1 : 1;
    }
    int last = Math.min(line.length(), from + length) - 1;
    int end = from;
    while (end < last && "]}>".indexOf(line.charAt(end)) < 0) {
      end++;
    }
    line.getChars(from, end + 1, buffer, offset);
    lines.moveTo(end + 1);
    return end + 1 - from;
  }

  @Override
  public void close() {
    // The lines go on after the parser's part.
  }
}

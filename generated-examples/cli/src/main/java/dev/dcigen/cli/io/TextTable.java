package dev.dcigen.cli.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Columns for people. A cell may have several lines, and a column without content is left out. */
public final class TextTable {
  private final List<String[]> lines = new ArrayList<>();
  private final boolean[] rightAligned;
  private final boolean[] used;

  /** Starts with these headings. One that begins with {@code >} is aligned to the right. */
  public TextTable(String... headings) {
    rightAligned = new boolean[headings.length];
    used = new boolean[headings.length];
    String[] line = new String[headings.length];
    for (int i = 0; i < headings.length; i++) {
      rightAligned[i] = headings[i].startsWith(">");
      line[i] = headings[i].substring(rightAligned[i] ? 1 : 0);
    }
    lines.add(line);
  }

  /** Adds a row, with one cell for each heading. */
  public void add(Object... cells) {
    int top = lines.size();
    for (int i = 0; i < cells.length; i++) {
      String[] parts = cells[i].toString().split("\n", -1);
      for (int k = 0; k < parts.length; k++) {
        if (top + k == lines.size()) {
          String[] line = new String[used.length];
          Arrays.fill(line, "");
          lines.add(line);
        }
        lines.get(top + k)[i] = parts[k];
        used[i] |= !parts[k].isEmpty();
      }
    }
  }

  /** The text in lines of at most this width, broken at spaces where it has any. */
  public static String wrap(String text, int width) {
    StringBuilder wrapped = new StringBuilder();
    int start = 0;
    while (text.length() - start > width) {
      int space = text.lastIndexOf(' ', start + width);
      int end = space > start ? space : start + width;
      wrapped.append(text, start, end).append('\n');
      start = space > start ? end + 1 : end;
    }
    return wrapped.append(text, start, text.length()).toString();
  }

  public void print(Terminal terminal) {
    int[] widths = new int[used.length];
    for (String[] line : lines) {
      for (int i = 0; i < line.length; i++) {
        widths[i] = Math.max(widths[i], line[i].length());
      }
    }
    for (String[] line : lines) {
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < line.length; i++) {
        if (used[i]) {
          String gap = " ".repeat(widths[i] - line[i].length());
          text.append(rightAligned[i] ? gap + line[i] : line[i] + gap).append("  ");
        }
      }
      terminal.println(text.toString().stripTrailing());
    }
  }
}

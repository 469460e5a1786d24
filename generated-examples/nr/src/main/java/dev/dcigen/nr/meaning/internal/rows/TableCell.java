package dev.dcigen.nr.meaning.internal.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.concurrent.ConcurrentHashMap;

/**
 * One cell of a table that is kept as text: an index or a range of them, and the words after it.
 */
public record TableCell(int first, int last, List<String> words) {
  // The texts are constants, so this stays small.
  private static final Map<List<Object>, List<TableCell>> PARSED = new ConcurrentHashMap<>();

  /** The cells of one column. A bar separates columns, and a line with # is a heading. */
  public static List<TableCell> column(String table, int column) {
    return PARSED.computeIfAbsent(List.of(table, column), unused -> parse(table, column));
  }

  private static List<TableCell> parse(String table, int column) {
    List<TableCell> cells = new ArrayList<>();
    for (String line : table.split("\n", -1)) {
      String[] columns = line.split("\\|", -1);
      if (line.startsWith("#") || column >= columns.length || columns[column].isBlank()) {
        continue;
      }
      StringTokenizer tokens = new StringTokenizer(columns[column]);
      List<Integer> indices = numbers(tokens.nextToken());
      List<String> words = new ArrayList<>();
      while (tokens.hasMoreTokens()) {
        words.add(tokens.nextToken());
      }
      cells.add(new TableCell(indices.get(0), indices.get(indices.size() - 1), words));
    }
    return List.copyOf(cells);
  }

  /** The numbers of "0,2,3" or "0-4". */
  public static List<Integer> numbers(String word) {
    List<Integer> numbers = new ArrayList<>();
    for (String part : word.split(",", -1)) {
      int dash = part.indexOf('-');
      int last = Integer.parseInt(part.substring(dash + 1));
      for (int i = dash < 0 ? last : Integer.parseInt(part.substring(0, dash)); i <= last; i++) {
        numbers.add(i);
      }
    }
    return numbers;
  }

  public boolean reserved() {
    return words.contains("reserved");
  }

  public String word(int position) {
    return words.get(position);
  }

  public int number(int position) {
    return Integer.parseInt(word(position));
  }

  /** The number that a word has in one row of the cell's range. */
  public int number(int position, int index) {
    return numbers(word(position)).get(index - first);
  }
}

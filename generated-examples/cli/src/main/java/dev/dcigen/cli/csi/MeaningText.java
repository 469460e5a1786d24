package dev.dcigen.cli.csi;

import dev.dcigen.cli.io.Terminal;
import dev.dcigen.cli.io.TextTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Meanings for people, from their JSON form: a line for a number, and a table for objects. */
final class MeaningText {
  private static final int WIDTH = 100;
  private static final int CELL_WIDTH = 64;

  private MeaningText() {}

  static void print(Terminal terminal, Map<String, Object> meanings) {
    List<String> lines = new ArrayList<>();
    Map<String, List<MeaningItem>> tables = new LinkedHashMap<>();
    sort("", meanings, lines, tables);
    if (!lines.isEmpty()) {
      terminal.println("\n" + String.join("\n", lines));
    }
    tables.forEach((title, rows) -> printTable(terminal, title, rows));
  }

  /** The single values of a group share a line. */
  private static void sort(
      String group, Map<?, ?> meanings, List<String> lines, Map<String, List<MeaningItem>> tables) {
    List<String> singles = new ArrayList<>();
    meanings.forEach(
        (key, value) -> {
          String name = key.toString();
          String title = words(name) + (group.isEmpty() ? "" : " of " + group);
          if (value instanceof Map<?, ?> inner) {
            sort(group.isEmpty() ? name : group + "." + name, inner, lines, tables);
          } else if (!MeaningItem.listed(value).isEmpty()) {
            tables.put(title, MeaningItem.listed(value));
          } else if (group.isEmpty() || value instanceof List) {
            addLines(title, value, lines);
          } else {
            singles.add(words(name).toLowerCase(Locale.ROOT) + " " + MeaningItem.plain(value));
          }
        });
    if (!singles.isEmpty()) {
      lines.add(group + ": " + String.join(", ", singles));
    }
  }

  /** A list of lists has one for each layer. */
  private static void addLines(String title, Object value, List<String> lines) {
    if (value instanceof List<?> layers && layers.stream().allMatch(List.class::isInstance)) {
      for (int layer = 0; layer < layers.size(); layer++) {
        lines.add(line(title + " of layer " + layer, layers.get(layer)));
      }
    } else {
      lines.add(line(title, value));
    }
  }

  private static String line(String title, Object value) {
    return TextTable.wrap(title + ": " + MeaningItem.plain(value), WIDTH);
  }

  private static void printTable(Terminal terminal, String title, List<MeaningItem> rows) {
    List<String> keys =
        rows.stream()
            .sorted(Comparator.comparingInt(row -> -row.keys().size()))
            .flatMap(row -> row.keys().stream())
            .distinct()
            .toList();
    Stream<String> headings = keys.stream().map(key -> heading(key, rows));
    TextTable table =
        new TextTable(Stream.concat(Stream.of(">#"), headings).toArray(String[]::new));
    for (int k = 0; k < rows.size(); k++) {
      MeaningItem row = rows.get(k);
      Stream<String> cells = keys.stream().map(key -> TextTable.wrap(row.text(key), CELL_WIDTH));
      table.add(Stream.concat(Stream.of(Integer.toString(k)), cells).toArray());
    }
    terminal.println("\n" + title);
    table.print(terminal);
  }

  private static String heading(String key, List<MeaningItem> rows) {
    return rows.stream()
        .flatMap(row -> row.legend(key).stream())
        .findFirst()
        .map(legend -> words(key) + " " + legend)
        .orElse(">" + words(key));
  }

  /** {@code basisVectors} as {@code Basis vectors}. A symbol such as {@code m1} stays. */
  private static String words(String key) {
    if (key.matches("[a-z][0-9]+")) {
      return key;
    }
    String words = key.replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT).replace("cqi", "CQI");
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }
}

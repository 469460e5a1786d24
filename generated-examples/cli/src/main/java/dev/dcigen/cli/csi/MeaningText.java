package dev.dcigen.cli.csi;

import java.util.stream.Stream;

import dev.dcigen.cli.io.Terminal;
import dev.dcigen.cli.io.TextTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Meanings for people, from their JSON form: a line for a number, and a table for objects. */
final class MeaningText {
  private static final int WIDTH = 100;
  private static final int CELL_WIDTH = 64;

  private MeaningText() {}

  static void print(Terminal terminal, Map<String, Object> meanings) {
    Map<String, Object> titled = new LinkedHashMap<>();
    flatten("", meanings, titled);
    List<String> lines = new ArrayList<>();
    titled.forEach(
        (title, value) -> {
          if (MeaningItem.listed(value).isEmpty()) {
            addLines(title, value, lines);
          }
        });
    if (!lines.isEmpty()) {
      terminal.println("\n" + String.join("\n", lines));
    }
    titled.forEach((title, value) -> printTable(terminal, title, MeaningItem.listed(value)));
  }

  private static void flatten(String group, Map<?, ?> meanings, Map<String, Object> titled) {
    meanings.forEach(
        (key, value) -> {
          if (value instanceof Map<?, ?> inner) {
            flatten(group.isEmpty() ? key.toString() : group + "." + key, inner, titled);
          } else {
            titled.put(words(key.toString()) + (group.isEmpty() ? "" : " of " + group), value);
          }
        });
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
    if (rows.isEmpty()) {
      return;
    }
    List<String> keys =
        rows.stream()
            .sorted(Comparator.comparingInt(row -> -row.keys().size()))
            .flatMap(row -> row.keys().stream())
            .distinct()
            .toList();
    Stream<String> headings = keys.stream().map(key -> heading(key, rows));
    TextTable table = new TextTable(Stream.concat(Stream.of(">#"), headings).toArray(String[]::new));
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

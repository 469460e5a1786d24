package dev.dcigen.cli.csi;

import dev.dcigen.cli.io.Sentences;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.cli.io.TextTable;
import dev.dcigen.inspect.csi.CsiSizes;
import dev.dcigen.inspect.csi.RankSizes;
import dev.dcigen.inspect.csi.SizeRange;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The sizes of one report where it is alone on its channel. */
record ReportSizes(BoundReport bound, CsiSizes sizes) {
  Map<String, Object> json() {
    Map<String, Object> json = bound.json();
    json.put("config", bound.keys());
    json.put("part1Size", sizes.part1Size());
    json.put("part2Sizes", json(sizes.part2()));
    json.put("dependsOn", sizes.dependsOn());
    json.put("byRank", sizes.byRank().stream().map(ReportSizes::json).toList());
    return json;
  }

  private static Map<String, Object> json(RankSizes one) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("ranks", one.ranks());
    json.put("when", one.fields());
    json.put("part2Sizes", json(one.part2()));
    return json;
  }

  /** An object for each number of omitted levels. */
  static List<Map<String, Object>> json(List<SizeRange> byLevels) {
    List<Map<String, Object>> list = new ArrayList<>();
    for (SizeRange range : byLevels) {
      Map<String, Object> json = new LinkedHashMap<>();
      json.put("omittedLevels", list.size());
      json.put("smallest", range.smallest());
      json.put("largest", range.largest());
      list.add(json);
    }
    return list;
  }

  void print(Terminal terminal) {
    terminal.println(bound.title());
    String first = Sentences.count(sizes.part1Size(), "bit");
    if (sizes.part2().isEmpty()) {
      terminal.println("One part: " + first);
      return;
    }
    terminal.println("Part 1: " + first);
    String causes = String.join(", ", sizes.dependsOn());
    terminal.println(
        TextTable.wrap(
            "Part 2, in bits" + (causes.isEmpty() ? "" : ", depends on " + causes) + ":", 100));
    TextTable table =
        new TextTable("Rank", "Where", ">Whole", ">1 level omitted", ">2 levels", ">3 levels");
    for (RankSizes one : sizes.byRank()) {
      String where = TextTable.wrap(pairs(one.fields(), "=", " "), 50);
      table.add(row(TextTable.wrap(ranks(one), 50), where, one.part2()));
    }
    if (sizes.byRank().size() != 1) {
      table.add(row("any", "", sizes.part2()));
    }
    terminal.println("");
    table.print(terminal);
    if (sizes.byRank().isEmpty()) {
      terminal.println("\nThe ranks have too many combinations to list; give some as FIELD=VALUE.");
    }
  }

  /** Such as {@code 3}, or {@code 1+2, single1: 4} for a pair and a report of one TRP. */
  private static String ranks(RankSizes one) {
    Map<String, Object> ranks = new LinkedHashMap<>(one.ranks());
    if (ranks.containsKey("trp1.rank")) {
      ranks.put("rank", ranks.remove("trp1.rank") + "+" + ranks.remove("trp2.rank"));
    }
    return pairs(ranks, " ", ", ").replace(".rank ", ": ").replace("rank ", "");
  }

  private static Object[] row(String rank, String where, List<SizeRange> sizes) {
    return Stream.concat(Stream.of(rank, where), sizes.stream()).toArray();
  }

  static String pairs(Map<String, ?> values, String link, String separator) {
    return values.entrySet().stream()
        .map(entry -> entry.getKey() + link + entry.getValue())
        .collect(Collectors.joining(separator));
  }
}

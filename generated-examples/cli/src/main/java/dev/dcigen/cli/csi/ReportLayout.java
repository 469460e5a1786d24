package dev.dcigen.cli.csi;

import dev.dcigen.cli.fields.LayoutTitle;
import dev.dcigen.cli.fields.WidthCauses;
import dev.dcigen.cli.io.Sentences;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.cli.io.TextTable;
import dev.dcigen.inspect.csi.CsiLayout;
import dev.dcigen.nr.csi.ImmutableCsiConfig;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.Layout;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The layouts of one report's parts, with the keys that gave each width.
 *
 * @param shared whether the report is one item of a channel, which then has the padding
 */
record ReportLayout(BoundReport bound, CsiLayout layout, boolean shared, boolean all) {
  private WidthCauses causes() {
    return new WidthCauses(ImmutableCsiConfig.schema(), bound.layers(), all);
  }

  private Codec<?> part1() {
    return layout.report().part1Codec();
  }

  /** With one layout, the conditions would only list every value that part 1 may have. */
  private boolean hasChoice() {
    return part1().layouts().size() > 1;
  }

  private int part2Size(Codec<?> part2) {
    return shared ? part2.size() : layout.part2Size();
  }

  Map<String, Object> json() {
    Map<String, Object> json = bound.json();
    json.put(
        Parts.FIRST,
        part(part1(), part1().size(), layout.part1().stream().map(this::part1Json).toList()));
    layout.part2Codec().ifPresent(codec -> json.put(Parts.SECOND, part2Json(codec)));
    return json;
  }

  private Map<String, Object> part1Json(Layout one) {
    return hasChoice()
        ? causes().json(one, layout::part1Offset)
        : causes().json(one, layout::part1Offset, List.of(Map.of()), List.of(Map.of()));
  }

  private Map<String, Object> part2Json(Codec<?> codec) {
    Map<String, Object> condition = new LinkedHashMap<>(layout.shown());
    condition.replaceAll((field, value) -> value.toString());
    Map<String, Object> only =
        causes()
            .json(
                layout.part2().orElseThrow(),
                layout::part2Offset,
                List.of(layout.shown()),
                List.of(condition));
    Map<String, Object> json = part(codec, part2Size(codec), List.of(only));
    json.put("dependsOn", layout.dependsOn());
    json.put("assumed", layout.assumed());
    json.put("ranks", layout.ranks());
    json.putAll(Omitted.of(layout.report()).json());
    return json;
  }

  private static Map<String, Object> part(Codec<?> codec, int size, List<?> layouts) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("clause", codec.descriptor().clause());
    json.put("size", size);
    json.put("layouts", layouts);
    return json;
  }

  void print(Terminal terminal) {
    String prefix = shared ? bound.name() + ": " : "";
    terminal.println(prefix + ReportBody.heading(part1(), part1().size()));
    Set<String> told = new HashSet<>();
    List<Layout> layouts = layout.part1();
    for (Layout one : layouts) {
      terminal.println(hasChoice() ? "\n" + TextTable.wrap(LayoutTitle.of(one), 100) : "");
      causes().printBriefly(terminal, one, layout::part1Offset, told);
    }
    int others = part1().layouts().size() - layouts.size();
    if (others > 0) {
      terminal.println(
          "\nOther values of these fields give "
              + Sentences.count(others, "more layout")
              + "; give them as FIELD=VALUE.");
    }
    layout.part2Codec().ifPresent(codec -> printPart2(terminal, prefix, codec, told));
  }

  private void printPart2(Terminal terminal, String prefix, Codec<?> codec, Set<String> told) {
    String omitted = Omitted.of(layout.report()).note();
    terminal.println("\n" + prefix + ReportBody.heading(codec, part2Size(codec)) + omitted);
    terminal.println(TextTable.wrap(dependence(), 100));
    if (codec.size() > 0 || all) {
      terminal.println("");
      Layout part2 = layout.part2().orElseThrow();
      causes().printBriefly(terminal, part2, layout::part2Offset, told);
    }
  }

  private String dependence() {
    if (layout.dependsOn().isEmpty()) {
      return "It is the same after every part 1.";
    }
    String scope = shared ? bound.name() + "." : "";
    String shown =
        "It depends on "
            + String.join(", ", layout.dependsOn())
            + " of part 1, and is shown for "
            + ReportSizes.pairs(layout.shown(), "=", " ")
            + " ("
            + ReportSizes.pairs(layout.ranks(), " ", ", ")
            + ").";
    if (layout.assumed().isEmpty()) {
      return shown;
    }
    return shown
        + " For other values, give "
        + layout.assumed().stream()
            .map(field -> scope + field + "=VALUE")
            .collect(Collectors.joining(" "))
        + ", or a part 1.";
  }
}

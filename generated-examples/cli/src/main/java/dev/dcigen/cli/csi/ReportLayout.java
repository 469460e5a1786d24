package dev.dcigen.cli.csi;

import dev.dcigen.cli.config.DottedKeys;
import dev.dcigen.cli.fields.LayoutPage;
import dev.dcigen.cli.fields.LayoutTitle;
import dev.dcigen.cli.fields.SlotRun;
import dev.dcigen.cli.fields.WidthCauses;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.cli.io.TextTable;
import dev.dcigen.inspect.csi.CsiLayout;
import dev.dcigen.nr.csi.ImmutableCsiConfig;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.Layout;
import dev.dcigen.runtime.Slot;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The layouts of one report's parts, with the keys that gave each width.
 *
 * @param shared whether the report is one item of a channel, which then has the padding
 */
record ReportLayout(BoundReport bound, CsiLayout layout, boolean shared, boolean all) {
  private static final Pattern NUMBERED_GROUP = Pattern.compile("([a-zA-Z]+)([0-9])\\.");

  private WidthCauses causes() {
    Set<String> given = DottedKeys.indexed(bound.keys()).keySet();
    return new WidthCauses(
        ImmutableCsiConfig.schema(), bound.layers(), all, (slot, key) -> fullKey(slot, key, given));
  }

  /** The fields of {@code subReport2} read the keys of {@code subReports[1]}, where it has them. */
  private static String fullKey(Slot slot, String key, Set<String> given) {
    Matcher group = NUMBERED_GROUP.matcher(slot.name());
    if (!group.lookingAt()) {
      return key;
    }
    String own = group.group(1) + "s[" + (Integer.parseInt(group.group(2)) - 1) + "]." + key;
    return given.contains(own) ? own : key;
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

  /**
   * What people are shown of one layout.
   *
   * @param heading empty for a further layout of the same part
   * @param note which payloads have it, or empty text
   */
  private record Section(String heading, String note, Layout layout, ToIntFunction<Slot> offset) {}

  private List<Section> sections() {
    String prefix = shared ? bound.name() + ": " : "";
    List<Section> sections = new ArrayList<>();
    for (Layout one : layout.part1()) {
      String heading =
          sections.isEmpty() ? prefix + ReportBody.heading(part1(), part1().size()) + hidden() : "";
      sections.add(
          new Section(heading, hasChoice() ? LayoutTitle.of(one) : "", one, layout::part1Offset));
    }
    if (layout.part2Codec().isPresent()) {
      Codec<?> codec = layout.part2Codec().get();
      String heading =
          prefix + ReportBody.heading(codec, part2Size(codec)) + Omitted.of(layout.report()).note();
      sections.add(
          new Section(heading, dependence(), layout.part2().orElseThrow(), layout::part2Offset));
    }
    return sections;
  }

  private String hidden() {
    int shown = layout.part1().size();
    int layouts = part1().layouts().size();
    return shown == layouts
        ? ""
        : "; " + shown + " of " + layouts + " layouts, as FIELD=VALUE chooses";
  }

  void print(Terminal terminal) {
    Set<String> told = new HashSet<>();
    String gap = "";
    for (Section section : sections()) {
      String title = section.heading() + "\n" + TextTable.wrap(section.note(), 100);
      terminal.println(gap + title.strip());
      if (section.layout().size() > 0 || all) {
        terminal.println("");
        causes().printBriefly(terminal, section.layout(), section.offset(), told);
      }
      gap = "\n";
    }
  }

  /** A diagram counts from its own first bit, so a report on a shared channel has none. */
  void addTo(LayoutPage page) {
    for (Section section : sections()) {
      if (!section.heading().isEmpty()) {
        page.heading(section.heading());
      }
      if (!section.note().isEmpty()) {
        page.note(section.note());
      }
      if (!shared) {
        page.diagram(section.layout());
      }
      page.table(causes(), section.layout(), SlotRun.longest(section.layout(), section.offset()));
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

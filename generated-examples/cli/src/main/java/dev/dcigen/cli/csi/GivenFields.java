package dev.dcigen.cli.csi;

import dev.dcigen.cli.fields.BitsOrDecimal;
import dev.dcigen.cli.fields.FieldValues;
import dev.dcigen.nr.csi.CsiMessage;
import dev.dcigen.nr.csi.CsiReport;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Layout;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.MessageBuilder;
import dev.dcigen.runtime.Row;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The field values that the user gives for one report.
 *
 * @param values each as text, by its slot's name
 * @param typed whether they are arguments, in which a list of one has no comma to show it
 */
record GivenFields(Map<String, String> values, boolean typed) {
  private static final int MOST_LAYOUTS = 16;
  private static final String ABSENT = "absent from this layout";

  /** A message, with the fields that were not given and the doubts about those that were. */
  record Encoded(CsiMessage message, List<String> filled, List<String> warnings) {}

  static GivenFields of(Map<String, Object> arguments, Map<String, Object> inLine) {
    boolean typed = !arguments.isEmpty();
    return new GivenFields(FieldValues.bySlot(typed ? arguments : inLine), typed);
  }

  /** The values of part 1. Those of a batch line may be all that {@code decode} wrote. */
  Map<String, String> ofPart1(CsiReport report) {
    Map<String, String> first =
        typed
            ? FieldValues.withFirstIndex(values, someLayouts(report.part1Codec()))
            : inPart1(report);
    for (Layout layout : someLayouts(report.part1Codec())) {
      // This refuses what could be bits; a layout shows the values that it took.
      List<String> unused = new BitsOrDecimal(first).warnings(layout);
    }
    if (!typed && first.size() < values.size()) {
      // This refuses a name that neither part has.
      CsiMessage unused = report.encode(values);
    }
    return first;
  }

  /** Sub-reports may have millions of layouts, which all have the same lists. */
  private static List<Layout> someLayouts(Codec<?> codec) {
    List<Layout> all = codec.layouts();
    return all.subList(0, Math.min(all.size(), MOST_LAYOUTS));
  }

  private Map<String, String> inPart1(CsiReport report) {
    Set<String> rows =
        report.part1Codec().descriptor().rows().stream().map(Row::name).collect(Collectors.toSet());
    Map<String, String> first = new LinkedHashMap<>(values);
    first.keySet().removeIf(name -> !rows.contains(name.replaceFirst("\\[.*", "")));
    return first;
  }

  Encoded encode(CsiReport report) {
    try {
      return encoded(report);
    } catch (DciException e) {
      String refusal = String.valueOf(e.getMessage());
      if (!refusal.contains(ABSENT)) {
        throw e;
      }
      throw new DciException(
          e.reason(),
          e.subject().orElse(null),
          refusal
              + "; the keys and fields such as cri and ri decide that, and csi layout --all says how");
    }
  }

  private Encoded encoded(CsiReport report) {
    Map<String, String> slots =
        typed ? new BitsOrDecimal(values).hinting(() -> listed(report)) : values;
    BitsOrDecimal numbers = new BitsOrDecimal(slots);
    CsiMessage message = numbers.hinting(() -> report.encode(slots));
    List<String> filled = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (Message part :
        Stream.concat(Stream.of(message.part1()), message.part2().stream()).toList()) {
      filled.addAll(FieldValues.filled(part, slots.keySet()));
      warnings.addAll(numbers.warnings(part));
    }
    return new Encoded(message, filled, warnings);
  }

  private Map<String, String> listed(CsiReport report) {
    Map<String, String> slots =
        FieldValues.withFirstIndex(values, someLayouts(report.part1Codec()));
    MessageBuilder<?> part1 = report.part1Codec().builder();
    new GivenFields(slots, true).inPart1(report).forEach(part1::set);
    return report
        .omitting(0)
        .part2Codec(part1.build())
        .map(codec -> FieldValues.withFirstIndex(slots, someLayouts(codec)))
        .orElse(slots);
  }
}

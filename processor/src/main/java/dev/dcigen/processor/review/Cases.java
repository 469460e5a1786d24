package dev.dcigen.processor.review;

import dev.dcigen.processor.plan.PinnedPlan;
import dev.dcigen.processor.review.html.PacketDiagram;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Says which field values lead to each layout of a pin. */
final class Cases {
  private static final int MOST_SHOWN = 4;

  private Cases() {}

  /** A layout's variant and condition, or empty text where the pin has no other. */
  static String caption(PinnedPlan plan, int layout) {
    String variant = plan.layouts().get(layout).variant();
    List<String> paths = new ArrayList<>();
    collect(plan.decision(), layout, List.of(), paths);
    String where =
        String.join("; or ", paths.subList(0, Math.min(paths.size(), MOST_SHOWN)))
            + (paths.size() > MOST_SHOWN ? "; or " + (paths.size() - MOST_SHOWN) + " more" : "");
    return (variant.isEmpty() ? "" : "Variant " + variant)
        + (where.isEmpty() ? "" : (variant.isEmpty() ? "Where " : ", where ") + where);
  }

  private static void collect(
      PinnedPlan.Decision decision, int layout, List<String> tests, List<String> paths) {
    if (decision instanceof PinnedPlan.Chosen chosen && chosen.layout() == layout) {
      paths.add(String.join(" and ", tests));
    } else if (decision instanceof PinnedPlan.Branch branch) {
      Map<PinnedPlan.Decision, List<Integer>> values = new LinkedHashMap<>();
      for (int value = 0; value < branch.branches().size(); value++) {
        values.computeIfAbsent(branch.branches().get(value), next -> new ArrayList<>()).add(value);
      }
      values.forEach(
          (next, taken) ->
              collect(
                  next,
                  layout,
                  Stream.concat(tests.stream(), Stream.of(test(branch, taken))).toList(),
                  paths));
    }
  }

  private static String test(PinnedPlan.Branch branch, List<Integer> values) {
    Long match = branch.match();
    if (match != null) {
      return branch.field().name()
          + (values.contains(1) ? " is " : " is not ")
          + Long.toUnsignedString(match);
    }
    StringJoiner runs = new StringJoiner(", ");
    for (int start = 0, end = 1; start < values.size(); start = end++) {
      while (end < values.size() && values.get(end) == values.get(end - 1) + 1) {
        end++;
      }
      runs.add(PacketDiagram.range(values.get(start), end - start));
    }
    return branch.field().name() + " is " + runs;
  }
}

package dev.dcigen.processor.review;

import dev.dcigen.processor.plan.PinnedPlan;
import dev.dcigen.runtime.internal.layout.Decision;
import dev.dcigen.runtime.internal.layout.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Says which field values lead to each layout of a pin. */
final class Captions {
  private static final int MOST_SHOWN = 4;

  private Captions() {}

  /** A layout's variant and condition, or empty text where the pin has no other. */
  static String caption(PinnedPlan plan, int layout) {
    String variant = plan.layouts().get(layout).variant();
    List<String> paths = new ArrayList<>();
    plan.decision()
        .forEachPath(
            (fields, end) -> {
              if (end.equals(new Decision.Chosen(layout))) {
                paths.add(
                    fields.entrySet().stream()
                        .map(field -> test(field.getKey(), field.getValue()))
                        .collect(Collectors.joining(" and ")));
              }
            });
    String where =
        String.join("; or ", paths.subList(0, Math.min(paths.size(), MOST_SHOWN)))
            + (paths.size() > MOST_SHOWN ? "; or " + (paths.size() - MOST_SHOWN) + " more" : "");
    if (variant.isEmpty()) {
      return where.isEmpty() ? "" : "Where " + where;
    }
    return "Variant " + variant + (where.isEmpty() ? "" : ", where " + where);
  }

  private static String test(String field, Values values) {
    return field + " is " + values.toString().replace(",", ", ");
  }
}

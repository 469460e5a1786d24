package dev.dcigen.cli.fields;

import dev.dcigen.runtime.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Says in words which payloads have a layout. */
public final class LayoutTitle {
  // A condition such as "the field is odd" has thousands of ranges.
  private static final int MOST_SHOWN = 16;

  private LayoutTitle() {}

  public static String of(Layout layout) {
    List<String> cases = new ArrayList<>();
    for (Map<String, String> fields : layout.conditions()) {
      StringJoiner condition = new StringJoiner(" and ");
      fields.forEach((field, ranges) -> condition.add(field + " = " + shortened(ranges)));
      if (!fields.isEmpty()) {
        cases.add(condition.toString());
      }
    }
    return layout.variant().map(variant -> "Variant " + variant).orElse("Layout")
        + (cases.isEmpty() ? "" : ", where " + shortened(cases, ", or "));
  }

  private static String shortened(String ranges) {
    return shortened(List.of(ranges.split(",", -1)), ",");
  }

  private static String shortened(List<String> items, String separator) {
    int hidden = items.size() - MOST_SHOWN;
    if (hidden <= 0) {
      return String.join(separator, items);
    }
    return String.join(separator, items.subList(0, MOST_SHOWN))
        + " ("
        + hidden
        + " more with --json)";
  }
}

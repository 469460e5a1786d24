package dev.dcigen.inspect.internal.csi;

import dev.dcigen.nr.csi.CsiInterpretation;
import dev.dcigen.nr.csi.CsiMessage;
import dev.dcigen.nr.csi.CsiReport;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Message;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Tells the ranks of a part 1, whatever the kind of report. */
public final class Ranks {
  private Ranks() {}

  /** Whether a field is a rank indicator, in a group or not. */
  public static boolean isIndicator(String field) {
    return field.matches("(.*\\.)?(ri|rank\\w*)");
  }

  /** Each rank among the meanings, by its dotted name. */
  public static Map<String, Integer> of(CsiReport report, Message part1) {
    CsiMessage message = report.omitting(Carrier.LEVELS).decode(part1, BitString.EMPTY);
    Map<String, Integer> ranks = new LinkedHashMap<>();
    collect("", CsiInterpretation.of(message).toMap(), ranks);
    return Collections.unmodifiableMap(ranks);
  }

  private static void collect(String path, Map<?, ?> meanings, Map<String, Integer> ranks) {
    meanings.forEach(
        (name, value) -> {
          if (value instanceof Map<?, ?> group) {
            collect(path + name + ".", group, ranks);
          } else if (name.equals("rank") && value instanceof Integer rank) {
            ranks.put(path + name, rank);
          }
        });
  }
}

package dev.dcigen.processor.report;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Suggests the name that a user probably meant. */
public final class Spelling {
  private Spelling() {}

  /** The end of a message that gives the candidate with the fewest edits, if there is any. */
  public static String suggest(String typed, Collection<String> candidates) {
    return candidates.stream()
        .min(
            Comparator.comparingInt((String known) -> distance(typed, known))
                .thenComparing(known -> known))
        .map(nearest -> "; the nearest is " + nearest)
        .orElse("");
  }

  // A forgotten group, as in "maxRank" for "uplink.maxRank", counts as one edit.
  private static int distance(String typed, String known) {
    String lower = typed.toLowerCase(Locale.ROOT);
    String target = known.toLowerCase(Locale.ROOT);
    int whole = edits(lower, target);
    int dot = target.indexOf('.');
    return dot < 0 ? whole : Math.min(whole, 1 + distance(typed, known.substring(dot + 1)));
  }

  private static int edits(String from, String to) {
    int[] previous = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 0; i < from.length(); i++) {
      int[] current = new int[previous.length];
      current[0] = i + 1;
      for (int j = 0; j < to.length(); j++) {
        int change = previous[j] + (from.charAt(i) == to.charAt(j) ? 0 : 1);
        current[j + 1] = Math.min(change, Math.min(previous[j + 1], current[j]) + 1);
      }
      previous = current;
    }
    return previous[to.length()];
  }
}

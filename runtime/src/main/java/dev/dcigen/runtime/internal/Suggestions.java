package dev.dcigen.runtime.internal;

import java.util.Locale;

/** Finds the name that a user probably meant. */
public final class Suggestions {
  private Suggestions() {}

  /** The candidate that needs the fewest edits, ignoring case; empty text where there is none. */
  public static String nearest(String name, Iterable<String> candidates) {
    String best = "";
    int fewest = Integer.MAX_VALUE;
    for (String candidate : candidates) {
      int edits = edits(name.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
      if (edits < fewest) {
        best = candidate;
        fewest = edits;
      }
    }
    return best;
  }

  // A forgotten prefix, such as a key's group, counts as one edit.
  private static int edits(String typed, String known) {
    int[] row = new int[known.length() + 1];
    for (int j = 1; j < row.length; j++) {
      row[j] = known.charAt(j - 1) == '.' ? 1 : row[j - 1] + 1;
    }
    for (int i = 1; i <= typed.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j < row.length; j++) {
        int replace = diagonal + (typed.charAt(i - 1) == known.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[known.length()];
  }
}

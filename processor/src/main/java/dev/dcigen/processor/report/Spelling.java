package dev.dcigen.processor.report;

import dev.dcigen.runtime.internal.Suggestions;
import java.util.Collection;
import java.util.TreeSet;

/** Suggests the name that a user probably meant. */
public final class Spelling {
  private Spelling() {}

  /** The end of a message that gives the candidate with the fewest edits, if there is any. */
  public static String suggest(String typed, Collection<String> candidates) {
    return candidates.isEmpty()
        ? ""
        : "; the nearest is " + Suggestions.nearest(typed, new TreeSet<>(candidates));
  }
}

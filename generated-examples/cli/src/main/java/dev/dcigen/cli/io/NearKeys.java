package dev.dcigen.cli.io;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells a misspelt key of a batch line from one of the user's own. */
final class NearKeys {
  /** These differ by one character from another key, and mean something else. */
  private static final Set<String> DISTINCT = Set.of("sizes", "part1", "part2", "part1Size");

  /** In a shorter key, another letter makes another word: {@code src}, {@code site}. */
  private static final int MIN_LENGTH_FOR_WRONG_LETTER = 5;

  /** In a shorter one, so does a further letter: {@code snr} is not meant for {@code sr}. */
  private static final int MIN_LENGTH_FOR_ADDED_LETTER = 3;

  private static final Pattern PUNCTUATION = Pattern.compile("[\\s_.-]");

  private NearKeys() {}

  /** Whether two keys differ in no more than case and punctuation. */
  static boolean haveSameLetters(String given, String known) {
    return mayBeNear(given, known) && letters(given).equals(letters(known));
  }

  /** Whether, apart from those, one letter is added, missing, wrong or swapped with the next. */
  static boolean areNear(String given, String known) {
    if (!mayBeNear(given, known) || DISTINCT.contains(given)) {
      return false;
    }
    String a = letters(given);
    String b = letters(known);
    if (b.length() < MIN_LENGTH_FOR_ADDED_LETTER) {
      return a.equals(b);
    }
    int start = 0;
    while (start < Math.min(a.length(), b.length()) && a.charAt(start) == b.charAt(start)) {
      start++;
    }
    int endA = a.length();
    int endB = b.length();
    while (Math.min(endA, endB) > start && a.charAt(endA - 1) == b.charAt(endB - 1)) {
      endA--;
      endB--;
    }
    int restA = endA - start;
    int restB = endB - start;
    if (restA != restB || restA == 0) {
      return restA + restB <= 1;
    }
    if (restA == 1) {
      return b.length() >= MIN_LENGTH_FOR_WRONG_LETTER;
    }
    return restA == 2
        && a.charAt(start) == b.charAt(start + 1)
        && a.charAt(start + 1) == b.charAt(start);
  }

  /** Saves a batch the closer look at nearly all pairs: a near key has the first or last letter. */
  private static boolean mayBeNear(String given, String known) {
    String key = given.strip();
    return key.regionMatches(true, 0, known, 0, 1)
        || key.regionMatches(true, key.length() - 1, known, known.length() - 1, 1);
  }

  private static String letters(String key) {
    return PUNCTUATION.matcher(key).replaceAll("").toLowerCase(Locale.ROOT);
  }
}

package dev.dcigen.nr.internal;

import java.util.Arrays;

/** Reduces a name to what all its spellings have in common. */
public final class Spellings {
  private Spellings() {}

  /** {@code MCSC} for {@code MCS-C} and {@code mcs_c_rnti}. */
  public static String ofRnti(String name) {
    String letters = letters(name);
    return letters.endsWith("RNTI") ? letters.substring(0, letters.length() - 4) : letters;
  }

  /** Whether a name has the letters of an RNTI type in any order, as {@code MSC-C} has. */
  public static boolean isShuffledRnti(String name, String type) {
    String letters = sorted(letters(name));
    return letters.equals(sorted(letters(type))) || letters.equals(sorted(letters(type) + "RNTI"));
  }

  private static String sorted(String letters) {
    char[] chars = letters.toCharArray();
    Arrays.sort(chars);
    return new String(chars);
  }

  /** {@code 10} for {@code 1_0} and {@code DCI format 1-0}. */
  public static String ofFormat(String name) {
    return letters(name).replace("DCI", "").replace("FORMAT", "");
  }

  private static String letters(String name) {
    StringBuilder letters = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (Character.isLetterOrDigit(c)) {
        letters.append(Character.toUpperCase(c));
      }
    }
    return letters.toString();
  }
}

package dev.dcigen.inspect.internal;

/** Wording that messages share. */
public final class Words {
  private static final int QUOTED_LENGTH = 60;

  private Words() {}

  /** A user's text in quotes, cut short where it is long. */
  public static String quote(Object value) {
    String text = value.toString();
    return "'"
        + (text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text)
        + "'";
  }

  /** The text without its full stop. */
  public static String unfinished(String text) {
    return text.endsWith(".") ? text.substring(0, text.length() - 1) : text;
  }

  /** Such as {@code 1 bit} or {@code 2 bits}. */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}

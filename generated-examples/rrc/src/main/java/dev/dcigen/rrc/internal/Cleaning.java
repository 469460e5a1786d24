package dev.dcigen.rrc.internal;

import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.regex.Pattern;

/** Removes what terminals and editors add to a line, and holds texts to their limits. */
public final class Cleaning {
  /** The most characters in a line. */
  public static final int MAX_LINE_LENGTH = 1 << 20;

  /** The most characters of a text that is read whole. Reading by line has no such limit. */
  private static final int MAX_LENGTH = 32 << 20;

  /** ANSI control sequences: as they are, and as cat -v, syslog and web pages show them. */
  private static final Pattern COLOUR =
      Pattern.compile("(?:\\e|\\^\\[|#033|\\u241b)\\[[0-9;?]{0,40}[A-Za-z]|\\e\\(B");

  private Cleaning() {}

  /** The line without colour codes and invisible characters, and with plain spaces. */
  public static String clean(String line) {
    if (isPlain(line)) {
      return line;
    }
    String text = COLOUR.matcher(line).replaceAll("");
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isSpaceChar(c)) {
        out.append(' ');
      } else if (c == 0x2011) { // The non-breaking hyphen.
        out.append('-');
      } else if (c == '\t' || !(c < ' ' || Character.getType(c) == Character.FORMAT)) {
        out.append(c);
      }
    }
    return out.toString();
  }

  /** Refuses a text that is too long to be read whole. */
  public static void checkLength(String name, long length) {
    if (length > MAX_LENGTH) {
      throw new DciException(
          Reason.UNSUPPORTED,
          name
              + " is larger than the limit of "
              + (MAX_LENGTH >> 20)
              + " MiB. Cut out the part that is needed.");
    }
  }

  /** Refuses a line that is too long. */
  public static void checkLineLength(String name, long line, int length) {
    if (length > MAX_LINE_LENGTH) {
      throw new DciException(
          Reason.UNSUPPORTED,
          name
              + ":"
              + line
              + ": the line is longer than the limit of "
              + MAX_LINE_LENGTH
              + " characters.");
    }
  }

  private static boolean isPlain(String line) {
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c < ' ' || c > '~' || c == '^' || c == '#') {
        return false;
      }
    }
    return true;
  }
}

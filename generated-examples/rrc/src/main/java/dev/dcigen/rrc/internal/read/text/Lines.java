package dev.dcigen.rrc.internal.read.text;

import dev.dcigen.rrc.internal.Cleaning;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A cursor over the clean lines of a dump, without the time stamps that a logger put on each. */
public final class Lines {
  /** The deepest nesting of values. NR RRC inside LTE RRC inside X2AP stays below 100. */
  public static final int MAX_DEPTH = 200;

  /** The most values in one message. A large RRCReconfiguration has some ten thousand. */
  static final int MAX_VALUES = 500_000;

  /** The most characters in one message of JSON or XER, without its indentation. */
  static final int MAX_MESSAGE_LENGTH = 8 << 20;

  /** The service name of docker compose, then a date, a time and the unit of journalctl. */
  private static final Pattern PREFIX =
      Pattern.compile(
          "(?:[\\w.-]{1,60} {1,40}\\| ?)?"
              + "(?:\\[?(?:\\d{4}[-/]\\d\\d[-/]\\d\\d[T ]|\\p{L}{3,5}\\.? {1,2}\\d\\d? )?"
              + "\\d\\d:\\d\\d:\\d\\d(?:[.,]\\d{1,9})?(?:Z|[+-]\\d\\d:?\\d\\d)?\\]?"
              + "(?: \\S{1,64} \\S{1,64}\\[\\d{1,9}\\]:)?(?= |\\t|$))?");

  public final String file;
  private final String text;
  private final Matcher prefix = PREFIX.matcher("");
  private int next;
  private int number;
  private String line = "";
  private int column;
  private boolean ended;
  private int values;
  private boolean pastLimit;

  public Lines(String file, String text) {
    this.file = file;
    this.text = text;
    advance();
  }

  public boolean ended() {
    return ended;
  }

  public int number() {
    return number;
  }

  /** The whole current line. */
  public String line() {
    return line;
  }

  /** How much of the current line has been read. */
  public int column() {
    return column;
  }

  public void moveTo(int newColumn) {
    column = newColumn;
  }

  public void advance() {
    column = 0;
    if (next >= text.length()) {
      ended = true;
      line = "";
      return;
    }
    int end = endOfLine(next);
    number++;
    pastLimit |= end - next > Cleaning.MAX_LINE_LENGTH;
    Cleaning.checkLineLength(file, number, end - next);
    line = lineAt(next, end);
    next = afterLine(end);
  }

  /** Goes on to a line that must follow, as the message from this line is still open. */
  public void advanceWithin(int start) {
    advance();
    if (ended) {
      throw cutOff(start, number, "the text stops before its closing brace");
    }
  }

  /** The next line that is not blank, or an empty one. */
  public String peek() {
    for (int start = next; start < text.length(); ) {
      int end = endOfLine(start);
      String ahead = lineAt(start, Math.min(end, start + 4096));
      if (!ahead.isBlank()) {
        return ahead;
      }
      start = afterLine(end);
    }
    return "";
  }

  public void startMessage() {
    values = 0;
  }

  /** Counts one more value of the message against the limits. */
  public void count(int depth, int atLine) {
    if (depth > MAX_DEPTH) {
      throw limit(atLine, "values are nested deeper than the limit of " + MAX_DEPTH + ".");
    }
    if (++values > MAX_VALUES) {
      throw limit(atLine, "the message has more values than the limit of " + MAX_VALUES + ".");
    }
  }

  public void checkMessageLength(int length) {
    if (length > MAX_MESSAGE_LENGTH) {
      throw limit(
          number,
          "the message is larger than the limit of " + (MAX_MESSAGE_LENGTH >> 20) + " MiB.");
    }
  }

  public DciException refusal(int atLine, String sentence) {
    return new DciException(Reason.MALFORMED, file + ":" + atLine + ": " + sentence);
  }

  public DciException unsupported(int atLine, String sentence) {
    return new DciException(Reason.UNSUPPORTED, file + ":" + atLine + ": " + sentence);
  }

  public DciException unexpected(int start, int atLine, String token, String expected) {
    String found = token.length() > 40 ? token.substring(0, 40) + "..." : token;
    return cutOff(start, atLine, "\"" + found + "\" stands where " + expected + " belongs");
  }

  public DciException cutOff(int start, int atLine, String detail) {
    return refusal(
        atLine,
        "the message that starts on line " + start + " is cut off or damaged: " + detail + ".");
  }

  /** Whether a refusal was for a limit, which no message may be passed over for. */
  public boolean pastLimit() {
    return pastLimit;
  }

  private DciException limit(int atLine, String sentence) {
    pastLimit = true;
    return unsupported(atLine, sentence);
  }

  private String lineAt(int start, int end) {
    String clean = Cleaning.clean(text.substring(start, end));
    boolean indented = clean.isEmpty() || clean.charAt(0) == ' ';
    return !indented && prefix.reset(clean).lookingAt() ? clean.substring(prefix.end()) : clean;
  }

  private int endOfLine(int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    return end;
  }

  private int afterLine(int end) {
    return text.startsWith("\r\n", end) ? end + 2 : end + 1;
  }
}

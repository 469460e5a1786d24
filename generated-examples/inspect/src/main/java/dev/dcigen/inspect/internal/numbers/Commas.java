package dev.dcigen.inspect.internal.numbers;

import dev.dcigen.inspect.internal.Words;
import dev.dcigen.runtime.DciException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells decimal commas, which would double the values, from those that separate. */
final class Commas {
  private static final Pattern MAYBE_DECIMAL =
      Pattern.compile("(?<![0-9])-?[0-9]++,[0-9]++(?![.])");

  /** No program writes a whole number with a 0 in front, or two in one pair of quotes. */
  private static final Pattern SURELY_DECIMAL =
      Pattern.compile("[0-9],0[0-9]++(?![.])|\"[-+]?[0-9]++,[0-9][^\",]*+\"");

  private static final Pattern OTHER_SEPARATOR = Pattern.compile("[0-9],?\\s++[-+]?[0-9]");
  private static final Pattern SEMICOLON = Pattern.compile("[0-9]\\s*+;\\s*+[-+]?[0-9]");
  private static final Pattern ONE_NUMBER =
      Pattern.compile("(?i)[-+]?(inf|[0-9]++(,[0-9]++)?(e[-+]?[0-9]++)?)[;\\s]*+");

  private @Nullable DciException ifColumn;
  private boolean column = true;
  private int lines;

  /** Refuses a line whose commas cannot all be separators. In brackets a semicolon ends a row. */
  void check(String place, String line, boolean inBrackets) {
    lines++;
    column &= ONE_NUMBER.matcher(line).matches();
    Matcher comma = MAYBE_DECIMAL.matcher(line);
    if (!comma.find()) {
      return;
    }
    if (SURELY_DECIMAL.matcher(line).find()
        || OTHER_SEPARATOR.matcher(line).find()
        || (!inBrackets && SEMICOLON.matcher(line).find())) {
      throw refusal(place, comma.group());
    }
    if (ifColumn == null) {
      ifColumn = refusal(place, comma.group());
    }
  }

  /** Refuses a text in which every line may be one number with a decimal comma. */
  void checkColumn() {
    if (column && lines > 1 && ifColumn != null) {
      throw ifColumn;
    }
  }

  private static DciException refusal(String place, String number) {
    return Faults.malformed(
        place,
        Words.quote(number)
            + " seems to have a decimal comma; write decimal points, and one kind of separator");
  }
}

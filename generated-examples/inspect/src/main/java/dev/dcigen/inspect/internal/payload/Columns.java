package dev.dcigen.inspect.internal.payload;

import dev.dcigen.inspect.internal.Words;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells a sheet's row, with an index or a time before the payload, from a list of bytes. */
final class Columns {
  private static final Pattern SEPARATOR = Pattern.compile("[,;\t]");
  private static final Pattern INDEX_OR_TIME =
      Pattern.compile("\"?(?:[0-9][0-9:./TZ+-]*|[0-9]+[./-][0-9./-]+ [0-9:.Z+-]+)\"?");
  private static final Pattern INDEX = Pattern.compile("[0-9]+");
  private static final Pattern DECIMAL_BYTE = Pattern.compile("-?[0-9]{1,3}");

  /** Bits in more cells than this are a payload's fields. */
  private static final int MAX_CELLS_AROUND_BITS = 3;

  private Columns() {}

  /** Refuses a text whose first cell is a number or a time of another kind than the others. */
  static void refuseRow(String text, boolean decimal) {
    List<String> cells = cells(text);
    if (cells.size() < 2 || !INDEX_OR_TIME.matcher(cells.get(0)).matches()) {
      return;
    }
    boolean list =
        decimal
            ? cells.stream().allMatch(cell -> DECIMAL_BYTE.matcher(cell).matches())
            : isListOfHexOrBits(cells);
    if (!list) {
      throw new DciException(
          Reason.AMBIGUOUS,
          "the payload "
              + Words.quote(text)
              + " looks like a row of several columns, where "
              + Words.quote(cells.get(0))
              + " is an index or a time; give only the payload's column, or write one payload"
              + " without separators");
    }
  }

  private static boolean isListOfHexOrBits(List<String> cells) {
    List<Integer> widths = cells.stream().map(cell -> Digits.withoutPrefix(cell).length()).toList();
    if (widths.stream().allMatch(width -> width <= 2)) {
      return true;
    }
    if (cells.size() > MAX_CELLS_AROUND_BITS && cells.stream().allMatch(Digits::isBits)) {
      return true;
    }
    int word = widths.get(0);
    int last = widths.size() - 1;
    return widths.subList(0, last).stream().allMatch(width -> width == word)
        && widths.get(last) <= word;
  }

  /**
   * The first number of hex in groups, where it may be an index or an offset all the same.
   *
   * @param size the bits that a last column would have to show, to be a payload by itself
   */
  static Optional<String> doubtfulStart(String text, int size) {
    List<String> tokens = Digits.split(text);
    if (tokens.size() < 2 || !INDEX.matcher(tokens.get(0)).matches()) {
      return Optional.empty();
    }
    int first = tokens.get(0).length();
    List<String> rest = tokens.stream().skip(1).map(Digits::withoutPrefix).toList();
    boolean bytesFollow = rest.stream().allMatch(token -> token.length() <= 2);
    boolean doubtful;
    if (bytesFollow) {
      boolean padded = rest.stream().anyMatch(token -> token.matches("0."));
      doubtful = first > 2 || (first == 1 && padded);
    } else {
      int second = rest.get(0).length();
      doubtful = first < second || (cells(text).size() > 1 && 4 * second >= size);
    }
    return doubtful ? Optional.of(tokens.get(0)) : Optional.empty();
  }

  private static List<String> cells(String text) {
    return Arrays.stream(SEPARATOR.split(Digits.unbracketed(text)))
        .map(String::strip)
        .filter(cell -> !cell.isEmpty())
        .toList();
  }
}

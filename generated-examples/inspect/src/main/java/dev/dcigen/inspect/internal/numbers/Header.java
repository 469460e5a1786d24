package dev.dcigen.inspect.internal.numbers;

import dev.dcigen.inspect.internal.Words;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What Octave's {@code save} and MATLAB's console say about an array before its values. */
final class Header {
  private static final Pattern OCTAVE =
      Pattern.compile("[#%] (name|type|rows|columns|ndims): (.++)");
  private static final Pattern NUMERIC_TYPE =
      Pattern.compile("(global )?(float |bool |u?int[0-9]++ )?(matrix|scalar)");
  private static final Pattern MATLAB =
      Pattern.compile(
          "([0-9]{1,7})[x\u00d7]([0-9]{1,7}) \\w++ (row vector|column vector|matrix|array)");
  private static final Pattern DIMENSIONS = Pattern.compile("([0-9]{1,7}) ++([0-9]{1,7})");

  private boolean named;
  private boolean dimensionsFollow;
  private boolean byColumns;
  private int rows = -1;
  private int columns = -1;

  /** Takes the line if it is part of a header. */
  boolean take(String place, String line) {
    if (dimensionsFollow) {
      dimensionsFollow = false;
      byColumns = true;
      if (!takeShape(DIMENSIONS.matcher(line))) {
        throw Faults.tooManyDimensions(place);
      }
      return true;
    }
    Matcher entry = OCTAVE.matcher(line);
    if (entry.matches()) {
      takeEntry(place, entry.group(1), entry.group(2));
      return true;
    }
    return takeShape(MATLAB.matcher(line));
  }

  /** How many values there should be. */
  OptionalLong count() {
    return rows < 0 || columns < 0 ? OptionalLong.empty() : OptionalLong.of((long) rows * columns);
  }

  /** Whether the values follow one on a line, column by column, as Octave saves integers. */
  boolean isByColumns() {
    return byColumns;
  }

  int rows() {
    return rows;
  }

  private boolean takeShape(Matcher shape) {
    if (!shape.matches()) {
      return false;
    }
    rows = Integer.parseInt(shape.group(1));
    columns = Integer.parseInt(shape.group(2));
    return true;
  }

  private void takeEntry(String place, String key, String value) {
    switch (key) {
      case "name" -> name(place);
      case "type" -> checkType(place, value);
      case "rows" -> rows = length(value);
      case "columns" -> columns = length(value);
      default -> dimensionsFollow = true;
    }
  }

  private void name(String place) {
    if (named) {
      throw Faults.secondVariable(place);
    }
    named = true;
  }

  /** A user's own comment may start with the same word, and says nothing. */
  private static int length(String value) {
    return value.matches("[0-9]{1,7}") ? Integer.parseInt(value) : -1;
  }

  private void checkType(String place, String type) {
    if (type.contains("complex")) {
      throw Faults.complex(place);
    }
    if (named && !NUMERIC_TYPE.matcher(type).matches()) {
      throw Faults.unsupported(
          place, "the variable is of type " + Words.quote(type) + "; save a plain vector");
    }
  }
}

package dev.dcigen.inspect.internal.numbers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Collects the numbers of a text, and where each row starts. */
final class Rows {
  private record Row(String place, int length) {}

  private final List<Row> rows = new ArrayList<>();
  private double[] values = new double[128];
  private int count;
  private int rowStart;
  private String rowPlace = "";

  void add(String place, double value) {
    if (count == Grid.MAX_VALUES) {
      throw Faults.tooMany(place);
    }
    if (count == values.length) {
      values = Arrays.copyOf(values, 2 * count);
    }
    if (count == rowStart) {
      rowPlace = place;
    }
    values[count++] = value;
  }

  void endRow() {
    if (count > rowStart) {
      rows.add(new Row(rowPlace, count - rowStart));
      rowStart = count;
    }
  }

  int count() {
    return count;
  }

  int rowCount() {
    return rows.size();
  }

  double[] values() {
    return Arrays.copyOf(values, count);
  }

  /** Where the second row starts, or else the only one. */
  String place() {
    return rows.get(Math.min(1, rows.size() - 1)).place();
  }

  /** How many rows at the start have the length of the first. */
  int evenRows() {
    int even = 1;
    while (even < rows.size() && rows.get(even).length() == rows.get(0).length()) {
      even++;
    }
    return even;
  }

  /** Whether only the last row is shorter, as where a loop breaks the line after so many values. */
  boolean isWrapped() {
    int last = rows.size() - 1;
    return evenRows() == last && rows.get(last).length() < rows.get(0).length();
  }

  /** Where the first row of another length starts. */
  String unevenPlace() {
    return rows.get(evenRows()).place();
  }
}

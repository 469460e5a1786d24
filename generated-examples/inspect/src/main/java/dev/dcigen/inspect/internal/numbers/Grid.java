package dev.dcigen.inspect.internal.numbers;

import java.util.List;

/** The numbers of a file, row by row. None is NaN. */
public final class Grid {
  /** The most numbers in a file. */
  static final int MAX_VALUES = 1 << 20;

  private final double[] values;
  private final int rows;
  private final String place;
  private final List<String> warnings;

  /** {@code place} names the file, and in a text the line where a second row starts. */
  Grid(double[] values, int rows, String place, List<String> warnings) {
    this.values = values;
    this.rows = rows;
    this.place = place;
    this.warnings = List.copyOf(warnings);
  }

  /** From values that are stored column by column. */
  static Grid ofColumns(double[] values, int rows, String place, List<String> warnings) {
    return new Grid(transposed(values, values.length / rows), rows, place, warnings);
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return values.length / rows;
  }

  public boolean isMatrix() {
    return rows > 1 && columns() > 1;
  }

  public double[] byRows() {
    return values.clone();
  }

  public double[] byColumns() {
    return transposed(values, rows);
  }

  public String place() {
    return place;
  }

  public List<String> warnings() {
    return warnings;
  }

  private static double[] transposed(double[] values, int rows) {
    int columns = values.length / rows;
    double[] result = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      result[i % columns * rows + i / columns] = values[i];
    }
    return result;
  }
}

package dev.dcigen.inspect.soft;

/** The order in which a matrix holds the soft bits of one block. */
public enum MatrixOrder {
  /** Row by row, as NumPy's {@code ravel()}. */
  ROWS,
  /** Column by column, as MATLAB's {@code x(:)}. */
  COLUMNS
}

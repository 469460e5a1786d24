package dev.dcigen.runtime;

import dev.dcigen.runtime.internal.layout.Piece;
import java.util.Collections;
import java.util.Map;

/** The bits that a row, or one element of a repeated row, has in a {@link Layout}. */
public final class Slot {
  final Row row;
  final int i;
  final int j;
  private final Map<String, String> keys;

  final int offset;
  final int width;

  Slot(Row row, Piece piece) {
    this.row = row;
    this.i = piece.i();
    this.j = piece.j();
    this.offset = piece.offset();
    this.width = piece.width();
    this.keys = piece.keys();
  }

  /** The row. */
  public Row row() {
    return row;
  }

  /** The row's name, with the element's index where it repeats: {@code subbandCqi[3]}. */
  public String name() {
    return row.elementName(i, j);
  }

  /** The position of the first bit, counted from 0. */
  public int offset() {
    return offset;
  }

  /** The number of bits: 0 where the row is absent. */
  public int width() {
    return width;
  }

  /** The configuration keys that were read to find the width, with their values. */
  public Map<String, String> keys() {
    return Collections.unmodifiableMap(keys);
  }

  @Override
  public String toString() {
    return name() + "@" + offset + "+" + width;
  }
}

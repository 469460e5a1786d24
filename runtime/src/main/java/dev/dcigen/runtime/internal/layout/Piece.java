package dev.dcigen.runtime.internal.layout;

import java.util.List;
import java.util.Map;

/**
 * The bits of a row, or of one of its elements.
 *
 * @param keys the configuration keys that were read for its width, with their values
 */
public record Piece(RowFacts row, int i, int j, int offset, int width, Map<String, String> keys) {
  /** The row's name with the element's indices. */
  public String name() {
    return RowFacts.elementName(row.name(), row.dimensions(), i, j);
  }

  /** The position after the last bit. */
  public int end() {
    return offset + width;
  }

  Piece moved(int newOffset, int newWidth) {
    return new Piece(row, i, j, newOffset, newWidth, keys);
  }

  private record Place(int row, int i, int j, int offset, int width) {}

  /** Equal for two lists of a variant's pieces that are the same bits, whichever keys they read. */
  static Object bitsOf(String variant, List<Piece> pieces) {
    return List.of(
        variant,
        pieces.stream().map(p -> new Place(p.row.index(), p.i, p.j, p.offset, p.width)).toList());
  }
}

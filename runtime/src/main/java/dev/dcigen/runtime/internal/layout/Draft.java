package dev.dcigen.runtime.internal.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The rows that a table's rules give in one or more cases, before padding or truncation.
 *
 * @param variant empty in a table without variants
 * @param refusal the error of the requirement that failed after these rows, if any
 */
public record Draft(String variant, List<Piece> pieces, @Nullable String refusal) {
  /** Where the rows end, leaving out one that only takes spare room. */
  int informationBits() {
    int end = 0;
    for (Piece piece : pieces) {
      if (piece.row().sizing() != RowFacts.Sizing.IF_ROOM && piece.width() > 0) {
        end = Math.max(end, piece.end());
      }
    }
    return end;
  }

  /** The width of the row that only takes spare room, or 0. */
  int roomNeeded() {
    Piece last = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
    return last != null && last.row().sizing() == RowFacts.Sizing.IF_ROOM ? last.width() : 0;
  }

  /** Pads or truncates rows that follow one another (TS 38.212, 7.3.1.0, step 0). */
  List<Piece> fittedTo(int size) {
    int needed = informationBits() + roomNeeded();
    int spare = size - needed;
    List<Piece> fitted = new ArrayList<>();
    int offset = 0;
    for (Piece piece : pieces) {
      RowFacts.Sizing adjusts = spare >= 0 ? RowFacts.Sizing.PADDING : RowFacts.Sizing.TRUNCATABLE;
      int width = piece.width();
      if (piece.row().sizing() == adjusts && width + spare >= 0) {
        width += spare;
        spare = 0;
      }
      fitted.add(piece.moved(offset, width));
      offset += width;
    }
    if (spare != 0) {
      throw NoLayout.tooShort(needed, size);
    }
    return fitted;
  }

  /** Sorts positioned rows, and gives the bits between them to the row for other bits. */
  List<Piece> withGaps(int size, RowFacts otherBits) {
    List<Piece> sorted = new ArrayList<>(pieces);
    sorted.sort(Comparator.comparingInt(Piece::offset));
    List<Piece> filled = new ArrayList<>();
    String previous = "";
    int end = 0;
    int gaps = 0;
    for (Piece piece : sorted) {
      if (piece.width() > 0) {
        String range = piece.name() + " (bits " + piece.offset() + " to " + (piece.end() - 1) + ")";
        if (piece.offset() < end) {
          throw new NoLayout(NoLayout.Obstacle.POSITION, range + " overlaps " + previous);
        }
        if (piece.end() > size) {
          throw new NoLayout(
              NoLayout.Obstacle.SIZE,
              range + " runs past the size of " + size,
              "the fields need " + informationBits() + " bits");
        }
        if (piece.offset() > end) {
          filled.add(new Piece(otherBits, gaps++, 0, end, piece.offset() - end, Map.of()));
        }
        previous = range;
        end = piece.end();
      }
      filled.add(piece);
    }
    if (end < size) {
      filled.add(new Piece(otherBits, gaps, 0, end, size - end, Map.of()));
    }
    return filled;
  }
}

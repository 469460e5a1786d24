package dev.dcigen.processor.plan;

import dev.dcigen.processor.model.RowKind;
import dev.dcigen.processor.model.RowModel;
import dev.dcigen.processor.model.TableModel;
import dev.dcigen.processor.model.Type;
import dev.dcigen.processor.model.VariantModel;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How a bound codec keeps a short table in {@code long}s. Neighbouring rows that never pass 64 bits
 * together form a segment, so that each field is one shift and one mask away.
 *
 * @param segments for each variant, or for empty text without variants, with the common rows
 */
public record Packing(Map<String, List<Segment>> segments) {
  /** The longest payload that three {@code long}s hold. */
  public static final int MAX_SIZE = 192;

  /** Rows that are loaded as one {@code long}, the first at the top. */
  public record Segment(int index, List<Placement> rows) {}

  /**
   * Where a row lies in its segment.
   *
   * @param anchor the row at whose position, known only after binding, {@code distance} starts;
   *     null for the top of the segment. A row of variable width is its own anchor.
   */
  public record Placement(RowModel row, int segment, @Nullable RowModel anchor, int distance) {
    /** Whether the width is a literal. */
    public boolean isFixed() {
      return row.widths().isFixed();
    }

    /** The largest width. */
    public int width() {
      return (int) row.widths().max();
    }
  }

  /** The packing, or nothing for a table that needs a position for each element or is too long. */
  public static Optional<Packing> of(TableModel table) {
    if (table.positioned()
        || table.input() != null
        || table.maxSize() > MAX_SIZE
        || table.rows().stream()
            .anyMatch(
                row ->
                    row.kind() != RowKind.PADDING
                        && (!row.indices().isEmpty() || row.type() == Type.Simple.BITS))) {
      return Optional.empty();
    }
    Map<String, List<Segment>> segments = new LinkedHashMap<>();
    for (String variant :
        table.variants().isEmpty()
            ? List.of("")
            : table.variants().stream().map(VariantModel::name).toList()) {
      List<RowModel> rows =
          table.rows().stream()
              .filter(row -> row.variant().isEmpty() || row.variant().equals(variant))
              .toList();
      if (rows.stream().mapToLong(row -> row.widths().max()).sum() > MAX_SIZE) {
        return Optional.empty();
      }
      segments.put(variant, split(rows));
    }
    return Optional.of(new Packing(segments));
  }

  private static List<Segment> split(List<RowModel> rows) {
    List<Segment> segments = new ArrayList<>();
    List<Placement> current = new ArrayList<>();
    int used = 0;
    Placement previous = null;
    for (RowModel row : rows) {
      int width = (int) row.widths().max();
      if (row.kind() == RowKind.PADDING) {
        // Padding has no bound, so whatever follows starts a segment.
        used = 64;
      } else if (width > 0) {
        if (used + width > 64) {
          segments.add(new Segment(segments.size(), List.copyOf(current)));
          current.clear();
          used = 0;
          previous = null;
        }
        if (!row.widths().isFixed() || (previous != null && !previous.isFixed())) {
          previous = new Placement(row, segments.size(), row, 0);
        } else if (previous == null) {
          previous = new Placement(row, segments.size(), null, 0);
        } else {
          previous =
              new Placement(
                  row, segments.size(), previous.anchor(), previous.distance() + previous.width());
        }
        current.add(previous);
        used += width;
      }
    }
    segments.add(new Segment(segments.size(), List.copyOf(current)));
    return List.copyOf(segments);
  }

  /** The most segments that a variant has. */
  public int segmentCount() {
    return segments.values().stream().mapToInt(List::size).max().orElseThrow();
  }

  /** The placement of each row that can have bits, by the row's index. */
  public Map<Integer, Placement> placements() {
    Map<Integer, Placement> placements = new TreeMap<>();
    segments
        .values()
        .forEach(
            list ->
                list.forEach(
                    segment ->
                        segment.rows().forEach(row -> placements.put(row.row().index(), row))));
    return placements;
  }
}

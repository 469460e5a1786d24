package dev.dcigen.runtime;

import dev.dcigen.runtime.internal.layout.Case;
import dev.dcigen.runtime.internal.layout.Piece;
import dev.dcigen.runtime.internal.layout.Plan;
import dev.dcigen.runtime.internal.layout.Values;
import dev.dcigen.runtime.internal.layout.Walk;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Where each row lies in a payload. A codec has several layouts where a field's value chooses a
 * variant or decides a width.
 */
public final class Layout {
  private static final int[] NO_PLACES = {};
  private static final int[] ABSENT = {0};

  private static final Slot[][] NONE = {};

  final List<Slot> slots;
  // For readers: offset << 8 | width, by row and first index, or -1 where there is no such number.
  final int[][] places;
  final List<Slot> constants = new ArrayList<>();

  final @Nullable String variant;
  private final Table<?> table;
  private final Supplier<List<Case>> cases;
  private final int size;
  private final int informationBits;

  // By row id and the two indices.
  private final Slot[][][] index;
  // Made when first needed, as few layouts are ever asked by name.
  private volatile @Nullable Map<String, Slot> byName;

  Layout(Table<?> table, Plan.Arrangement arrangement, int size, Supplier<List<Case>> cases) {
    this.table = table;
    this.slots =
        arrangement.pieces().stream()
            .map(piece -> new Slot(table.rows.get(piece.row().index()), piece))
            .toList();
    this.variant = arrangement.variant().isEmpty() ? null : arrangement.variant();
    this.cases = cases;
    this.size = size;
    this.informationBits = arrangement.informationBits();
    this.index = new Slot[table.rows.size()][][];
    Arrays.fill(index, NONE);
    // Backwards, so that each array is seldom made twice.
    for (int k = slots.size() - 1; k >= 0; k--) {
      Slot slot = slots.get(k);
      if (slot.row.kind() == Row.Kind.CONSTANT && slot.width > 0) {
        constants.add(0, slot);
      }
      int id = slot.row.id;
      if (index[id].length <= slot.i) {
        index[id] = Arrays.copyOf(index[id], slot.i + 1);
      }
      if (index[id][slot.i] == null) {
        index[id][slot.i] = new Slot[slot.j + 1];
      } else if (index[id][slot.i].length <= slot.j) {
        index[id][slot.i] = Arrays.copyOf(index[id][slot.i], slot.j + 1);
      }
      index[id][slot.i][slot.j] = slot;
    }
    this.places = new int[index.length][];
    for (int row = 0; row < index.length; row++) {
      if (index[row].length == 0) {
        places[row] = table.rows.get(row).dimensions == 0 ? ABSENT : NO_PLACES;
        continue;
      }
      places[row] = new int[index[row].length];
      for (int i = 0; i < places[row].length; i++) {
        Slot slot = slot(row, i, 0);
        places[row][i] = slot == null || slot.width > 64 ? -1 : slot.offset << 8 | slot.width;
      }
    }
  }

  /** The payload size in bits. */
  public int size() {
    return size;
  }

  /** The number of bits before padding or truncation. */
  public int informationBits() {
    return informationBits;
  }

  /** The variant, in a table that has variants. */
  public Optional<String> variant() {
    return Optional.ofNullable(variant);
  }

  /** The slots in the order of their bits, with those of no width. */
  public List<Slot> slots() {
    return slots;
  }

  /** The slot with this name, such as {@code mcs} or {@code subbandCqi[3]}. */
  public Optional<Slot> slot(String name) {
    Map<String, Slot> known = byName;
    if (known == null) {
      known = new HashMap<>();
      for (Slot slot : slots) {
        known.putIfAbsent(slot.name(), slot);
      }
      byName = known;
    }
    return Optional.ofNullable(known.get(name));
  }

  /**
   * Each combination of width-deciding field values that leads to this layout. Where there are more
   * than 4096, it is the lowest combination of each of the {@link #conditions}.
   */
  public List<Map<String, Long>> cases() {
    return LayoutCases.combinations(valuesOfFields());
  }

  /**
   * The same as ranges, however wide the fields are. A payload has this layout where it meets one
   * of the maps, which give each field's values as in {@code 0,4-7}.
   */
  public List<Map<String, String>> conditions() {
    List<Map<String, String>> conditions = new ArrayList<>();
    for (Map<String, Values> fields : valuesOfFields()) {
      Map<String, String> texts = new LinkedHashMap<>();
      fields.forEach((field, values) -> texts.put(field, values.toString()));
      conditions.add(Collections.unmodifiableMap(texts));
    }
    return Collections.unmodifiableList(conditions);
  }

  List<Map<String, Values>> valuesOfFields() {
    return LayoutCases.conditions(table, cases.get());
  }

  /** For generated code: the position of a plain row, or 0 where the layout lacks it. */
  public int offsetOf(int row) {
    Slot slot = slot(row, 0, 0);
    return slot == null ? 0 : slot.offset;
  }

  /** For generated code: the width of a plain row, or 0 where the layout lacks it. */
  public int widthOf(int row) {
    Slot slot = slot(row, 0, 0);
    return slot == null ? 0 : slot.width;
  }

  @Nullable Slot slot(int row, int i, int j) {
    return j >= 0 && j < count(row, i) ? index[row][i][j] : null;
  }

  /** A walk on which each field has its value in a payload of this layout. */
  Walk walk(long[] words) {
    List<Piece> pieces = new ArrayList<>();
    for (Slot slot : slots) {
      pieces.add(new Piece(slot.row.facts(), slot.i, slot.j, slot.offset, slot.width, Map.of()));
    }
    return Walk.through(variant == null ? "" : variant, pieces, words);
  }

  int count(int row) {
    return index[row].length;
  }

  int count(int row, int i) {
    return i >= 0 && i < index[row].length && index[row][i] != null ? index[row][i].length : 0;
  }

  /** Layouts are equal where the same names have the same bits. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Layout && toString().equals(other.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  @Override
  public String toString() {

    return (variant == null ? "" : variant) + slots;
  }
}

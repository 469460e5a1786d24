package dev.dcigen.runtime;

import dev.dcigen.runtime.internal.Words;
import dev.dcigen.runtime.internal.layout.Walk;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Collects field values, in any order, for an immutable message. A field that is not set is 0.
 * Values are checked by {@link #build}, since one field may decide another's width.
 *
 * @param <M> the message
 */
public class MessageBuilder<M extends Message> {
  private static final long[] NO_NUMBERS = {};
  private static final long[][] NO_ELEMENTS = {};

  Codec<M> codec;
  private final Table<?> table;

  // By row id and the two indices. For a bit string, its place in the list, counted from 1.
  private final long[][][] numbers;
  private final List<BitString> bitStrings = new ArrayList<>();
  private @Nullable String variant;
  // The variant of a copied message, until the caller sets the field that marks variants.
  private @Nullable String copiedVariant;

  /** For generated code. */
  protected MessageBuilder(Codec<M> codec) {
    this.codec = codec;
    this.table = codec.table;
    this.numbers = new long[table.rows.size()][][];
    Arrays.fill(numbers, NO_ELEMENTS);
  }

  /**
   * Sets a field by name. The value is a number or its text (decimal, {@code 0x}, {@code 0b}), a
   * boolean, a constant of the row's enum or its name, a {@link BitString} or its text, a list for
   * a repeated row, or a map for a group.
   */
  public MessageBuilder<M> set(String name, Object value) {
    if (value instanceof Map<?, ?> group) {
      for (Map.Entry<?, ?> entry : group.entrySet()) {
        set(name + "." + entry.getKey(), entry.getValue());
      }
    } else if (value instanceof List<?> list) {
      for (int k = 0; k < list.size(); k++) {
        if (list.get(k) != null) {
          set(name + "[" + k + "]", list.get(k));
        }
      }
    } else {
      setElement(name, value);
    }
    return this;
  }

  private void setElement(String name, Object value) {
    String[] parts = name.replace("]", "").split("\\[", -1);
    Row row = table.named(parts[0]);
    int i = parts.length > 1 ? index(parts[1]) : 0;
    int j = parts.length > 2 ? index(parts[2]) : 0;
    if (!row.elementName(i, j).equals(name)) {
      throw new DciException(
          Reason.MALFORMED,
          name,
          table
              + ": cannot set "
              + name
              + "; "
              + row
              + " takes "
              + (row.dimensions == 0
                  ? "one value"
                  : "a list, or an index as in " + row.elementName(0, 0)));
    }
    if (row.bitString) {
      putBits(row.id, i, j, FieldValues.bits(value));
      return;
    }
    long number =
        FieldValues.number(table, row, name, row.bitmap ? bitmap(row, i, j, value) : value);
    if (row.kind() == Row.Kind.CONSTANT && row.variant == null && number != row.constant) {
      throw codec.wrongConstant(row, number);
    }
    put(row.id, i, j, number);
  }

  /** A number forgets its length, so that is checked at once: some layout must have it. */
  private BitString bitmap(Row row, int i, int j, Object value) {
    BitString bits = FieldValues.bits(value);
    int width = 0;
    for (Layout layout : codec.binding.layouts) {
      Slot slot = layout.slot(row.id, i, j);
      int own = slot == null ? 0 : slot.width;
      if (hasLength(bits, own)) {
        return bits;
      }
      width = Math.max(width, own);
    }
    throw wrongLength(row.elementName(i, j), bits, width);
  }

  private static boolean hasLength(BitString bits, int width) {
    return bits.length() == width || (width == 0 && bits.isZero());
  }

  private DciException wrongLength(String name, BitString bits, int width) {
    return new DciException(
        Reason.WRONG_LENGTH,
        name,
        table + ": " + name + " has " + bits.length() + " bits, but must have " + width);
  }

  private static int index(String text) {
    return text.matches("\\d{1,5}") ? Integer.parseInt(text) : 0;
  }

  /** Chooses a variant by name, and gives the field that marks it its value. */
  public MessageBuilder<M> variant(String name) {
    long mark = codec.markOf(name);
    if (table.variants.get(name) != null) {
      put(table.variantRow, 0, 0, mark);
    }
    variant = name;
    copiedVariant = null;
    return this;
  }

  /** For generated code: takes every value of a message, reserved bits and padding too. */
  protected final void copy(Object from) {
    if (!(from instanceof Fields message) || message.codec().table != table) {
      throw new DciException(
          Reason.MISMATCH, table + ": only what its own codecs decoded can be copied");
    }
    for (Slot slot : message.layout().slots) {
      if (slot.row.bitString) {
        BitString bits = BitString.slice(message.words(), slot.offset, slot.width);
        if (!bits.isZero()) {
          putBits(slot.row.id, slot.i, slot.j, bits);
        }
      } else if (slot.row.kind() != Row.Kind.CONSTANT) {
        put(slot.row.id, slot.i, slot.j, Words.get(message.words(), slot.offset, slot.width));
      }
    }
    String kept = message.layout().variant;
    if (kept != null) {
      // A mark of all ones is another number where the field has another width.
      variant(kept);
      variant = null;
      copiedVariant = kept;
    }
  }

  /** For generated code: sets a number. */
  protected final void put(int row, int i, int j, long value) {
    long[][] outer = numbers[row];
    if (i < 0 || j < 0 || i >= Walk.MAX_SIZE || j >= Walk.MAX_SIZE) {
      throw new DciException(
          Reason.OUT_OF_RANGE, table + " has no " + table.rows.get(row).elementName(i, j));
    }
    if (i >= outer.length) {
      numbers[row] = Arrays.copyOf(outer, 2 * i + 1);
      Arrays.fill(numbers[row], outer.length, 2 * i + 1, NO_NUMBERS);
      outer = numbers[row];
    }
    if (j >= outer[i].length) {
      outer[i] = Arrays.copyOf(outer[i], 2 * j + 1);
    }
    outer[i][j] = value;
    if (row == table.variantRow) {
      copiedVariant = null;
    }
  }

  /** For generated code: sets a bit string. */
  protected final void putBits(int row, int i, int j, BitString value) {
    Objects.requireNonNull(value);
    int place = (int) stored(row, i, j);
    if (place == 0) {
      put(row, i, j, bitStrings.size() + 1L);
      bitStrings.add(value);
    } else {
      bitStrings.set(place - 1, value);
    }
  }

  private long stored(int row, int i, int j) {
    long[][] outer = numbers[row];
    return i >= 0 && i < outer.length && j >= 0 && j < outer[i].length ? outer[i][j] : 0;
  }

  /**
   * Encodes the message.
   *
   * @throws DciException if a value does not fit its field, or an absent field is not 0
   */
  public final M build() {
    Layout layout = codec.layoutOf(this);
    long[] words = Words.allocate(codec.size());
    write(layout, words);
    return codec.message(new BitString(words, codec.size()), layout);
  }

  final void clear() {
    for (long[][] outer : numbers) {
      for (long[] inner : outer) {
        Arrays.fill(inner, 0);
      }
    }
    bitStrings.clear();
    variant = null;
  }

  /** Finds the layout, and refuses values that have no place in it. */
  final int choose() {
    int index = follow(codec.binding.root, 0);
    Layout layout = codec.binding.layouts.get(index);
    String wanted = variant != null ? variant : copiedVariant;
    if (wanted != null && !wanted.equals(layout.variant)) {
      throw new DciException(
          Reason.WRONG_VARIANT,
          table.rows.get(table.variantRow).name(),
          table
              + ": "
              + table.rows.get(table.variantRow)
              + " is "
              + stored(table.variantRow, 0, 0)
              + ", which makes this variant "
              + layout.variant
              + " and not "
              + wanted);
    }
    checkFit(layout);
    return index;
  }

  /** The index of the layout that the values lead to, where the choices' rows start at this id. */
  final int follow(Choice root, int firstRow) {
    Choice choice = root;
    while (choice.next != null) {
      int row = firstRow + choice.row;
      long value = stored(row, 0, 0);
      if (!Words.fits(value, choice.width)) {
        throw table.misfit(table.rows.get(row).name(), value, choice.width);
      }
      choice = choice.follow(value);
    }
    return choice.layout();
  }

  final void checkFit(Layout layout) {
    for (int row = 0; row < numbers.length; row++) {
      for (int i = 0; i < numbers[row].length; i++) {
        for (int j = 0; j < numbers[row][i].length; j++) {
          if (numbers[row][i][j] != 0) {
            check(table.rows.get(row), i, j, layout.slot(row, i, j));
          }
        }
      }
    }
  }

  private void check(Row row, int i, int j, @Nullable Slot slot) {
    long value = numbers[row.id][i][j];
    int width = slot == null ? 0 : slot.width;
    if (row.bitString) {
      BitString bits = bitStrings.get((int) value - 1);
      if (!hasLength(bits, width)) {
        throw wrongLength(row.elementName(i, j), bits, width);
      }
    } else if (!Words.fits(value, width)) {
      throw table.misfit(row.elementName(i, j), value, width);
    } else if (slot != null && slot.row.kind() == Row.Kind.CONSTANT && value != slot.row.constant) {
      throw codec.wrongConstant(slot.row, value);
    }
  }

  final void write(Layout layout, long[] words) {
    for (int k = 0; k < layout.slots.size(); k++) {
      Slot slot = layout.slots.get(k);
      write(slot.row, slot.i, slot.j, slot.offset, slot.width, words);
    }
  }

  final void write(Row row, int i, int j, int offset, int width, long[] words) {
    long value = row.kind() == Row.Kind.CONSTANT ? row.constant : stored(row.id, i, j);
    if (value == 0 || width == 0) {
      return;
    }
    if (row.bitString) {
      Words.copy(bitStrings.get((int) value - 1).words, 0, words, offset, width);
    } else {
      Words.put(words, offset, width, value);
    }
  }
}

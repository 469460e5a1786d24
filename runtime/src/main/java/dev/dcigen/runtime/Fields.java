package dev.dcigen.runtime;

import dev.dcigen.runtime.internal.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The fields of one payload, by name: what a {@link Message} and a {@link MessageReader} share. */
public abstract class Fields {
  Fields() {}

  abstract long[] words();

  /** The layout, for typed getters, which do not ask whether there is a payload. */
  abstract Layout currentLayout();

  /** The codec. */
  public abstract Codec<?> codec();

  /** The layout that the payload has. */
  public abstract Layout layout();

  /** The payload. */
  public abstract BitString toBits();

  /** Whether a field such as {@code tb2.mcs} or {@code subbandCqi[3]} has any bits. */
  public final boolean has(String name) {
    Slot slot = find(name);
    return slot != null && slot.width > 0;
  }

  /**
   * Whether a row has bits that are reserved in this payload: by its {@link Row#reservedWhen}, or
   * else by its kind. Testing a condition allocates.
   *
   * @throws ConfigException if the condition needs a key that is not set
   */
  public final boolean isReserved(String name) {
    Slot slot = find(name);
    if (slot == null || slot.width == 0) {
      return false;
    }
    return slot.row.reservedWhen == null
        ? slot.row.kind() == Row.Kind.RESERVED
        : codec().rules.reserves(slot.row, layout().walk(words()));
  }

  /** The unsigned value of a field of up to 64 bits: 0 where it is absent. */
  public final long get(String name) {
    Slot slot = find(name);
    if (slot != null && slot.width > 64) {
      throw new DciException(
          Reason.OUT_OF_RANGE,
          name,
          name + " has " + slot.width + " bits, too many for a number; use getBits");
    }
    return slot == null ? 0 : Words.get(words(), slot.offset, slot.width);
  }

  /** The bits of any field: none where it is absent. */
  public final BitString getBits(String name) {
    return bitsOf(find(name));
  }

  private @Nullable Slot find(String name) {
    int bracket = name.indexOf('[');
    String rowName = bracket < 0 ? name : name.substring(0, bracket);
    if (codec().table.isNewInBase(rowName)) {
      return null;
    }
    Row row = codec().table.named(rowName);
    if ((bracket < 0) != (row.dimensions == 0)) {
      throw new DciException(
          Reason.MALFORMED,
          name,
          name + " is not how this field is named; write " + row.elementName(0, 0));
    }
    return bracket < 0 ? layout().slot(row.id, 0, 0) : layout().slot(name).orElse(null);
  }

  /**
   * The present fields in order, as {@link MessageBuilder#set(String, Object)} takes them. A value
   * is an unsigned {@code Long}, a {@link BitString}, or a list of them with null for an absent
   * element. Constants are left out, and so are reserved bits and padding that are all zero.
   */
  public final Map<String, Object> toMap() {
    Map<String, Object> fields = new LinkedHashMap<>();
    Layout layout = layout();
    for (Slot slot : layout.slots) {
      Row row = slot.row;
      if (slot.width > 0
          && row.kind() != Row.Kind.CONSTANT
          && !fields.containsKey(row.name())
          && (row.kind() == Row.Kind.FIELD || !bitsOf(slot).isZero())) {
        fields.put(row.name(), row.dimensions == 0 ? valueOf(slot) : elements(layout, row, -1));
      }
    }
    return fields;
  }

  private List<@Nullable Object> elements(Layout layout, Row row, int outer) {
    List<@Nullable Object> list = new ArrayList<>();
    for (int k = 0; k < (outer < 0 ? layout.count(row.id) : layout.count(row.id, outer)); k++) {
      if (outer < 0 && row.dimensions == 2) {
        list.add(elements(layout, row, k));
      } else {
        Slot slot = outer < 0 ? layout.slot(row.id, k, 0) : layout.slot(row.id, outer, k);
        list.add(slot == null || slot.width == 0 ? null : valueOf(slot));
      }
    }
    return list;
  }

  private Object valueOf(Slot slot) {
    return slot.row.isBitString()
        ? bitsOf(slot)
        : (Object) Words.get(words(), slot.offset, slot.width);
  }

  private BitString bitsOf(@Nullable Slot slot) {
    return slot == null ? BitString.EMPTY : BitString.slice(words(), slot.offset, slot.width);
  }

  /** For generated code: an element's slot, or null for a plain row that the layout lacks. */
  protected final @Nullable Slot slot(int row, int i, int j) {
    Slot slot = currentLayout().slot(row, i, j);
    if (slot == null && codec().table.rows.get(row).dimensions > 0) {
      throw new IndexOutOfBoundsException(
          codec().table + " has no " + codec().table.rows.get(row).elementName(i, j));
    }
    return slot;
  }

  /** For generated code: a row's value. */
  protected long number(int row, int i, int j) {
    Slot slot = slot(row, i, j);
    return slot == null ? 0 : Words.get(words(), slot.offset, slot.width);
  }

  /** For generated code: the same, where a pin's reader gives its own id for the row. */
  protected final long value(int row, int i, int j) {
    return number(this instanceof MessageReader ? codec().rowIds.inTable(row) : row, i, j);
  }

  /** For generated code: a row's bits. */
  protected final BitString bitString(int row, int i, int j) {
    return bitsOf(slot(row, i, j));
  }

  /** For generated code: up to 64 of a row's bits. */
  protected final long bitsAt(int row, int i, int j, int from, int width) {
    Slot slot = slot(row, i, j);
    Objects.checkFromIndexSize(from, width, slot == null ? 0 : slot.width);
    Objects.checkIndex(width, 65);
    return slot == null ? 0 : Words.get(words(), slot.offset + from, width);
  }

  /** For generated code: whether a row has any bits. */
  protected final boolean present(int row, int i, int j) {
    Slot slot = currentLayout().slot(row, i, j);
    return slot != null && slot.width > 0;
  }

  /** For generated code: the number of elements, within element {@code outer} unless that is -1. */
  protected final int elementCount(int row, int outer) {
    return outer < 0 ? currentLayout().count(row) : currentLayout().count(row, outer);
  }

  /** For generated code: whether the payload is of this variant. */
  protected final boolean ofVariant(String name) {
    return name.equals(currentLayout().variant);
  }

  /** For generated code: makes the view of a group, in a table that has groups. */
  protected GroupView newView(int group, int index) {
    throw new AssertionError(group);
  }

  /** For generated code: the view of a group, or of one element of a repeated group. */
  protected GroupView view(int group, int index) {
    return newView(group, index);
  }

  @Override
  public final String toString() {
    if (this instanceof MessageReader reader && !reader.hasPayload) {
      return codec().table + " (no payload)";
    }
    return codec().table + (layout().variant == null ? "" : " " + layout().variant) + toMap();
  }

  /** For generated code: a view of one group's rows, which compares by their values. */
  protected abstract class GroupView {
    private final String prefix;

    /** The index of the group, or of the repeated group around it. */
    protected final int index;

    /** Views the rows whose names start with {@code prefix}. The index is -1 outside a repeat. */
    protected GroupView(String prefix, int index) {
      this.prefix = prefix;
      this.index = index;
    }

    private Map<String, Object> fields() {
      Map<String, Object> fields = new LinkedHashMap<>();
      for (Slot slot : currentLayout().slots) {
        if (slot.width > 0
            && slot.row.name().startsWith(prefix)
            && (index < 0 || slot.i == index)) {
          String name = slot.name().substring(prefix.length());
          fields.put(index < 0 ? name : name.replaceFirst("\\[\\d+]", ""), valueOf(slot));
        }
      }
      return fields;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
      return other instanceof GroupView that && fields().equals(that.fields());
    }

    @Override
    public final int hashCode() {
      return fields().hashCode();
    }

    @Override
    public final String toString() {
      return fields().toString();
    }
  }
}

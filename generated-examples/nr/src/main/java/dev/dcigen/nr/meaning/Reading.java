package dev.dcigen.nr.meaning;

import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.Row;
import dev.dcigen.runtime.Slot;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The fields of one message by name, and what has been found out about them so far. */
final class Reading {
  final Map<String, Meaning> meanings = new LinkedHashMap<>();
  final Set<SpecialUse> uses = EnumSet.noneOf(SpecialUse.class);
  final Map<String, Warning> warnings = new LinkedHashMap<>();
  final Map<String, String> missingKeys = new LinkedHashMap<>();

  private final Message message;
  private final Map<String, Slot> fields = new LinkedHashMap<>();

  Reading(Message message) {
    this.message = message;
    for (Slot slot : message.layout().slots()) {
      // No standard field is wider than 32 bits, so a wider one has a meaning of its own.
      if (slot.row().kind() == Row.Kind.FIELD && slot.width() <= Integer.SIZE) {
        fields.put(slot.name(), slot);
      }
    }
  }

  /** The fields in order, with those of no width. */
  Set<String> names() {
    return fields.keySet();
  }

  int width(String field) {
    Slot slot = fields.get(field);
    return slot == null ? 0 : slot.width();
  }

  boolean has(String field) {
    return width(field) > 0;
  }

  /** The value: 0 where the field is absent. */
  int get(String field) {
    Slot slot = fields.get(field);
    return slot == null ? 0 : (int) message.toBits().getLong(slot.offset(), slot.width());
  }

  String bits(String field) {
    Slot slot = fields.get(field);
    return slot == null ? "" : message.toBits().slice(slot.offset(), slot.width()).toString();
  }

  boolean allOnes(String field) {
    return has(field) && get(field) == Bits.ones(width(field));
  }

  /** The lowest bits of a field that zeros fill up to its width. */
  int low(String field, int bits) {
    int value = get(field) & Bits.ones(bits);
    if (value != get(field)) {
      warnFill(field);
    }
    return value;
  }

  void warnFill(String field) {
    warn(Warning.Kind.FILL_BITS, field, "is " + bits(field) + ", but its spare top bits must be 0");
  }

  /** The row of a field's value, or null, with a warning, where there is none. */
  <T> @Nullable T row(String field, CodeTable<T> table) {
    return row(field, table, get(field));
  }

  /** The same for a field that may be wider than its table. */
  <T> @Nullable T filledRow(String field, CodeTable<T> table) {
    return row(field, table, low(field, table.bits()));
  }

  <T> @Nullable T row(String field, CodeTable<T> table, int codepoint) {
    T row = table.rows().get(codepoint);
    String objection = table.objection(codepoint);
    if (row == null && table.configured()) {
      warn(Warning.Kind.BEYOND_LIST, field, "is " + codepoint + ", which has no entry in " + table);
    } else if (row == null) {
      warn(
          Warning.Kind.RESERVED_CODEPOINT,
          field,
          "is " + codepoint + ", which is reserved in " + table);
    } else if (objection != null && row instanceof Meaning meaning) {
      warn(Warning.Kind.UNEXPECTED, field, "means " + meaning.text() + ", but " + objection);
    }
    return row;
  }

  /** Whether a field indexes a list of this length. It warns if not. */
  boolean within(String field, int index, int length, String entry) {
    if (index >= length) {
      warn(
          Warning.Kind.BEYOND_LIST,
          field,
          "is " + get(field) + ", but the configuration has " + Plain.count(length, entry));
    }
    return index < length;
  }

  /** The meaning of a field that the clause calls reserved in this DCI. */
  Meaning reservedHere(String field, String reason) {
    if (get(field) != 0) {
      warn(Warning.Kind.RESERVED_BITS, field, "is " + get(field) + ", but is reserved " + reason);
    }
    return Meaning.UNUSED;
  }

  void warn(Warning.Kind kind, String field, String predicate) {
    warnings.putIfAbsent(kind + field, new Warning(kind, field, field + " " + predicate + "."));
  }

  void checkSpareRows() {
    for (Slot slot : message.layout().slots()) {
      // The bits around a UE's blocks are other UEs' blocks.
      boolean padding =
          slot.row().kind() == Row.Kind.PADDING && !slot.row().name().equals("otherBits");
      if (padding || slot.row().kind() == Row.Kind.RESERVED) {
        BitString bits = message.toBits().slice(slot.offset(), slot.width());
        if (!bits.isZero()) {
          String where = Plain.span("bit", slot.offset(), slot.width());
          String text =
              (padding ? "Padding is" : "Reserved bits are")
                  + " not 0: "
                  + bits
                  + " in "
                  + where
                  + ".";
          warnings.put(
              text,
              new Warning(
                  padding ? Warning.Kind.PADDING : Warning.Kind.RESERVED_BITS, slot.name(), text));
        }
      }
    }
  }
}

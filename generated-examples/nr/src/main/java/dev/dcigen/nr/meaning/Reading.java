package dev.dcigen.nr.meaning;

import dev.dcigen.nr.meaning.internal.Bits;
import dev.dcigen.nr.meaning.internal.ChangedRow;
import dev.dcigen.nr.meaning.internal.Keys;
import dev.dcigen.nr.meaning.internal.RowChanges;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.Row;
import dev.dcigen.runtime.Slot;
import dev.dcigen.runtime.Table;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The fields of one message by name, and what has been found out about them so far. */
final class Reading {
  /** Flags whose absence turns a feature off, so that dropping one changes no other meaning. */
  private static final Set<String> SWITCHES =
      Set.of(
          "carrierIndicator",
          "ulSulIndicator",
          "bwpIndicator",
          "frequencyHopping",
          "oneShotHarqAckRequest",
          "harqAckRetransmission",
          "priorityIndicator",
          "pucchCellIndicator");

  final Map<String, Meaning> meanings = new LinkedHashMap<>();
  final Set<SpecialUse> uses = EnumSet.noneOf(SpecialUse.class);
  final Map<String, Warning> warnings = new LinkedHashMap<>();
  final Map<String, String> missingKeys = new LinkedHashMap<>();

  /** The cells that 0_3 or 1_3 schedules, by their places. */
  final Map<Integer, Reading> cells = new LinkedHashMap<>();

  /** The special uses that a changed row leaves open. */
  final Set<SpecialUse> openUses = EnumSet.noneOf(SpecialUse.class);

  private final Message message;
  private final Map<String, BitString> fields = new LinkedHashMap<>();
  private final Set<String> changed = new HashSet<>();

  /** The fields whose value only a key that is not set could tell, each with that key. */
  private final Map<String, String> unknown = new HashMap<>();

  private Reading(Reading whole) {
    this.message = whole.message;
  }

  Reading(Message message) {
    this.message = message;
    for (Slot slot : message.layout().slots()) {
      if (slot.row().kind() == Row.Kind.FIELD || isPutToUse(slot)) {
        fields.put(slot.name(), message.toBits().slice(slot.offset(), slot.width()));
      }
    }
  }

  /** Whether a reserved row carries a value in this message. */
  private boolean isPutToUse(Slot slot) {
    if (slot.row().kind() != Row.Kind.RESERVED || slot.row().reservedWhen().isEmpty()) {
      return false;
    }
    try {
      return !message.isReserved(slot.name());
    } catch (ConfigException e) {
      missingKeys.put(slot.name(), e.missingKey().orElseThrow(() -> e));
      return true;
    }
  }

  /** Hides a vendor's own rows. To read a row that it has changed throws {@link ChangedRow}. */
  void keepRowsOf(Table<?> standard) {
    if (standard.equals(message.codec().descriptor())) {
      return;
    }
    RowChanges rows = new RowChanges(message, standard);
    fields.keySet().retainAll(rows.standard);
    for (String field : rows.changed) {
      if (!SWITCHES.contains(field) || width(field) > 0) {
        changed.add(field);
      }
    }
  }

  /** A reading with no field yet, for a part of this one. */
  Reading part() {
    return new Reading(this);
  }

  /** Takes a field of the whole message under another name. */
  void take(String name, Reading whole, String field) {
    fields.put(name, whole.fields.getOrDefault(field, BitString.EMPTY));
    if (whole.isChanged(field)) {
      changed.add(name);
    }
  }

  /** Gives a field the value that another stands for. */
  void put(String name, int value, int width) {
    fields.put(name, BitString.of(value, width));
  }

  /** Adds a field whose value needs a key that is not set. */
  void putUnknown(String name, String missingKey) {
    put(name, 0, 1);
    unknown.put(name, missingKey);
  }

  /** Adds a field on which no meaning may rest. */
  void putOpaque(String name) {
    put(name, 0, 1);
    changed.add(name);
  }

  /** The fields in order, with those of no width. */
  Set<String> names() {
    return fields.keySet();
  }

  boolean isChanged(String field) {
    return changed.contains(field);
  }

  /** Ends the search for a meaning that depends on this field, if a vendor has changed it. */
  void dependOn(String field) {
    if (isChanged(field)) {
      throw new ChangedRow(field);
    }
  }

  /** Whether the DCI has a special use. It throws {@link ChangedRow} where that is open. */
  boolean is(SpecialUse use) {
    if (openUses.contains(use)) {
      throw new ChangedRow(use.name());
    }
    return uses.contains(use);
  }

  /** Notes a special use as present, absent or open, and says whether it is present. */
  boolean decide(SpecialUse use, BooleanSupplier condition) {
    try {
      return condition.getAsBoolean() && uses.add(use);
    } catch (ChangedRow e) {
      openUses.add(use);
      return false;
    }
  }

  /** Whether a field's bits differ from each other, which they do in no marker of any width. */
  boolean isMixed(String field) {
    String bits = fields.getOrDefault(field, BitString.EMPTY).toString();
    return bits.contains("0") && bits.contains("1");
  }

  int width(String field) {
    dependOn(field);
    return fields.getOrDefault(field, BitString.EMPTY).length();
  }

  /** Whether a field has bits, here or in the standard table. */
  boolean has(String field) {
    return isChanged(field) || width(field) > 0;
  }

  /** The value: 0 where the field is absent. */
  int get(String field) {
    BitString bits = value(field);
    return bits.length() == 0 ? 0 : (int) bits.getLong(0, bits.length());
  }

  String bits(String field) {
    return value(field).toString();
  }

  private BitString value(String field) {
    dependOn(field);
    String missingKey = unknown.get(field);
    if (missingKey != null) {
      throw Keys.missing(missingKey);
    }
    return fields.getOrDefault(field, BitString.EMPTY);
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
    T row = table.row(codepoint);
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

  /** Whether the field's own table calls it reserved in this DCI. */
  boolean isReserved(String field) {
    return message.isReserved(field);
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
      if (padding || (slot.row().kind() == Row.Kind.RESERVED && !isPutToUse(slot))) {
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

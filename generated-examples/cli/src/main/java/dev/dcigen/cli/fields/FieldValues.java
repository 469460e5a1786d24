package dev.dcigen.cli.fields;

import dev.dcigen.cli.io.Sentences;
import dev.dcigen.cli.io.UsageException;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Layout;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.Reason;
import dev.dcigen.runtime.Row;
import dev.dcigen.runtime.Slot;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Field values on their way between users and messages. */
public final class FieldValues {
  private FieldValues() {}

  /** Reads arguments of the form {@code FIELD=VALUE}. Commas make a list. */
  public static Map<String, Object> parse(List<String> arguments) {
    Map<String, Object> fields = new LinkedHashMap<>();
    for (String argument : arguments) {
      int equals = argument.indexOf('=');
      if (equals <= 0) {
        throw new UsageException(
            "a field is given as FIELD=VALUE, such as mcs=5, and not as "
                + Sentences.quote(argument));
      }
      String name = argument.substring(0, equals).strip();
      String value = argument.substring(equals + 1);
      if (fields.put(name, value.contains(",") ? entries(value) : value) != null) {
        throw givenTwice(name);
      }
    }
    return fields;
  }

  /**
   * Each value as text, by its slot's name. As text, a negative number cannot pass for an unsigned
   * one of 64 bits.
   */
  public static Map<String, String> bySlot(Map<String, ?> fields) {
    Map<String, String> slots = new LinkedHashMap<>();
    fields.forEach((name, value) -> add(name, value, slots));
    return slots;
  }

  /** As in JSON, null stands for an element without bits. */
  private static List<@Nullable String> entries(String value) {
    List<@Nullable String> entries = new ArrayList<>();
    for (String entry : value.split(",", -1)) {
      entries.add(entry.strip().equals("null") ? null : entry);
    }
    return entries;
  }

  private static void add(String name, @Nullable Object value, Map<String, String> slots) {
    if (value instanceof Map<?, ?> group && !group.isEmpty()) {
      group.forEach((member, inner) -> add(name + "." + member, inner, slots));
    } else if (value instanceof List<?> list) {
      for (int i = 0; i < list.size(); i++) {
        if (list.get(i) != null) {
          add(name + "[" + i + "]", list.get(i), slots);
        }
      }
    } else if (slots.put(name, String.valueOf(value)) != null) {
      throw givenTwice(name);
    }
  }

  /** Takes one value for a repeated field as a list of one, which has no comma to show it. */
  public static Map<String, String> withFirstIndex(
      Map<String, String> values, List<Layout> layouts) {
    Set<String> repeated = new HashSet<>();
    for (Layout layout : layouts) {
      for (Slot slot : layout.slots()) {
        if (!slot.name().equals(slot.row().name())) {
          repeated.add(slot.row().name());
        }
      }
    }
    Map<String, String> indexed = new LinkedHashMap<>();
    values.forEach(
        (name, value) -> add(repeated.contains(name) ? name + "[0]" : name, value, indexed));
    return indexed;
  }

  private static DciException givenTwice(String name) {
    return new DciException(
        Reason.AMBIGUOUS, name, "the field " + name + " is given twice; keep one value");
  }

  /** The fields of a message that were not given, and so are 0. */
  public static List<String> filled(Message message, Set<String> given) {
    List<String> filled = new ArrayList<>();
    BitString bits = message.toBits();
    for (Slot slot : message.layout().slots()) {
      if (slot.width() > 0
          && slot.row().kind() == Row.Kind.FIELD
          && !given.contains(slot.name())
          && bits.slice(slot.offset(), slot.width()).isZero()) {
        filled.add(slot.name());
      }
    }
    return filled;
  }

  /** The fields for JSON, where no number is negative. */
  public static Map<String, Object> json(Message message) {
    Map<String, Object> fields = message.toMap();
    fields.replaceAll((name, value) -> unsigned(value));
    return fields;
  }

  private static Object unsigned(Object value) {
    if (value instanceof List<?> list) {
      List<@Nullable Object> items = new ArrayList<>();
      for (Object item : list) {
        items.add(item == null ? null : unsigned(item));
      }
      return items;
    }
    return value instanceof Long number && number < 0
        ? new BigInteger(Long.toUnsignedString(number))
        : value;
  }
}

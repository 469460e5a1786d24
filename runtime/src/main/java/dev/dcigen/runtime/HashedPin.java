package dev.dcigen.runtime;

import dev.dcigen.runtime.internal.Words;
import dev.dcigen.runtime.internal.layout.Decision;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks a pin that 0.1.0 generated. It records only a hash of its layouts and the names of its
 * rows, so constants and conditions are found by giving it payloads to read.
 */
final class HashedPin {
  private static final int REFUSED = -1;
  // 0.1.0 let expressions read 12 bits, and a variant's mark doubles the cases.
  private static final int MAX_VALUES = 1 << 12;
  private static final int MAX_PAYLOADS = 1 << 15;

  private final Codec<?> pin;
  private final Table<?> table;
  private final Map<String, Integer> ids = new HashMap<>();
  private int payloads;

  HashedPin(Codec<?> pin) {
    this.pin = pin;
    this.table = pin.table;
    Map<String, Field> constants = new HashMap<>();
    for (Class<?> nested : pin.getClass().getDeclaredClasses()) {
      if (nested.getSimpleName().equals("Id")) {
        Stream.of(nested.getDeclaredFields())
            .forEach(field -> constants.put(letters(field.getName()), field));
      }
    }
    int position = 0;
    for (Row row : table.rows) {
      Field constant = constants.get(letters(row.name()));
      // A shrinker may have removed the class, as nothing links to it.
      if (constant != null || constants.isEmpty()) {
        ids.putIfAbsent(row.name(), idOf(constant, position++));
      }
    }
  }

  private static String letters(String name) {
    return name.replaceAll("[._]", "").toUpperCase(Locale.ROOT);
  }

  private static int idOf(@Nullable Field constant, int position) {
    try {
      return constant != null && constant.trySetAccessible() ? constant.getInt(null) : position;
    } catch (IllegalAccessException e) {
      return position;
    }
  }

  /** Checks names, offsets and widths, and returns the table's id for each of the pin's. */
  RowIds checkLayouts(int hash) {
    List<String> layouts = new ArrayList<>();
    for (Layout layout : pin.binding.layouts) {
      for (Slot slot : layout.slots) {
        if (slot.width > 0 && !ids.containsKey(slot.row.name())) {
          throw Stale.pin(pin.getClass(), table, slot.row.name(), "is new, and present");
        }
      }
      layouts.add(
          layout.variant().orElse("")
              + layout.slots.stream().filter(slot -> ids.containsKey(slot.row.name())).toList());
    }
    if (layouts.toString().hashCode() != hash) {
      throw Stale.pin(pin.getClass(), table, null, "a row has another width or place");
    }
    return RowIds.of(table, ids);
  }

  /** Checks that the pin's reader finds the table's layouts and constants. */
  void checkReader() {
    MessageReader reader = pin.reader();
    explore(pin.binding.plan.decision(), Words.allocate(pin.size()), null, reader);
  }

  private void explore(
      Decision decision, long[] words, @Nullable String row, MessageReader reader) {
    if (decision instanceof Decision.Branch branch) {
      for (Decision.Arm arm : branch.arms()) {
        for (long value : arm.values().lowest(branch.width() > 12 ? 1 : MAX_VALUES)) {
          if (payloads < MAX_PAYLOADS) {
            explore(
                arm.next(),
                Samples.with(words, branch.offset(), branch.width(), value),
                branch.row().name(),
                reader);
          }
        }
      }
    } else if (decision instanceof Decision.Chosen chosen) {
      List<Slot> constants = pin.binding.layouts.get(chosen.layout()).constants;
      for (Slot slot : constants) {
        words = Samples.with(words, slot.offset, slot.width, slot.row.constant);
      }
      compare(words, row, reader);
      for (Slot slot : constants) {
        compare(
            Samples.with(words, slot.offset, slot.width, slot.row.constant ^ 1),
            slot.row.name(),
            reader);
      }
    } else {
      compare(words, row, reader);
    }
  }

  private void compare(long[] words, @Nullable String row, MessageReader reader) {
    payloads++;
    int found;
    try {
      found = reader.read(new BitString(words, pin.size()).toBytes(), 0, pin.size()).layoutIndex;
    } catch (DciException e) {
      found = REFUSED;
      row = e.subject().orElse(row);
    }
    if (found != layoutOf(words)) {
      throw Stale.pin(
          pin.getClass(),
          table,
          row,
          row == null ? "it has another condition" : "has another constant, or decides other rows");
    }
  }

  private int layoutOf(long[] words) {
    try {
      int layout = pin.binding.choose(words);
      pin.checkConstants(pin.binding.layouts.get(layout), words);
      return layout;
    } catch (DciException e) {
      return REFUSED;
    }
  }
}

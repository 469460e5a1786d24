package dev.dcigen.runtime;

import dev.dcigen.runtime.internal.Words;
import java.lang.reflect.Method;
import java.util.List;

/**
 * Tries the reader of a table that 0.1.0 generated. Its shifts suit the widths that the
 * configuration's keys and formulas could give then, and it did not record those.
 */
final class GetterProbe {
  private GetterProbe() {}

  static void run(Codec<?> codec) {
    MessageReader reader = codec.reader();
    if (reader instanceof SlotReader) {
      return;
    }
    // Each bit is 1 in one of the two.
    for (long pattern : new long[] {0x9e3779b97f4a7c15L, ~0x9e3779b97f4a7c15L}) {
      long[] words = {pattern, Long.rotateLeft(pattern, 21), Long.rotateLeft(pattern, 42)};
      try {
        for (Slot slot : codec.binding.layouts.get(codec.binding.choose(words)).constants) {
          words = Samples.with(words, slot.offset, slot.width, slot.row.constant);
        }
        reader.read(BitString.slice(words, 0, codec.size()).toBytes(), 0, codec.size());
      } catch (DciException e) {
        // The pattern fails a requirement of the table.
        continue;
      }
      reader.layout().slots.forEach(slot -> compare(reader, slot));
    }
  }

  private static void compare(MessageReader reader, Slot slot) {
    Table<?> table = reader.codec.table;
    Object value = reader;
    try {
      for (Method getter :
          slot.width == 0 ? List.<Method>of() : Getters.path(table.type(), slot.row)) {
        if (getter.getParameterCount() > 0
            || !getter.getDeclaringClass().isInstance(value)
            || !getter.trySetAccessible()) {
          return;
        }
        value = getter.invoke(value);
      }
    } catch (ReflectiveOperationException e) {
      throw Stale.tooWide(table, slot);
    }
    if (value instanceof Number number
        && number.longValue() != Words.get(reader.words(), slot.offset, slot.width)) {
      throw Stale.tooWide(table, slot);
    }
  }
}

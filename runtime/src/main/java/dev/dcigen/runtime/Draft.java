package dev.dcigen.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One case of a table's rules, before padding or truncation. */
final class Draft {
  final List<Slot> slots = new ArrayList<>();
  final List<Choice> choices = new ArrayList<>();
  final List<Integer> branches = new ArrayList<>();
  @Nullable String variant;
  @Nullable String refusal;

  /** Where the rows end, leaving out one that only takes spare room. */
  int informationBits() {
    int end = 0;
    for (Slot slot : slots) {
      if (!slot.row.ifRoom && slot.width > 0) {
        end = Math.max(end, slot.offset + slot.width);
      }
    }
    return end;
  }

  /** The width of the row that only takes spare room, or 0. */
  int roomNeeded() {
    Slot last = slots.isEmpty() ? null : slots.get(slots.size() - 1);
    return last != null && last.row.ifRoom ? last.width : 0;
  }

  /** Pads or truncates rows that follow one another (TS 38.212, 7.3.1.0, step 0). */
  void fitTo(int size, Table<?> table) {
    int needed = informationBits() + roomNeeded();
    int spare = size - needed;
    int offset = 0;
    for (Slot slot : slots) {
      boolean pads = spare >= 0 && slot.row.kind() == Row.Kind.PADDING;
      if (pads || (spare < 0 && slot.row.truncatable && slot.width >= -spare)) {
        slot.width += spare;
        spare = 0;
      }
      slot.offset = offset;
      offset += slot.width;
    }
    if (spare != 0) {
      throw new ConfigException(
          table.name() + ": the fields need " + needed + " bits, but the size is " + size);
    }
  }

  /** Sorts positioned rows, and gives the bits between them to the row for other bits. */
  void fillGaps(int size, Table<?> table, Row otherBits) {
    List<Slot> sorted = new ArrayList<>();
    for (Slot slot : slots) {
      int k = sorted.size();
      while (k > 0 && sorted.get(k - 1).offset > slot.offset) {
        k--;
      }
      sorted.add(k, slot);
    }
    slots.clear();
    String previous = "";
    int end = 0;
    int gaps = 0;
    for (Slot slot : sorted) {
      if (slot.width > 0) {
        String range =
            slot.name() + " (bits " + slot.offset + " to " + (slot.offset + slot.width - 1) + ")";
        if (slot.offset < end || slot.offset + slot.width > size) {
          throw new ConfigException(
              table.name()
                  + ": "
                  + range
                  + (slot.offset < end
                      ? " overlaps " + previous
                      : " runs past the size of " + size));
        }
        if (slot.offset > end) {
          slots.add(new Slot(otherBits, gaps++, 0, end, slot.offset - end, Map.of()));
        }
        previous = range;
        end = slot.offset + slot.width;
      }
      slots.add(slot);
    }
    if (end < size) {
      slots.add(new Slot(otherBits, gaps, 0, end, size - end, Map.of()));
    }
  }
}

package dev.dcigen.cli.fields;

import dev.dcigen.processor.review.html.PacketDiagram;
import dev.dcigen.runtime.Layout;
import dev.dcigen.runtime.Slot;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * One row of a table: a slot, or neighbouring elements of one list that have the same width.
 *
 * @param offset where the first lies in the payload that is shown
 */
public record SlotRun(List<Slot> slots, int offset) {
  /** A row for each slot. */
  public static List<SlotRun> each(Layout layout, ToIntFunction<Slot> offset) {
    return layout.slots().stream()
        .map(slot -> new SlotRun(List.of(slot), offset.applyAsInt(slot)))
        .toList();
  }

  /** The longest runs whose indices rise in equal steps. */
  public static List<SlotRun> longest(Layout layout, ToIntFunction<Slot> offset) {
    List<SlotRun> runs = new ArrayList<>();
    for (Slot slot : layout.slots()) {
      int position = offset.applyAsInt(slot);
      if (runs.isEmpty() || !runs.get(runs.size() - 1).goesOnWith(slot, position)) {
        runs.add(new SlotRun(new ArrayList<>(), position));
      }
      runs.get(runs.size() - 1).slots.add(slot);
    }
    return runs;
  }

  private boolean goesOnWith(Slot next, int position) {
    Slot last = slots.get(slots.size() - 1);
    if (!stem(next).equals(stem(last)) || next.width() != last.width() || position != end()) {
      return false;
    }
    int step = index(next) - index(last);
    return slots.size() == 1 ? step > 0 : step == step();
  }

  /** The name without its last index. */
  private static String stem(Slot slot) {
    int bracket = slot.name().lastIndexOf('[');
    return bracket < 0 ? slot.name() : slot.name().substring(0, bracket);
  }

  private static int index(Slot slot) {
    String name = slot.name();
    return name.endsWith("]")
        ? Integer.parseInt(name.substring(name.lastIndexOf('[') + 1, name.length() - 1))
        : 0;
  }

  private int step() {
    return index(slots.get(1)) - index(first());
  }

  private int end() {
    return offset + slots.size() * first().width();
  }

  /** The same slots in runs of at most this length. */
  public List<SlotRun> split(int length) {
    List<SlotRun> runs = new ArrayList<>();
    for (int from = 0; from < slots.size(); from += length) {
      List<Slot> some = slots.subList(from, Math.min(slots.size(), from + length));
      runs.add(new SlotRun(some, offset + from * first().width()));
    }
    return runs;
  }

  /** The first slot. */
  public Slot first() {
    return slots.get(0);
  }

  /** Such as {@code mcs}, {@code i16[0..3]} or {@code subbandI2[1,3..9]}. */
  public String name() {
    if (slots.size() == 1) {
      return first().name();
    }
    String second = step() > 1 && slots.size() > 2 ? "," + index(slots.get(1)) : "";
    String dots = slots.size() > (second.isEmpty() ? 2 : 3) ? ".." : ",";
    int last = index(slots.get(slots.size() - 1));
    return stem(first()) + "[" + index(first()) + second + dots + last + "]";
  }

  /** Such as {@code 4} or, for five elements, {@code 5 x 4}. */
  public String widths() {
    return (slots.size() == 1 ? "" : slots.size() + " x ") + first().width();
  }

  /** The first and the last bit, counted from 0. */
  public String range() {
    return range(offset, end() - offset);
  }

  /** The same for any bits. */
  public static String range(int offset, int width) {
    return width == 0 ? "-" : PacketDiagram.range(offset, width);
  }
}

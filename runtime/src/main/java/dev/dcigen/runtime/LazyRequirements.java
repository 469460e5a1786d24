package dev.dcigen.runtime;

import dev.dcigen.runtime.internal.Words;
import dev.dcigen.runtime.internal.layout.Decision;
import dev.dcigen.runtime.internal.layout.Walk;
import java.util.List;

/**
 * Grows the choices of a table of one layout as messages come: each field that a requirement reads
 * is a level, and the rules run when the last one has a value that has not been accepted before.
 */
final class LazyRequirements {
  // The choices keep one reference for each combination of values.
  private static final int MAX_BITS = 20;

  private final WidthRules rules;
  private final Layout layout;
  private final List<Slot> fields;
  private final Choice accepted;

  private LazyRequirements(WidthRules rules, Layout layout) {
    this.rules = rules;
    this.layout = layout;
    this.fields =
        layout.slots.stream().filter(slot -> slot.row.selector && slot.width > 0).toList();
    this.accepted = new Choice(new Decision.Chosen(0), rules.table);
  }

  static Choice root(WidthRules rules, Layout layout) {
    LazyRequirements lazy = new LazyRequirements(rules, layout);
    int bits = lazy.fields.stream().mapToInt(slot -> slot.width).sum();
    if (bits > MAX_BITS) {
      throw new ConfigException(
          Reason.UNSUPPORTED,
          null,
          rules.table
              + ": lazy requirements read "
              + bits
              + " bits of fields, but may read at most "
              + MAX_BITS);
    }
    return lazy.after(0, Words.allocate(layout.size()));
  }

  /** What follows the first so many fields, whose values are in these words. */
  private Choice after(int known, long[] words) {
    if (known == fields.size()) {
      return tested(words);
    }
    Slot field = fields.get(known);
    return new Choice(
        field,
        value -> {
          long[] more = words.clone();
          Words.put(more, field.offset, field.width, value);
          return after(known + 1, more);
        });
  }

  private Choice tested(long[] words) {
    Walk walk = layout.walk(words);
    rules.run(walk, WidthRules.Lazy.EXPLAINED);
    String refusal = walk.refusal();
    if (refusal != null) {
      throw Choice.refused(rules.table + ": " + refusal);
    }
    return accepted;
  }
}

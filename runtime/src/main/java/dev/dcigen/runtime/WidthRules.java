package dev.dcigen.runtime;

import dev.dcigen.runtime.internal.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * For generated code: a table's width rules for one configuration.
 *
 * <p>{@link #rows} runs once for each combination of the field values that it asks for, so that
 * nothing is left to evaluate for a message.
 */
public abstract class WidthRules {
  static final int MAX_SIZE = 1 << 16;

  final Table<?> table;
  private final Map<String, String> reads = new LinkedHashMap<>();

  private Draft draft = new Draft();
  private List<Integer> script = List.of();
  private int cursor;
  private @Nullable Slot current;

  // The last row of the table, where earlier rows read it.
  int lastRow = -1;
  int lastWidth;
  boolean room = true;

  /** Starts the rules of a table. */
  protected WidthRules(Table<?> table) {
    this.table = table;
  }

  /** Gives each row its width, in order. */
  protected abstract void rows();

  /** The size that the configuration gives, or 0. */
  protected int configuredSize() {
    return 0;
  }

  /** A view of the configuration that notes which keys are read. */
  protected final Object watched(Object config) {
    ConfigValues values = ConfigValues.of(config);
    return values.schema.create(new ConfigValues(values.schema, values.given, "", reads));
  }

  /** Starts a row. */
  protected final WidthRules row(int row) {
    return row(row, 0, 0);
  }

  /** Starts an element of a repeated row. */
  protected final WidthRules row(int row, int i, int j) {
    current = new Slot(table.rowIn(row, draft.variant), i, j, 0, 0, reads);
    return this;
  }

  /** Gives the started row its width. */
  public final void bits(int width) {
    Slot slot = Objects.requireNonNull(current);
    if (width < 0 || width > MAX_SIZE - cursor || draft.slots.size() > MAX_SIZE) {
      throw new ConfigException(width + " bits at position " + cursor + " are out of range");
    }
    width = slot.row.ifRoom && !room ? 0 : width;
    draft.slots.add(new Slot(slot.row, slot.i, slot.j, cursor, width, new LinkedHashMap<>(reads)));
    cursor += width;
    reads.clear();
    current = null;
  }

  /** Gives the width of the table's last row ahead of its turn. */
  protected final void last(int row, int width) {
    lastRow = row;
    lastWidth = table.rows.get(row).ifRoom && !room ? 0 : width;
    reads.clear();
  }

  /** Moves to a configured position. */
  protected final void at(int position) {
    if (position < 0) {
      throw new ConfigException("a block starts at " + position + ", before the payload");
    }
    cursor = position;
  }

  /** Names the variant whose rows follow. */
  protected final void variant(String name) {
    draft.variant = name;
    reads.clear();
  }

  /** Notes why there is no layout. The caller returns at once. */
  protected final void refuse(String reason) {
    draft.refusal = table.name() + ": " + reason;
  }

  /** Forgets the keys that a requirement read, which explain no width. */
  protected final void met() {
    reads.clear();
  }

  /** Whether an earlier row has any bits. */
  protected final boolean present(int row) {
    return choice(row).width > 0;
  }

  /** An earlier row's value in the case at hand. */
  protected final int value(int row) {
    for (int k = 0; k < draft.choices.size(); k++) {
      if (draft.choices.get(k).row == row) {
        return draft.branches.get(k);
      }
    }
    Choice choice = choice(row);
    return choice.width == 0 ? 0 : branch(choice, 1 << choice.width);
  }

  /** Whether an earlier row has this value, or all ones for -1, in the case at hand. */
  protected final boolean matches(int row, long value) {
    Choice choice = choice(row);
    choice.matching = true;
    choice.match = value == -1 ? Words.mask(choice.width) : value;
    if (choice.width == 0 || !Words.fits(choice.match, choice.width)) {
      return value == 0;
    }
    return table.rows.get(row).selector ? value(row) == choice.match : branch(choice, 2) == 1;
  }

  private Choice choice(int row) {
    Choice choice = new Choice();
    choice.row = row;
    choice.width = row == lastRow ? lastWidth : 0;
    for (Slot slot : draft.slots) {
      if (slot.row.id == choice.row) {
        choice.offset = slot.offset;
        choice.width = slot.width;
      }
    }
    return choice;
  }

  private int branch(Choice choice, int count) {
    int depth = draft.choices.size();
    choice.next = new Choice[count];
    draft.choices.add(choice);
    draft.branches.add(depth < script.size() ? script.get(depth) : 0);
    return draft.branches.get(depth);
  }

  /** Runs the rules for every case, counting through the branches as an odometer does. */
  final List<Draft> drafts() {
    List<Draft> drafts = new ArrayList<>();
    script = new ArrayList<>();
    do {
      draft = new Draft();
      cursor = 0;
      reads.clear();
      try {
        rows();
      } catch (ConfigException | ArithmeticException | IndexOutOfBoundsException e) {
        throw failure(current == null ? "the layout" : "the width of " + current.name(), e);
      }
      drafts.add(draft);
      script = new ArrayList<>(draft.branches);
      for (int k = script.size() - 1; k >= 0; k--) {
        int following = script.remove(k) + 1;
        if (following < Objects.requireNonNull(draft.choices.get(k).next).length) {
          script.add(following);
          break;
        }
      }
    } while (!script.isEmpty());
    return drafts;
  }

  final int size() {
    try {
      return configuredSize();
    } catch (ConfigException | ArithmeticException | IndexOutOfBoundsException e) {
      throw failure("the size", e);
    }
  }

  private ConfigException failure(String what, RuntimeException cause) {
    String missing = cause instanceof ConfigException e ? e.missingKey().orElse(null) : null;
    String from = missing == null && !reads.isEmpty() ? " from " + reads : "";
    return new ConfigException(
        table.name() + ": cannot work out " + what + from + ": " + cause.getMessage(), missing);
  }
}

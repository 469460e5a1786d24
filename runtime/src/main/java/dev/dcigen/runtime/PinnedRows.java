package dev.dcigen.runtime;

import dev.dcigen.runtime.internal.layout.Footprint;
import dev.dcigen.runtime.internal.layout.Plan;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * For generated code: what a pin's literals were worked out from. The pin is refused where its
 * table now gives other bits.
 */
public final class PinnedRows {
  private final Map<String, Integer> ids = new HashMap<>();
  private final Map<String, String> footprint = new LinkedHashMap<>();
  private final int size;

  /** Starts with no rows. */
  public PinnedRows(int size) {
    this.size = size;
  }

  /**
   * Binds a pin's table as when the pin was generated. Where the rows no longer fit the size, they
   * are bound without one, so that the check can name the row that grew.
   */
  public static <C extends Codec<?>> C twin(
      Class<?> pin, Table<C> table, Map<String, ?> keys, int size) {
    try {
      Object config = table.schema().bind(keys);
      try {
        return table.bind(config, size);
      } catch (ConfigException e) {
        return table.bind(config);
      }
    } catch (ConfigException e) {
      throw e.reason() == Reason.STALE_CODE
          ? e
          : Stale.pin(
              pin, table, null, "its configuration is now refused (" + e.getMessage() + ")");
    }
  }

  /** Adds a row that has bits: where they lie, and which layouts its values lead to. */
  public PinnedRows row(int id, String name, String bits) {
    ids.put(name, id);
    footprint.put(name, bits);
    return this;
  }

  /** Adds a row that has none. */
  public PinnedRows absent(int id, String name) {
    return row(id, name, Footprint.ABSENT);
  }

  /** Checks the pin, and returns the table's id for each of the pin's. */
  RowIds check(Class<?> pin, Table<?> table, Plan plan, int sizeNow) {
    Map<String, String> now = Footprint.of(plan);
    // A row that came or went explains why others moved.
    for (Map.Entry<String, String> row : now.entrySet()) {
      if (!footprint.containsKey(row.getKey())) {
        throw Stale.pin(pin, table, row.getKey(), "is new, and present");
      }
    }
    for (Map.Entry<String, String> row : footprint.entrySet()) {
      String bits = now.getOrDefault(row.getKey(), Footprint.ABSENT);
      if (!bits.equals(row.getValue())) {
        throw Stale.pin(
            pin, table, row.getKey(), "was (" + row.getValue() + ") and is now (" + bits + ")");
      }
    }
    if (sizeNow != size) {
      throw Stale.pin(pin, table, null, "it no longer fits " + size + " bits");
    }
    return RowIds.of(table, ids);
  }
}

package dev.dcigen.runtime;

import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns the row ids that a pin was generated with into those of its table, which may have grown.
 */
final class RowIds {
  static final RowIds SAME = new RowIds(null);

  // Null where the ids are the table's own.
  private final int @Nullable [] tableIds;

  private RowIds(int @Nullable [] tableIds) {
    this.tableIds = tableIds;
  }

  static RowIds of(Table<?> table, Map<String, Integer> pinIds) {
    int[] tableIds = new int[pinIds.values().stream().max(Integer::compare).orElse(0) + 1];
    Arrays.fill(tableIds, -1);
    for (Row row : table.rows) {
      Integer id = pinIds.get(row.name());
      if (id != null) {
        tableIds[id] = row.id;
      }
    }
    return new RowIds(tableIds);
  }

  int inTable(int id) {
    // A row that the table has lost was absent, so no bit depends on its id.
    return tableIds == null ? id : Math.max(0, tableIds[id]);
  }

  int inPin(int tableId) {
    for (int id = 0; tableIds != null && id < tableIds.length; id++) {
      if (tableIds[id] == tableId) {
        return id;
      }
    }
    return tableId;
  }
}

package dev.dcigen.processor.property;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

/**
 * Gives finished rows another order, split passes, definitions for a group and bitmaps. It has its
 * own random numbers, and leaves the table's draws alone.
 */
record RandomSending(Random random, int definitionMax) {
  static String annotation(List<String> order) {
    return order.isEmpty()
        ? ""
        : order.stream().collect(Collectors.joining("\", \"", " @SendOrder({\"", "\"})"));
  }

  /** Shuffles what lies between the last deciding field and any truncation or padding. */
  List<String> order(List<RowSpec> rows) {
    int end = (int) rows.stream().takeWhile(row -> !changesWithSize(row)).count();
    List<String> cuts = new ArrayList<>();
    for (RowSpec row : rows.subList(0, end)) {
      addCuts(row, "", cuts);
      if (row.decides) {
        cuts.clear();
      }
    }
    if (cuts.size() < 2 || random.nextInt(3) == 0) {
      return List.of();
    }
    Collections.shuffle(cuts, random);
    if (end < rows.size()) {
      cuts.add(rows.get(end).name);
    }
    return cuts;
  }

  private static boolean changesWithSize(RowSpec row) {
    return row.kind.equals("Padding") || row.marks.equals("@Truncatable");
  }

  /** A derived table may take bits from a reserved row, and then there can be no cut before it. */
  private void addCuts(RowSpec row, String prefix, List<String> cuts) {
    if (row.kind.equals("Group") && row.count == null) {
      row.children.forEach(child -> addCuts(child, prefix + row.name + ".", cuts));
    } else if (!row.kind.equals("Reserved") && random.nextInt(4) > 0) {
      cuts.add(prefix + row.name);
    }
  }

  void vary(List<RowSpec> rows, boolean splitsPasses) {
    boolean readsField = false;
    // Nothing can follow the last row after padding or truncation.
    int end = rows.size() - (rows.stream().anyMatch(RandomSending::changesWithSize) ? 1 : 0);
    for (int k = 0; k < rows.size(); k++) {
      RowSpec row = rows.get(k);
      if (!row.origin.isEmpty() || row.shared) {
        continue;
      }
      row.bitmap = row.kind.equals("Field") && row.type.equals("int") && random.nextBoolean();
      if (splitsPasses && row.passes > 1 && k + 1 < end && random.nextBoolean()) {
        row.restAfter = rows.get(random.nextInt(k + 1, end)).name;
      }
      if (row.kind.equals("Group") && !row.embedsTable) {
        Term b = readsField ? Term.name("s0", 3).times(21) : new Terms(random).number().atMost(64);
        row.with = Map.of("b", b, "named", Term.of(random.nextInt(definitionMax + 1)));
      }
      readsField |= row.name.equals("s0");
    }
  }
}

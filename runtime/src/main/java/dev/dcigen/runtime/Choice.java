package dev.dcigen.runtime;

import dev.dcigen.runtime.internal.layout.Decision;
import java.util.Arrays;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A {@link Decision} in the form that is quickest to follow: a field to look at, or a leaf. */
final class Choice {
  private static final int MAX_INDEXED_WIDTH = 8;

  int row;
  int offset;
  int width;
  Choice @Nullable [] next;

  // Whether next[1] is for the value `match` and next[0] for all others.
  private boolean matching;
  private long match;
  // Where the run of values of each of `next` starts. Without them, there is one for each value.
  private long @Nullable [] starts;

  // A leaf has a layout's index, or the reason why there is none.
  private int layout;
  private @Nullable String refusal;

  Choice(Decision decision, Table<?> table) {
    if (decision instanceof Decision.Chosen chosen) {
      layout = chosen.layout();
    } else if (decision instanceof Decision.Refused refused) {
      refusal = table + ": " + refused.reason();
    } else if (decision instanceof Decision.Branch branch) {
      row = table.rows.get(branch.row().index()).id;
      offset = branch.offset();
      width = branch.width();
      next = arms(branch, table);
    }
  }

  private Choice[] arms(Decision.Branch branch, Table<?> table) {
    Decision.Arm single = branch.singledOut().orElse(null);
    if (single != null) {
      matching = true;
      match = single.values().first(0);
      return new Choice[] {
        new Choice(branch.otherThan(single).next(), table), new Choice(single.next(), table)
      };
    }
    TreeMap<Long, Choice> runs = new TreeMap<>();
    for (Decision.Arm arm : branch.arms()) {
      Choice choice = new Choice(arm.next(), table);
      for (int run = 0; run < arm.values().runs(); run++) {
        runs.put(arm.values().first(run), choice);
      }
    }
    // Values below the first run took another way at an earlier look at this field.
    runs.putIfAbsent(0L, runs.firstEntry().getValue());
    if (width > MAX_INDEXED_WIDTH) {
      starts = runs.keySet().stream().mapToLong(Long::longValue).toArray();
      return runs.values().toArray(new Choice[0]);
    }
    Choice[] byValue = new Choice[1 << width];
    runs.forEach((first, choice) -> Arrays.fill(byValue, first.intValue(), byValue.length, choice));
    return byValue;
  }

  @SuppressWarnings("NullAway") // Called only where next is not null.
  Choice follow(long value) {
    if (matching) {
      return next[value == match ? 1 : 0];
    }
    return next[starts == null ? (int) value : runOf(starts, value)];
  }

  private static int runOf(long[] starts, long value) {
    int found = Arrays.binarySearch(starts, value);
    return found >= 0 ? found : -found - 2;
  }

  int layout() {
    if (refusal != null) {
      throw new DciException(Reason.NOT_ALLOWED, refusal);
    }
    return layout;
  }
}

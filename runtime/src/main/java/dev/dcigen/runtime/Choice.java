package dev.dcigen.runtime;

import dev.dcigen.runtime.internal.layout.Decision;
import java.util.Arrays;
import java.util.TreeMap;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** A {@link Decision} in the form that is quickest to follow: a field to look at, or a leaf. */
final class Choice {
  private static final int MAX_INDEXED_WIDTH = 8;

  // Final, as threads hand lazy choices to each other without a lock.
  final int row;
  final int offset;
  final int width;
  final Choice @Nullable [] next;

  // Gives what `next` lacks so far, where requirements are lazy.
  private final @Nullable LongFunction<Choice> grower;

  // Whether next[1] is for the value `match` and next[0] for all others.
  private boolean matching;
  private long match;
  // Where the run of values of each of `next` starts. Without them, there is one for each value.
  private long @Nullable [] starts;

  // A leaf has a layout's index, or the reason why there is none.
  private int layout;
  private @Nullable String refusal;

  Choice(Decision decision, Table<?> table) {
    Decision.Branch branch = decision instanceof Decision.Branch given ? given : null;
    row = branch == null ? 0 : table.rows.get(branch.row().index()).id;
    offset = branch == null ? 0 : branch.offset();
    width = branch == null ? 0 : branch.width();
    next = branch == null ? null : arms(branch, table);
    grower = null;
    if (decision instanceof Decision.Chosen chosen) {
      layout = chosen.layout();
    } else if (decision instanceof Decision.Refused refused) {
      refusal = table + ": " + refused.reason();
    }
  }

  /** Looks at a field, and asks what follows a value when that is first met. */
  Choice(Slot field, LongFunction<Choice> grower) {
    this.row = field.row.id;
    this.offset = field.offset;
    this.width = field.width;
    this.next = new Choice[1 << width];
    this.grower = grower;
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
    Choice known = next[starts == null ? (int) value : runOf(starts, value)];
    return known != null ? known : grow(value);
  }

  @SuppressWarnings("NullAway") // Only a lazy choice has gaps.
  private Choice grow(long value) {
    Choice grown = grower.apply(value);
    next[(int) value] = grown;
    return grown;
  }

  private static int runOf(long[] starts, long value) {
    int found = Arrays.binarySearch(starts, value);
    return found >= 0 ? found : -found - 2;
  }

  int layout() {
    if (refusal != null) {
      throw refused(refusal);
    }
    return layout;
  }

  static DciException refused(String reason) {
    return new DciException(Reason.NOT_ALLOWED, reason);
  }
}

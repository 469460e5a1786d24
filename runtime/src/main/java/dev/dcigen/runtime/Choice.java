package dev.dcigen.runtime;

import org.jspecify.annotations.Nullable;

/** A step from field values to a layout: a field to look at, or a leaf. */
final class Choice {
  int row;
  int offset;
  int width;

  // Whether next[1] is for the value `match` and next[0] for all others, or there is one for each.
  boolean matching;
  long match;
  Choice @Nullable [] next;

  // A leaf has a layout's index, or the reason why there is none.
  int layout;
  @Nullable String refusal;

  @SuppressWarnings("NullAway") // Called only where next is not null.
  Choice follow(long value) {
    return next[matching ? (value == match ? 1 : 0) : (int) value];
  }

  int layout() {
    if (refusal != null) {
      throw new DciException(refusal);
    }
    return layout;
  }
}

package dev.dcigen.runtime.internal.layout;

import java.util.ArrayList;
import java.util.List;

/**
 * A point at which a table's rules read a field, and go on differently for groups of its values.
 */
final class Fork {
  final Piece field;
  // For the last row, which follows the padding.
  final boolean fromEnd;
  final List<Values> groups;
  // What follows each group that has been walked: a Fork or a Case.
  final List<Object> next = new ArrayList<>();
  int taken;

  Fork(Piece field, boolean fromEnd, List<Values> groups) {
    this.field = field;
    this.fromEnd = fromEnd;
    this.groups = groups;
  }
}

package dev.dcigen.runtime.internal.layout;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/** How field values lead to a layout. */
public sealed interface Decision {
  /** The layout with this index. */
  record Chosen(int layout) implements Decision {}

  /** No layout, for this reason. */
  record Refused(String reason) implements Decision {}

  /** Looks at a field. The arms differ, and cover the values that can get here. */
  record Branch(RowFacts row, int offset, int width, List<Arm> arms) implements Decision {
    /** The arm for one value, where there is only one other arm. */
    public Optional<Arm> singledOut() {
      for (int k = 1; arms.size() == 2 && k >= 0; k--) {
        if (arms.get(k).values().isSingle()) {
          return Optional.of(arms.get(k));
        }
      }
      return Optional.empty();
    }

    /** The other of two arms. */
    public Arm otherThan(Arm arm) {
      return arms.get(arms.get(0).values().equals(arm.values()) ? 1 : 0);
    }
  }

  /** What follows for some values of a field. */
  record Arm(Values values, Decision next) {}

  /** Calls back for each end that is no branch, with the values that lead there. */
  default void forEachPath(BiConsumer<Map<String, Values>, Decision> visitor) {
    visit(this, new LinkedHashMap<>(), visitor);
  }

  private static void visit(
      Decision decision,
      Map<String, Values> path,
      BiConsumer<Map<String, Values>, Decision> visitor) {
    if (!(decision instanceof Branch branch)) {
      visitor.accept(path, decision);
      return;
    }
    for (Arm arm : branch.arms()) {
      Map<String, Values> longer = new LinkedHashMap<>(path);
      longer.merge(branch.row().name(), arm.values(), Values::and);
      visit(arm.next(), longer, visitor);
    }
  }
}

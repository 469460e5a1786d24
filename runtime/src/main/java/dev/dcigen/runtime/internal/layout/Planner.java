package dev.dcigen.runtime.internal.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Lays out a table.
 *
 * @param minSize the least size, which zeros make up
 * @param configuredSize the size that the configuration gives, or 0
 * @param otherBits the row for the bits between blocks, in a table whose rows have positions
 */
public record Planner(
    Consumer<Walk> rules, int minSize, IntSupplier configuredSize, @Nullable RowFacts otherBits) {
  /**
   * The plan for a size, or for the table's own where that is 0.
   *
   * @throws NoLayout if there is none
   */
  public Plan plan(int givenSize) {
    Cases cases = new Cases(rules, true, null);
    int longest = -1;
    int roomNeeded = 0;
    for (Case each : cases.all()) {
      if (each.draft().refusal() == null) {
        longest = Math.max(longest, each.draft().informationBits());
        roomNeeded = Math.max(roomNeeded, each.draft().roomNeeded());
      }
    }
    if (longest < 0) {
      throw new NoLayout(
          NoLayout.Obstacle.REQUIREMENT, String.valueOf(cases.all().get(0).draft().refusal()));
    }
    int configured = configuredSize.getAsInt();
    int ownSize = Math.max(minSize, configured > 0 ? configured : longest);
    int size = givenSize > 0 ? givenSize : ownSize;
    if (configured > 0 && size != ownSize) {
      String demand = "the configuration gives " + ownSize;
      throw new NoLayout(NoLayout.Obstacle.SIZE, "the size is " + size + ", but " + demand, demand);
    }
    if (roomNeeded > Math.max(0, size - longest)) {
      cases = new Cases(rules, false, null);
    }
    // Rows may not spill into the zeros that bring a configured size up to the minimum.
    return arrange(cases, size, configured > 0 ? configured : size);
  }

  private Plan arrange(Cases cases, int size, int limit) {
    List<Plan.Arrangement> layouts = new ArrayList<>();
    Map<Object, Integer> byBits = new HashMap<>();
    IdentityHashMap<Draft, Integer> byDraft = new IdentityHashMap<>();
    for (Case each : cases.all()) {
      Draft draft = each.draft();
      if (draft.refusal() != null) {
        continue;
      }
      Integer index = byDraft.get(draft);
      if (index == null) {
        List<Piece> pieces = fitted(draft, size, limit);
        Object bits = cases.all().size() == 1 ? List.of() : Piece.bitsOf(draft.variant(), pieces);
        index = byBits.computeIfAbsent(bits, unused -> layouts.size());
        if (index == layouts.size()) {
          layouts.add(
              new Plan.Arrangement(
                  draft.variant(), pieces, draft.informationBits(), new ArrayList<>()));
        }
        byDraft.put(draft, index);
      }
      layouts.get(index).cases().add(each);
    }
    Decision decision =
        cases.decision(
            size,
            draft ->
                draft.refusal() != null
                    ? new Decision.Refused(draft.refusal())
                    : new Decision.Chosen(Objects.requireNonNull(byDraft.get(draft))));
    return new Plan(size, layouts, decision, cases.all());
  }

  private List<Piece> fitted(Draft draft, int size, int limit) {
    List<Piece> pieces = otherBits == null ? draft.fittedTo(size) : draft.withGaps(size, otherBits);
    if (limit < size && draft.informationBits() > limit) {
      String need = "the fields need " + draft.informationBits() + " bits";
      throw new NoLayout(NoLayout.Obstacle.POSITION, need + ", but the size is " + limit);
    }
    return pieces;
  }
}

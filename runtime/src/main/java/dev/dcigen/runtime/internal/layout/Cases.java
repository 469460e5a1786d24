package dev.dcigen.runtime.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs a table's rules once for each way in which the fields that they read can turn out. */
public final class Cases {
  static final int MAX_CASES = 1 << 16;
  private static final int MAX_DRAFTS = 1 << 14;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Ranked(long[] rank, Case found) {}

  private final List<Case> all = new ArrayList<>();
  // The first Fork, or the only Case.
  private final List<Object> root = new ArrayList<>();

  /** With {@code room}, a row that only takes spare room has its bits. */
  Cases(Consumer<Walk> rules, boolean room, @Nullable Case given) {
    Map<Object, Draft> drafts = new HashMap<>();
    List<Ranked> found = new ArrayList<>();
    List<Fork> forks = new ArrayList<>();
    do {
      int known = forks.size();
      Walk walk = new Walk(forks, room, given);
      rules.accept(walk);
      Draft draft = walk.draft();
      if (!forks.isEmpty() && draft.refusal() == null) {
        // Many cases have the same rows, which are kept once.
        draft =
            drafts.computeIfAbsent(
                Piece.bitsOf(draft.variant(), draft.pieces()), unused -> walk.draft());
      }
      Case next = walk.asCase(draft);
      found.add(new Ranked(walk.rank(), next));
      if (found.size() > MAX_CASES || drafts.size() > MAX_DRAFTS) {
        throw tooMany(next, found.size() > MAX_CASES);
      }
      for (int k = known; k <= forks.size(); k++) {
        (k == 0 ? root : forks.get(k - 1).next).add(k < forks.size() ? forks.get(k) : next);
      }
    } while (advance(forks));
    found.sort((a, b) -> Arrays.compare(a.rank(), b.rank()));
    found.forEach(ranked -> all.add(ranked.found()));
  }

  /** The cases of a base table's rules for the payloads of one case of a table derived from it. */
  public static List<Case> within(Case given, Consumer<Walk> rules) {
    return new Cases(rules, given.room(), given).all;
  }

  /** Counts through the forks as an odometer does. */
  private static boolean advance(List<Fork> forks) {
    while (!forks.isEmpty()) {
      Fork last = forks.get(forks.size() - 1);
      if (++last.taken < last.groups.size()) {
        return true;
      }
      forks.remove(forks.size() - 1);
    }
    return false;
  }

  private static NoLayout tooMany(Case last, boolean cases) {
    return new NoLayout(
        NoLayout.Obstacle.CASES,
        "the fields that expressions read ("
            + String.join(", ", last.fields().keySet())
            + ") give more than "
            + (cases ? MAX_CASES + " cases" : MAX_DRAFTS + " layouts")
            + "; compare each field with a number, or let fewer rows depend on fields");
  }

  List<Case> all() {
    return all;
  }

  /** The way to each case's end, without the forks that make no difference. */
  Decision decision(int size, java.util.function.Function<Draft, Decision> end) {
    return decision(root.get(0), size, end);
  }

  private static Decision decision(
      Object node, int size, java.util.function.Function<Draft, Decision> end) {
    if (!(node instanceof Fork fork)) {
      return end.apply(((Case) node).draft());
    }
    int width = fork.field.width();
    int offset = fork.fromEnd ? size - width : fork.field.offset();
    Map<Decision, List<Values>> outcomes = new LinkedHashMap<>();
    for (int k = 0; k < fork.groups.size(); k++) {
      if (!fork.groups.get(k).isEmpty()) {
        outcomes
            .computeIfAbsent(decision(fork.next.get(k), size, end), unused -> new ArrayList<>())
            .add(fork.groups.get(k));
      }
    }
    List<Decision.Arm> arms = new ArrayList<>();
    outcomes.forEach((next, groups) -> arms.add(new Decision.Arm(Values.union(groups), next)));
    arms.sort((a, b) -> Long.compareUnsigned(a.values().first(0), b.values().first(0)));
    // A field past the end has only refused cases behind it, as all others fit the size.
    if (arms.size() == 1 || offset + width > size) {
      return arms.get(0).next();
    }
    return new Decision.Branch(fork.field.row(), offset, width, List.copyOf(arms));
  }
}

package dev.dcigen.rrc.internal.map.csi;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.map.Keys;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Maps what restricts the rank to the key {@code allowedRanks}. */
final class Ranks {
  private static final int HIGHEST = 8;

  private Ranks() {}

  /** The last bit of a restriction of this size allows rank 1. */
  static void restricted(Keys keys, Node restriction, int size, int ports) {
    String bits = restriction.bits(size);
    List<Integer> ranks = upTo(Math.min(size, ports), rank -> bits.charAt(size - rank) == '1');
    if (ranks.isEmpty()) {
      throw restriction.refusal(
          restriction.name() + " allows no rank that " + ports + " ports can have.");
    }
    keys.put("allowedRanks", ranks, restriction);
  }

  static void unrestricted(Keys keys, int ports) {
    withoutPmi(keys, Node.ABSENT, ports);
  }

  /** The ranks that have ports in a non-PMI-PortIndication; without it, all (5.2.1.4.2). */
  static void withoutPmi(Keys keys, Node indication, int ports) {
    List<Integer> ranks =
        upTo(
            Math.min(ports, HIGHEST),
            rank -> !indication.exists() || hasPortsFor(indication, rank));
    keys.put("allowedRanks", ranks.isEmpty() ? List.of(1) : ranks, indication);
  }

  /** Whether a member such as rank2-8 lies at any depth. */
  private static boolean hasPortsFor(Node indication, int rank) {
    return indication.name().matches("rank%d-[248]".formatted(rank))
        || indication.children().stream().anyMatch(member -> hasPortsFor(member, rank));
  }

  private static List<Integer> upTo(int highest, IntPredicate allowed) {
    return IntStream.rangeClosed(1, highest).filter(allowed).boxed().toList();
  }
}

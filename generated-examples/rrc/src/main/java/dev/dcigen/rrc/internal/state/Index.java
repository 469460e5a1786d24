package dev.dcigen.rrc.internal.state;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.runtime.Reason;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Who last had an identity. Identities are used again, so a few holders are kept for each. */
final class Index<K, V> {
  /** The most connections, and the most cells, in one input. */
  static final int MAX_COUNT = 20_000;

  private static final int MAX_HOLDERS = 64;

  private final Map<K, List<V>> holders = new HashMap<>();

  static void checkCount(int count, String things, Node where) {
    if (count >= MAX_COUNT) {
      throw where.refusal(
          Reason.UNSUPPORTED,
          "the input has more " + things + " than the limit of " + MAX_COUNT + ". Give a part.");
    }
  }

  void add(K key, V holder) {
    List<V> list = holders.computeIfAbsent(key, unused -> new ArrayList<>(1));
    list.remove(holder);
    list.add(0, holder);
    if (list.size() > MAX_HOLDERS) {
      list.remove(MAX_HOLDERS);
    }
  }

  Stream<V> latestFirst(K key) {
    return holders.getOrDefault(key, List.of()).stream();
  }
}

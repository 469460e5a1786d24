package dev.dcigen.coding.internal.decode;

/**
 * The best of the paths that a leaf offers, in no order. A better one takes the worst one's slot.
 */
final class Survivors {
  private static final int SLOT_BITS = 5;
  private static final int SLOT_MASK = (1 << SLOT_BITS) - 1;

  // A metric above its slot, so that a plain maximum finds both.
  private final int[] ranks;
  private final int[] origins;
  private final int[] bits;
  private int count;
  private int worst;
  private int bound;

  Survivors(int listSize) {
    ranks = new int[listSize];
    origins = new int[listSize];
    bits = new int[listSize];
  }

  /** Puts a path's best continuation into its own slot. */
  void keep(int path, int metric, int leafBits) {
    put(path, path, metric, leafBits);
  }

  /** Opens the list for offers under a bound, once this many paths have been kept. */
  void open(int paths, int bound) {
    this.bound = bound;
    count = paths;
    findWorst();
  }

  /** The metric that an offer must beat. */
  int limit() {
    return Math.min(worst >>> SLOT_BITS, bound);
  }

  /** Takes a path whose metric is under the {@link #limit}. */
  void add(int origin, int metric, int leafBits) {
    int slot = worst & SLOT_MASK;
    put(slot, origin, metric, leafBits);
    count = Math.max(count, slot + 1);
    findWorst();
  }

  int count() {
    return count;
  }

  int metric(int slot) {
    return ranks[slot] >>> SLOT_BITS;
  }

  int origin(int slot) {
    return origins[slot];
  }

  int bits(int slot) {
    return bits[slot];
  }

  private void put(int slot, int origin, int metric, int leafBits) {
    ranks[slot] = metric << SLOT_BITS | slot;
    origins[slot] = origin;
    bits[slot] = leafBits;
  }

  private void findWorst() {
    if (count < ranks.length) {
      worst = Leaf.IMPOSSIBLE << SLOT_BITS | count;
      return;
    }
    int highest = 0;
    for (int rank : ranks) {
      highest = Math.max(highest, rank);
    }
    worst = highest;
  }
}

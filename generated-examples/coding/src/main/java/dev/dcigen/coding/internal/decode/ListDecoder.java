package dev.dcigen.coding.internal.decode;

/** Successive cancellation that follows a list of the best paths. */
final class ListDecoder {
  /** The workspace of the nodes of one size. */
  private static final class Level {
    // The first word of each path that entered the node, then the second of each, and so on.
    final long[] llrs;
    final Decisions asFirst;
    final Decisions asSecond;

    Level(int size, int listSize) {
      llrs = new long[size / Lanes.COUNT * listSize];
      asFirst = new Decisions(size, listSize);
      asSecond = new Decisions(size, listSize);
    }
  }

  private final Node root;
  private final Level[] levels;
  private final Paths paths;
  private long checks;

  ListDecoder(Node root, int listSize) {
    this.root = root;
    levels = new Level[Integer.numberOfTrailingZeros(root.size()) + 1];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = new Level(1 << i, listSize);
    }
    paths = new Paths(listSize);
  }

  /**
   * Decodes the channel's words. Gives up, and returns false, once each path has failed one of the
   * checks: a DCI's interleaver moves some of them forward.
   *
   * @param start what each path's syndrome is added to
   */
  boolean decode(long[] channel, long start, long checks) {
    this.checks = checks;
    Level top = level(root.size());
    System.arraycopy(channel, 0, top.llrs, 0, channel.length);
    paths.start(start);
    return decode(root, top.asFirst);
  }

  Paths paths() {
    return paths;
  }

  /** Copies a path's N coded bits, the first into the lowest place. */
  void copyCodeword(int path, long[] codeword) {
    for (int i = 0; i < codeword.length; i++) {
      codeword[i] = level(root.size()).asFirst.bits(path, Long.SIZE * i);
    }
  }

  private Level level(int size) {
    return levels[Integer.numberOfTrailingZeros(size)];
  }

  private boolean decode(Node node, Decisions decisions) {
    if (node instanceof Leaf leaf) {
      paths.fork(leaf, level(leaf.size()).llrs, decisions);
      long settled = checks & leaf.settledChecks();
      return settled == 0 || leaf.isLast() || paths.anyPasses(settled);
    }
    if (node instanceof Node.Split split) {
      return split(split, decisions);
    }
    if (node instanceof Node.Fold fold) {
      return fold(fold, decisions);
    }
    chargeZeros(node.size());
    decisions.setZeros(paths.count(), node.size());
    return true;
  }

  private boolean split(Node.Split node, Decisions decisions) {
    int half = node.size() / 2;
    long[] llrs = level(node.size()).llrs;
    Level below = level(half);
    int entered = paths.count();
    toFirstHalf(llrs, below.llrs, half / Lanes.COUNT * entered);
    if (!decode(node.first(), below.asFirst)) {
      return false;
    }
    toSecondHalf(llrs, entered, below, half);
    if (!decode(node.second(), below.asSecond)) {
      return false;
    }
    decisions.join(paths.count(), below.asFirst, below.asSecond, half);
    return true;
  }

  private static void toFirstHalf(long[] from, long[] to, int words) {
    for (int i = 0; i < words; i++) {
      to[i] = Lanes.ofXor(from[i], from[words + i]);
    }
  }

  private void toSecondHalf(long[] from, int entered, Level below, int half) {
    int count = paths.count();
    int apart = half / Lanes.COUNT * entered;
    long[] to = below.llrs;
    for (int path = 0; path < count; path++) {
      int source = below.asFirst.origin(path);
      int target = path;
      for (int first = 0; first < half; first += Long.SIZE) {
        long xors = below.asFirst.bits(path, first);
        int end = Math.min(apart, source + 16 * entered);
        for (; source < end; source += entered, target += count, xors >>>= Lanes.COUNT) {
          to[target] = Lanes.ofSecond(from[source], from[source + apart], xors);
        }
      }
    }
  }

  private boolean fold(Node.Fold node, Decisions decisions) {
    int tail = node.tail().size();
    addRepeats(node.size(), tail);
    if (!decode(node.tail(), decisions)) {
      return false;
    }
    decisions.repeat(paths.count(), tail, node.size());
    return true;
  }

  /** Adds up the LLRs of each bit's repeats. The frozen inputs cost what cancels in those sums. */
  private void addRepeats(int size, int tail) {
    long[] from = level(size).llrs;
    long[] to = level(tail).llrs;
    int count = paths.count();
    int period = tail / Lanes.COUNT * count;
    int end = size / Lanes.COUNT * count;
    for (int path = 0; path < count; path++) {
      long cancelled = 0;
      for (int target = path; target < period; target += count) {
        long sum = 0;
        for (int source = target; source < end; source += period) {
          sum += from[source];
          cancelled += Lanes.positives(from[source]);
        }
        to[target] = sum;
        cancelled -= Lanes.positives(sum);
      }
      paths.charge(path, Lanes.sum(cancelled));
    }
  }

  private void chargeZeros(int size) {
    long[] llrs = level(size).llrs;
    int count = paths.count();
    for (int path = 0; path < count; path++) {
      long negatives = 0;
      for (int i = path; i < size / Lanes.COUNT * count; i += count) {
        negatives += Lanes.positives(-llrs[i]);
      }
      paths.charge(path, Lanes.sum(negatives));
    }
  }
}

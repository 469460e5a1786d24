package dev.dcigen.coding.internal.decode;

import java.util.Arrays;

/** Successive cancellation that follows a list of the best paths. */
final class ListDecoder {
  private final Node root;
  private final Paths paths;
  private final Level[] llrs;
  private final Level[] positives;
  // For each level, what the first and the second child of a split decided.
  private final Decisions[] firsts;
  private final Decisions[] seconds;
  private final Decisions codewords;
  private long checks;

  ListDecoder(Node root, int listSize) {
    this.root = root;
    paths = new Paths(listSize);
    llrs = Level.upTo(root.size(), listSize);
    positives = Level.upTo(root.size() / 2, listSize);
    firsts = new Decisions[positives.length];
    seconds = new Decisions[positives.length];
    Arrays.setAll(firsts, level -> new Decisions(Lanes.COUNT << level, listSize));
    Arrays.setAll(seconds, level -> new Decisions(Lanes.COUNT << level, listSize));
    codewords = new Decisions(root.size(), listSize);
  }

  /**
   * Decodes the channel's words. Gives up, and returns false, once each path has failed one of the
   * checks: a DCI's interleaver moves some of them forward.
   *
   * @param start what each path's syndrome is added to
   * @param bound no path is wanted whose metric is this high
   */
  boolean decode(long[] channel, long start, long checks, int bound) {
    this.checks = checks;
    llrs[llrs.length - 1].load(channel);
    paths.start(start, bound);
    return decode(root, llrs.length - 1, codewords);
  }

  Paths paths() {
    return paths;
  }

  /** Copies a path's N coded bits, the first into the lowest place. */
  void copyCodeword(int path, long[] codeword) {
    for (int i = 0; i < codeword.length; i++) {
      codeword[i] = codewords.bits(path, Long.SIZE * i);
    }
  }

  private boolean decode(Node node, int level, Decisions decisions) {
    if (node instanceof Leaf leaf) {
      paths.fork(leaf, llrs[level].words, decisions);
      long settled = checks & leaf.settledChecks();
      return settled == 0 || leaf.isLast() || paths.anyPasses(settled);
    }
    if (node instanceof Node.Split split) {
      return split(split, level, decisions);
    }
    if (node instanceof Node.Fold fold) {
      return fold(fold, level, decisions);
    }
    for (int path = 0; path < paths.count(); path++) {
      paths.charge(path, llrs[level].costOfEqualBits(-1, path, paths.count()));
    }
    decisions.setZeros(paths.count(), node.size());
    return true;
  }

  private boolean split(Node.Split node, int level, Decisions decisions) {
    int below = level - 1;
    int entered = paths.count();
    llrs[below].setFirst(llrs[level], entered);
    if (!decode(node.first(), below, firsts[below])) {
      return false;
    }
    llrs[below].setSecond(llrs[level], entered, firsts[below], paths.count());
    if (!decode(node.second(), below, seconds[below])) {
      return false;
    }
    decisions.join(paths.count(), firsts[below], seconds[below], node.size() / 2);
    return true;
  }

  private boolean fold(Node.Fold node, int level, Decisions decisions) {
    int tail = Level.index(node.tail().size());
    for (int below = level - 1; below >= tail; below--) {
      llrs[below].setSum(llrs[below + 1], paths.count());
    }
    chargeCancelled(level, tail);
    if (!decode(node.tail(), tail, decisions)) {
      return false;
    }
    decisions.repeat(paths.count(), node.tail().size(), node.size());
    return true;
  }

  /** The frozen inputs of a fold cost what cancels when the repeats of each bit are added up. */
  private void chargeCancelled(int level, int tail) {
    int count = paths.count();
    positives[level - 1].setSumOfPositives(llrs[level], count);
    for (int below = level - 2; below >= 0; below--) {
      positives[below].setSum(positives[below + 1], count);
    }
    for (int path = 0; path < count; path++) {
      int before = Lanes.sum(positives[0].words[path]);
      paths.charge(path, before - llrs[tail].costOfEqualBits(1, path, count));
    }
  }
}

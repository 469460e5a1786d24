package dev.dcigen.coding.internal.decode;

import java.util.Arrays;

/** Successive cancellation: takes the best codeword of each leaf, and never looks back. */
final class SinglePath {
  private final Node root;
  private final Level[] llrs;
  private final long[] codeword;
  private long syndrome;
  private int leastMargin;

  SinglePath(Node root) {
    this.root = root;
    llrs = Level.upTo(root.size(), 1);
    codeword = new long[(root.size() + 63) / 64];
  }

  /** Decodes the channel's words, and returns the path's syndrome added to {@code start}. */
  long decode(long[] channel, long start) {
    llrs[llrs.length - 1].load(channel);
    Arrays.fill(codeword, 0);
    syndrome = start;
    leastMargin = Integer.MAX_VALUE;
    decode(root, llrs.length - 1, 0);
    return syndrome;
  }

  /** The N coded bits, the first in the lowest place. */
  long[] codeword() {
    return codeword;
  }

  /** Every other codeword of the whole code costs at least this much. */
  int leastMargin() {
    return leastMargin;
  }

  private void decode(Node node, int level, int first) {
    if (node instanceof Leaf leaf) {
      decide(leaf, level, first);
    } else if (node instanceof Node.Split split) {
      split(split, level, first);
    } else if (node instanceof Node.Fold fold) {
      fold(fold, level, first);
    }
  }

  private void split(Node.Split node, int level, int first) {
    int half = node.size() / 2;
    llrs[level - 1].setFirst(llrs[level], 1);
    decode(node.first(), level - 1, first);
    llrs[level - 1].setSecond(llrs[level], codeword, first);
    decode(node.second(), level - 1, first + half);
    addSecondHalf(first, half);
  }

  private void fold(Node.Fold node, int level, int first) {
    int tail = node.tail().size();
    int end = first + node.size();
    for (int half = node.size() / 2; half >= tail; half /= 2, level--) {
      llrs[level - 1].setSum(llrs[level], 1);
    }
    decode(node.tail(), level, end - tail);
    for (int half = tail; half < node.size(); half *= 2) {
      addSecondHalf(end - 2 * half, half);
    }
  }

  private void decide(Leaf leaf, int level, int first) {
    long choice = leaf.choose(llrs[level].words, 0, 1, syndrome);
    codeword[first >>> 6] |= Integer.toUnsignedLong(Choice.bits(choice)) << first;
    syndrome ^= leaf.syndrome(Choice.bits(choice));
    leastMargin = Math.min(leastMargin, Choice.margin(choice));
  }

  private void addSecondHalf(int first, int half) {
    int at = first >>> 6;
    if (half < Long.SIZE) {
      // No later bit has been decided, so only the second half moves.
      codeword[at] ^= codeword[at] >>> (first + half) << first;
      return;
    }
    int longs = half >>> 6;
    for (int i = at; i < at + longs; i++) {
      codeword[i] ^= codeword[i + longs];
    }
  }
}

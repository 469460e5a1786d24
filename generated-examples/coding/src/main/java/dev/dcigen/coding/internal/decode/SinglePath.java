package dev.dcigen.coding.internal.decode;

import java.util.Arrays;

/** Successive cancellation: takes the best codeword of each leaf, and never looks back. */
final class SinglePath {
  private final Node root;
  // A node of n words has them at n to 2n - 1.
  private final long[] llrs;
  private final long[] codeword;
  private long syndrome;
  private int leastMargin;

  SinglePath(Node root) {
    this.root = root;
    llrs = new long[2 * root.size() / Lanes.COUNT];
    codeword = new long[(root.size() + 63) / 64];
  }

  /** Decodes the channel's words, and returns the path's syndrome added to {@code start}. */
  long decode(long[] channel, long start) {
    System.arraycopy(channel, 0, llrs, channel.length, channel.length);
    Arrays.fill(codeword, 0);
    syndrome = start;
    leastMargin = Integer.MAX_VALUE;
    decode(root, 0);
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

  private void decode(Node node, int first) {
    if (node instanceof Leaf leaf) {
      decide(leaf, first);
    } else if (node instanceof Node.Split split) {
      split(split, first);
    } else if (node instanceof Node.Fold fold) {
      fold(fold, first);
    }
  }

  private void split(Node.Split node, int first) {
    int half = node.size() / 2;
    int words = half / Lanes.COUNT;
    for (int i = words; i < 2 * words; i++) {
      llrs[i] = Lanes.ofXor(llrs[i + words], llrs[i + 2 * words]);
    }
    decode(node.first(), first);
    for (int i = words, at = first; i < 2 * words; i++, at += Lanes.COUNT) {
      llrs[i] = Lanes.ofSecond(llrs[i + words], llrs[i + 2 * words], codeword[at >>> 6] >>> at);
    }
    decode(node.second(), first + half);
    addSecondHalf(first, half);
  }

  private void fold(Node.Fold node, int first) {
    int tail = node.tail().size();
    int end = first + node.size();
    for (int words = node.size() / (2 * Lanes.COUNT); words >= tail / Lanes.COUNT; words /= 2) {
      for (int i = words; i < 2 * words; i++) {
        llrs[i] = llrs[i + words] + llrs[i + 2 * words];
      }
    }
    decode(node.tail(), end - tail);
    for (int half = tail; half < node.size(); half *= 2) {
      addSecondHalf(end - 2 * half, half);
    }
  }

  private void decide(Leaf leaf, int first) {
    long choice = leaf.choose(llrs, leaf.size() / Lanes.COUNT, 1, syndrome);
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

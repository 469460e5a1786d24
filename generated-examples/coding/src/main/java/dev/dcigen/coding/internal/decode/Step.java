package dev.dcigen.coding.internal.decode;

import org.jspecify.annotations.Nullable;

/**
 * A step of a {@link Schedule}, at a node of the code's tree. A node of level l has 4 times 2^l
 * inputs, and as many LLRs and coded bits.
 *
 * @param first the node's first input
 * @param tail the level of a folded node's tail
 * @param output the {@link #outputOf place} of the node's decisions
 * @param leaf what decides a leaf
 */
record Step(Kind kind, int level, int first, int tail, int output, @Nullable Leaf leaf) {
  enum Kind {
    /** Works out the LLRs of the node's first half. */
    FIRST,
    /** Works out those of its second half, with the help of the first. */
    SECOND,
    /** Combines the halves' coded bits. */
    JOIN,
    /** Works out the LLRs of a tail before which all inputs are frozen. */
    FOLD,
    /** Repeats the tail's coded bits. */
    UNFOLD,
    /** Passes a node whose inputs are all frozen. */
    FROZEN,
    /** Decides all inputs at once. */
    LEAF
  }

  /** Where the first or the second half of a node keeps its decisions, by the half's level. */
  static int outputOf(int level, boolean second) {
    return 2 * level + (second ? 1 : 0);
  }

  static int sizeOf(int level) {
    return Lanes.COUNT << level;
  }

  static int levelOf(int size) {
    return Integer.numberOfTrailingZeros(size / Lanes.COUNT);
  }
}

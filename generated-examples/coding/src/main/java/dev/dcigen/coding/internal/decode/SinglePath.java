package dev.dcigen.coding.internal.decode;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;

/** Successive cancellation: takes the best codeword of each leaf, and never looks back. */
final class SinglePath {
  private final Step[] steps;
  private final Level[] llrs;
  private final long[] codeword;
  private long syndrome;
  private int leastMargin;

  SinglePath(Step[] steps, int length) {
    this.steps = steps;
    llrs = Level.upTo(length, 1);
    codeword = new long[(length + 63) / 64];
  }

  /** Decodes the channel's words, and returns the path's syndrome added to {@code start}. */
  long decode(long[] channel, long start) {
    llrs[llrs.length - 1].load(channel);
    Arrays.fill(codeword, 0);
    syndrome = start;
    leastMargin = Integer.MAX_VALUE;
    for (Step step : steps) {
      take(step);
    }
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

  private void take(Step step) {
    int level = step.level();
    switch (step.kind()) {
      case FIRST -> llrs[level - 1].setFirst(llrs[level], 1);
      case SECOND -> llrs[level - 1].setSecond(llrs[level], codeword, step.first());
      case JOIN -> addSecondHalf(step.first(), Step.sizeOf(level - 1));
      case FOLD -> Level.fold(llrs, level, step.tail(), 1);
      case UNFOLD -> unfold(step);
      case LEAF -> decide(requireNonNull(step.leaf()), level, step.first());
      case FROZEN -> {}
    }
  }

  private void unfold(Step step) {
    int size = Step.sizeOf(step.level());
    for (int half = Step.sizeOf(step.tail()); half < size; half *= 2) {
      addSecondHalf(step.first() + size - 2 * half, half);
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

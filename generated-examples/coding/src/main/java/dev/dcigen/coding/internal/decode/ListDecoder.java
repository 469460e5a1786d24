package dev.dcigen.coding.internal.decode;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;

/** Successive cancellation that follows a list of the best paths. */
final class ListDecoder {
  private final Step[] steps;
  private final Paths paths;
  private final Level[] llrs;
  private final Level[] positives;
  // For each level, how many paths entered its current node.
  private final int[] entered;
  private final Decisions[] outputs;

  ListDecoder(Step[] steps, int length, int listSize) {
    this.steps = steps;
    paths = new Paths(listSize);
    llrs = Level.upTo(length, listSize);
    positives = Level.upTo(length / 2, listSize);
    entered = new int[llrs.length];
    outputs = new Decisions[Step.outputOf(Step.levelOf(length), false) + 1];
    Arrays.setAll(outputs, output -> new Decisions(Step.sizeOf(output / 2), listSize));
  }

  /**
   * Decodes the channel's words. Gives up, and returns false, once each path has failed one of the
   * checks: a DCI's interleaver moves some of them forward.
   *
   * @param start what each path's syndrome is added to
   * @param bound no path is wanted whose metric is this high
   */
  boolean decode(long[] channel, long start, long checks, int bound) {
    llrs[llrs.length - 1].load(channel);
    paths.start(start, bound);
    for (Step step : steps) {
      take(step);
      if (step.leaf() != null && allHaveFailed(step.leaf(), checks)) {
        return false;
      }
    }
    return true;
  }

  Paths paths() {
    return paths;
  }

  /** Copies a path's N coded bits, the first into the lowest place. */
  void copyCodeword(int path, long[] codeword) {
    for (int i = 0; i < codeword.length; i++) {
      codeword[i] = outputs[outputs.length - 1].bits(path, Long.SIZE * i);
    }
  }

  private void take(Step step) {
    int level = step.level();
    int count = paths.count();
    Decisions output = outputs[step.output()];
    switch (step.kind()) {
      case FIRST -> {
        entered[level] = count;
        llrs[level - 1].setFirst(llrs[level], count);
      }
      case SECOND ->
          llrs[level - 1].setSecond(llrs[level], entered[level], half(level, false), count);
      case JOIN ->
          output.join(count, half(level, false), half(level, true), Step.sizeOf(level - 1));
      case FOLD -> fold(level, step.tail(), count);
      case UNFOLD -> output.repeat(count, Step.sizeOf(step.tail()), Step.sizeOf(level));
      case FROZEN -> freeze(level, count, output);
      case LEAF -> paths.fork(requireNonNull(step.leaf()), llrs[level].words, output);
    }
  }

  private Decisions half(int level, boolean second) {
    return outputs[Step.outputOf(level - 1, second)];
  }

  /** The frozen inputs cost what cancels when the repeats of each bit are added up. */
  private void fold(int level, int tail, int count) {
    Level.fold(llrs, level, tail, count);
    positives[level - 1].setSumOfPositives(llrs[level], count);
    Level.fold(positives, level - 1, 0, count);
    for (int path = 0; path < count; path++) {
      int before = Lanes.sum(positives[0].words[path]);
      paths.charge(path, before - llrs[tail].costOfEqualBits(1, path, count));
    }
  }

  private void freeze(int level, int count, Decisions output) {
    for (int path = 0; path < count; path++) {
      paths.charge(path, llrs[level].costOfEqualBits(-1, path, count));
    }
    output.setZeros(count, Step.sizeOf(level));
  }

  /** After the last leaf it pays to finish all the same, for the best guess. */
  private boolean allHaveFailed(Leaf leaf, long checks) {
    long settled = checks & leaf.settledChecks();
    return settled != 0 && !leaf.isLast() && !paths.anyPasses(settled);
  }
}

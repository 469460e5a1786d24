package dev.dcigen.coding.internal.decode;

import dev.dcigen.coding.internal.decode.Leaf.Shape;
import dev.dcigen.coding.internal.decode.Step.Kind;
import dev.dcigen.coding.internal.polar.PolarCode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Works out the {@link Step}s that decode a polar code. They are a flat list because the JIT would
 * inline a recursion into itself, and take seconds to compile that.
 */
final class Schedule {
  private final PolarCode code;
  private final Inputs inputs;
  private final List<Step> steps = new ArrayList<>();

  private Schedule(PolarCode code, Inputs inputs) {
    this.code = code;
    this.inputs = inputs;
  }

  static Step[] of(PolarCode code, Inputs inputs) {
    Schedule schedule = new Schedule(code, inputs);
    int root = Step.levelOf(code.length());
    schedule.addNode(root, 0, Step.outputOf(root, false));
    return schedule.steps.toArray(Step[]::new);
  }

  private void addNode(int level, int first, int output) {
    int size = Step.sizeOf(level);
    int end = first + size;
    int tail = level;
    while (tail > 0 && all(first, end - Step.sizeOf(tail - 1), code::isFrozen)) {
      tail--;
    }
    Shape shape = shape(first, end);
    if (all(first, end, code::isFrozen)) {
      steps.add(new Step(Kind.FROZEN, level, first, level, output, null));
    } else if (tail < level) {
      steps.add(new Step(Kind.FOLD, level, first, tail, output, null));
      addNode(tail, end - Step.sizeOf(tail), output);
      steps.add(new Step(Kind.UNFOLD, level, first, tail, output, null));
    } else if (size <= (shape == Shape.LISTED ? Lanes.COUNT : Leaf.MAX_SIZE)) {
      Leaf leaf = new Leaf(inputs, first, size, shape);
      steps.add(new Step(Kind.LEAF, level, first, level, output, leaf));
    } else {
      addHalves(level, first, output);
    }
  }

  private void addHalves(int level, int first, int output) {
    int half = level - 1;
    steps.add(new Step(Kind.FIRST, level, first, level, output, null));
    addNode(half, first, Step.outputOf(half, false));
    steps.add(new Step(Kind.SECOND, level, first, level, output, null));
    addNode(half, first + Step.sizeOf(half), Step.outputOf(half, true));
    steps.add(new Step(Kind.JOIN, level, first, level, output, null));
  }

  private Shape shape(int first, int end) {
    if (all(first, end, code::isInformation)) {
      return Shape.FREE;
    }
    if (code.isFrozen(first) && all(first + 1, end, code::isInformation)) {
      return Shape.EVEN;
    }
    boolean onlyLast = all(first, end - 1, code::isFrozen) && code.isInformation(end - 1);
    return onlyLast ? Shape.REPETITION : Shape.LISTED;
  }

  private static boolean all(int from, int to, IntPredicate test) {
    int n = from;
    while (n < to && test.test(n)) {
      n++;
    }
    return n == to;
  }
}

package dev.dcigen.coding.internal.decode;

import dev.dcigen.coding.internal.decode.Leaf.Shape;
import dev.dcigen.coding.internal.polar.PolarCode;
import java.util.function.IntPredicate;

/** Works out the tree of {@link Node}s that decodes a polar code in the fewest steps. */
final class Schedule {
  private final PolarCode code;
  private final Inputs inputs;

  private Schedule(PolarCode code, Inputs inputs) {
    this.code = code;
    this.inputs = inputs;
  }

  static Node of(PolarCode code, Inputs inputs) {
    return new Schedule(code, inputs).node(0, code.length());
  }

  private Node node(int first, int size) {
    int end = first + size;
    if (all(first, end, code::isFrozen)) {
      return new Node.Frozen(size);
    }
    int tail = size;
    while (tail > Lanes.COUNT && all(first, end - tail / 2, code::isFrozen)) {
      tail /= 2;
    }
    if (tail < size) {
      return new Node.Fold(size, node(end - tail, tail));
    }
    Shape shape = shape(first, end);
    if (size <= (shape == Shape.LISTED ? Lanes.COUNT : Leaf.MAX_SIZE)) {
      return new Leaf(inputs, first, size, shape);
    }
    return new Node.Split(size, node(first, size / 2), node(first + size / 2, size / 2));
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

package dev.dcigen.coding.internal.decode;

/** A step of a {@link Schedule}: how to decide a run of inputs, whose number is a power of two. */
sealed interface Node permits Node.Split, Node.Fold, Node.Frozen, Leaf {
  /** The number of inputs, and of the LLRs and coded bits that go with them. */
  int size();

  /** Decides the first half, and then the second with the help of the first. */
  record Split(int size, Node first, Node second) implements Node {}

  /** Only the inputs of the tail are not frozen, so the coded bits repeat those of the tail. */
  record Fold(int size, Node tail) implements Node {}

  /** All inputs are frozen. */
  record Frozen(int size) implements Node {}
}

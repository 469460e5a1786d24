package dev.dcigen.coding.internal;

import java.util.OptionalInt;

/** Is shown the bits after each step of encoding. */
public interface Trace {
  /** Keeps nothing. */
  Trace NONE = (name, clause, words, length) -> {};

  void add(String name, String clause, long[] words, int length);

  /** Names the code block of the steps that follow. */
  default void codeBlock(OptionalInt codeBlock) {}
}

package dev.dcigen.coding;

import dev.dcigen.coding.internal.Trace;
import dev.dcigen.coding.internal.bits.Packed;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** Collects the stages of one payload. */
final class StageList implements Trace {
  private final List<Stage> stages = new ArrayList<>();
  private OptionalInt codeBlock = OptionalInt.empty();

  @Override
  public void codeBlock(OptionalInt codeBlock) {
    this.codeBlock = codeBlock;
  }

  @Override
  public void add(String name, String clause, long[] words, int length) {
    stages.add(new Stage(name, clause, codeBlock, Packed.toBitString(words, length)));
  }

  List<Stage> toList() {
    return List.copyOf(stages);
  }
}

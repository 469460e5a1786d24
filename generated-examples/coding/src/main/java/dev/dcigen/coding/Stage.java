package dev.dcigen.coding;

import dev.dcigen.runtime.BitString;
import java.util.OptionalInt;

/** The bits after one step of encoding, for comparison with another implementation. */
public final class Stage {
  private final String name;
  private final String clause;
  private final OptionalInt codeBlock;
  private final BitString bits;

  Stage(String name, String clause, OptionalInt codeBlock, BitString bits) {
    this.name = name;
    this.clause = clause;
    this.codeBlock = codeBlock;
    this.bits = bits;
  }

  /** The name, such as {@code polarInput}. It stays the same in later releases. */
  public String name() {
    return name;
  }

  /** Where the step is defined, such as {@code TS 38.212, 5.3.1.2}. */
  public String clause() {
    return clause;
  }

  /** The code block, 0 or 1, where UCI is segmented and the step works on each block. */
  public OptionalInt codeBlock() {
    return codeBlock;
  }

  /** The bits that the step gives. */
  public BitString bits() {
    return bits;
  }

  /** The name, the block, the clause and the bits, on one line. */
  @Override
  public String toString() {
    String block = codeBlock.isPresent() ? "[" + codeBlock.getAsInt() + "]" : "";
    return name + block + " (" + clause + "): " + bits;
  }
}

package com.example.lean;

import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.runtime.BitString;

/** Fails unless the table gives the bits that its rows say. */
public final class Check {
  private Check() {}

  /** Runs the check. */
  public static void main(String[] args) {
    CellConfig config = CellConfig.builder().coreset0Size(48).build();
    BitString actual =
        Lean1_0Codec.of(config).builder().harqProcess(3).tpcCommand(1).build().toBits();
    // The identifier; 24 bits up to the RV; HARQ process; TPC; 6 bits, and 4 of padding.
    String expected = "1" + "0".repeat(24) + "11" + "01" + "0".repeat(10);
    if (!actual.equals(BitString.parse(expected))) {
      throw new AssertionError("expected " + expected + ", but got " + actual);
    }
    System.out.println("Lean1_0 gives the expected bits");
  }
}

package com.example.order;

import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.runtime.BitString;

/** Fails unless the table gives the bits that its rows say. */
public final class Check {
  private Check() {}

  /** Runs the check. */
  public static void main(String[] args) {
    CellConfig config = CellConfig.builder().coreset0Size(48).build();
    BitString actual =
        Order1_0Codec.of(config)
            .builder()
            .variant("pdcchOrder")
            .set("preambleIndex", 33)
            .set("firstCell", 5)
            .set("alternativeCell", 3)
            .build()
            .toBits();
    // The identifier and 11 ones; the preamble; UL/SUL, SSB and mask; both cells; the rest.
    String expected = "1".repeat(12) + "100001" + "0".repeat(11) + "101" + "011" + "0000";
    if (!actual.equals(BitString.parse(expected))) {
      throw new AssertionError("expected " + expected + ", but got " + actual);
    }
    System.out.println("Order1_0 gives the expected bits");
  }
}

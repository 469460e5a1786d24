package com.example.sleep;

import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.runtime.BitString;

/** Fails unless the table gives the bits that its rows say. */
public final class Check {
  private Check() {}

  /** Runs the check. */
  public static void main(String[] args) {
    CellConfig config = CellConfig.builder().coreset0Size(48).build();
    BitString actual =
        SleepySiCodec.of(config).builder().mcs(5).countdown(6).build().toBits();
    // The assignments and the mapping; the MCS; RV and SI indicator; the countdown; the rest.
    String expected = "0".repeat(16) + "00101" + "000" + "110" + "0".repeat(12);
    if (!actual.equals(BitString.parse(expected))) {
      throw new AssertionError("expected " + expected + ", but got " + actual);
    }
    System.out.println("SleepySi gives the expected bits");
  }
}

package dev.dcigen.benchmarks.simulation;

import dev.dcigen.coding.PdcchCode;
import java.util.List;

/**
 * A code to simulate.
 *
 * @param lowest the first Es/N0, in dB
 * @param peer the Es/N0 at which OCUDU's decoder (commit 9b0cfa60) loses 5% of the blocks
 */
record Scenario(PdcchCode code, int lowest, double peer) {
  /** The dB that a simulation covers. */
  static final int SPAN = 6;

  static final List<Scenario> ALL =
      List.of(
          new Scenario(PdcchCode.of(39, 432), -10, -6.3),
          new Scenario(PdcchCode.of(89, 864), -11, -6.8),
          new Scenario(PdcchCode.of(39, 108), -3, 0.7));

  String name() {
    return code.size() + " bits in " + code.codedBits();
  }
}

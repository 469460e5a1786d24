package dev.dcigen.fuzz;

import dev.dcigen.rrc.RrcDumps;
import dev.dcigen.runtime.DciException;

/** Reads bytes as a capture, through every carrier up to the point where tshark would start. */
public final class Captures {
  private Captures() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] input) {
    if (!RrcDumps.isBinary(input)) {
      return;
    }
    try {
      RrcDumps.withoutTshark().add("capture", input);
    } catch (DciException refused) {
      // A sentence for the user.
    }
  }
}

package dev.dcigen.fuzz;

import dev.dcigen.rrc.RrcConfiguration;
import dev.dcigen.rrc.RrcDumps;
import dev.dcigen.runtime.DciException;
import java.nio.charset.StandardCharsets;

/** Reads a text as an RRC dump in any form, and takes the cell and each CSI report from it. */
public final class Dumps {
  private Dumps() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] input) {
    String text = new String(input, StandardCharsets.UTF_8);
    RrcDumps.isDump(text);
    try {
      RrcConfiguration configuration = RrcDumps.withoutTshark().add("dump", text).read();
      configuration.cell();
      configuration.csiReportIds().forEach(configuration::csiReportKeys);
    } catch (DciException refused) {
      // A sentence for the user.
    }
  }
}

package dev.dcigen.fuzz;

import dev.dcigen.rrc.RrcDumps;
import dev.dcigen.rrc.internal.capture.HexText;
import dev.dcigen.runtime.DciException;
import java.nio.charset.StandardCharsets;

/** Reads a text as UPER in hex, up to the point where tshark would start. */
public final class Hex {
  private Hex() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] input) {
    String text = new String(input, StandardCharsets.UTF_8);
    if (HexText.of(text).isEmpty()) {
      return;
    }
    try {
      RrcDumps.withoutTshark().add("hex", text);
    } catch (DciException refused) {
      return;
    }
    throw new AssertionError("Hex was accepted without being decoded.");
  }
}

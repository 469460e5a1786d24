package dev.dcigen.rrc.internal.capture;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.dcigen.nr.NrCell;
import dev.dcigen.rrc.RrcDumps;
import dev.dcigen.runtime.DciException;
import java.util.Map;
import org.junit.jupiter.api.function.Executable;

/** What the tests of captures and UPER share. */
final class Checks {
  static final String DYNAMIC_CODEBOOK = "39/44";
  static final String SEMI_STATIC_CODEBOOK = "38/42";

  private Checks() {}

  static void assumeTshark() {
    try {
      new TsharkSearch(System.getenv()).installed();
    } catch (Dissector.Failure e) {
      abort("tshark is not installed");
    }
  }

  /** The sizes of formats 0_1 and 1_1. */
  static String sizes(RrcDumps dumps) {
    Map<String, Integer> sizes = NrCell.of(dumps.read().cell()).sizes();
    return sizes.get("0_1/ue") + "/" + sizes.get("1_1/ue");
  }

  static String warnings(RrcDumps dumps) {
    return String.join("\n", dumps.read().warnings());
  }

  static String refusal(Executable action) {
    return assertThrows(DciException.class, action).getMessage();
  }
}

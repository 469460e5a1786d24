package dev.dcigen.cli.coding;

import dev.dcigen.cli.io.Numbers;
import dev.dcigen.cli.io.Result;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.inspect.soft.Reception;
import dev.dcigen.inspect.soft.SoftBits;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/** A search in which the CRC failed, as text and JSON. */
public record NoDciReport(SoftBits bits, OptionalInt scrambling, Reception found, Hints hints)
    implements Result {
  /** What was read and tried, on a line. */
  public static String attempt(SoftBits bits, OptionalInt scrambling, Reception found) {
    String sizes = found.sizes().stream().map(String::valueOf).collect(Collectors.joining(", "));
    return "Read "
        + bits
        + " as "
        + CodeSummary.inWords(scrambling)
        + ", and tried "
        + sizes
        + " bits";
  }

  @Override
  public Map<String, Object> json() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("crcOk", false);
    json.put("codedBits", bits.length());
    json.put("sizesTried", found.sizes());
    hints.addTo(json);
    json.put("warnings", found.warnings());
    return json;
  }

  @Override
  public void print(Terminal terminal) {
    OptionalInt rnti = found.soughtRnti();
    terminal.println(
        "The CRC fails for "
            + (rnti.isPresent() ? "RNTI " + Numbers.inBothForms(rnti.getAsInt()) : "every RNTI"));
    terminal.println(attempt(bits, scrambling, found));
    Result.printWarnings(terminal, found.warnings());
    hints.print(terminal);
    if (scrambling.isEmpty() && hints.sentences().isEmpty()) {
      terminal.println("");
      terminal.println(
          "Note: a PDCCH on the air is scrambled; --cell-id or --scrambling-id undoes that.");
    }
  }
}

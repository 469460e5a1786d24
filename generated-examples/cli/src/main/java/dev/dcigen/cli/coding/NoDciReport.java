package dev.dcigen.cli.coding;

import java.util.LinkedHashMap;
import java.util.OptionalInt;
import dev.dcigen.cli.io.Result;
import dev.dcigen.cli.io.Terminal;
import java.util.Map;

import java.util.stream.Collectors;
import dev.dcigen.inspect.soft.Reception;
import dev.dcigen.inspect.soft.SoftBits;

/** A search in which the CRC failed, as text and JSON. */
public record NoDciReport(SoftBits bits, OptionalInt scrambling, Reception found, Hints hints)
    implements Result {
  /** What was read and tried, on a line. */
  public static String attempt(SoftBits bits, OptionalInt scrambling, Reception found) {
    String sizes = found.sizes().stream().map(String::valueOf).collect(Collectors.joining(", "));
    return "Read " + bits + " as " + CodeSummary.inWords(scrambling) + ", and tried " + sizes + " bits";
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
    terminal.println("The CRC fails");
    terminal.println(attempt(bits, scrambling, found));
    Result.printWarnings(terminal, found.warnings());
    hints.print(terminal);
  }
}

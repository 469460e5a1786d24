package dev.dcigen.cli.coding;

import dev.dcigen.cli.io.Numbers;
import dev.dcigen.cli.io.Result;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.runtime.BitString;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * A payload and its coded bits as text and JSON.
 *
 * @param coded bits, which may have placeholders
 */
public record CodedReport(
    CodeSummary code,
    BitString payload,
    OptionalInt rnti,
    String coded,
    Stages stages,
    List<String> warnings)
    implements Result {
  @Override
  public Map<String, Object> json() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("payload", payload);
    rnti.ifPresent(value -> json.put("rntiValue", value));
    code.addTo(json);
    json.put("coded", coded);
    stages.addTo(json);
    json.put("warnings", warnings);
    return json;
  }

  @Override
  public void print(Terminal terminal) {
    printBits(terminal);
    Result.printWarnings(terminal, warnings);
  }

  /** All but the warnings. */
  public void printBits(Terminal terminal) {
    terminal.println(code.toString());
    terminal.println("");
    rnti.ifPresent(value -> terminal.println("RNTI     " + Numbers.inBothForms(value)));
    terminal.println("Payload  " + payload);
    terminal.println("Coded    " + coded);
    stages.print(terminal);
  }
}

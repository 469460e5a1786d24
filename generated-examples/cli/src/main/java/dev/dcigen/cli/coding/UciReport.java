package dev.dcigen.cli.coding;

import dev.dcigen.cli.io.Result;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.coding.UciResult;
import dev.dcigen.inspect.soft.SoftBits;
import dev.dcigen.inspect.soft.UciReception;
import java.util.LinkedHashMap;
import java.util.Map;

/** Decoded UCI as text and JSON. */
public record UciReport(
    CodeSummary code, SoftBits bits, UciReception uci, Hints hints, Stages stages)
    implements Result {
  @Override
  public Map<String, Object> json() {
    UciResult result = uci.result();
    Map<String, Object> json = new LinkedHashMap<>();
    if (result.hasCrc()) {
      json.put("crcOk", result.crcOk());
    }
    json.put("payload", result.bestGuess());
    json.put("decided", result.hasPayload());
    code.addTo(json);
    if (result.hasPayload()) {
      json.put("correctedBits", uci.correctedBits());
    }
    if (result.crcOk()) {
      json.put("checkBits", result.checkBits());
      json.put("falseAlarmProbability", result.falseAlarmProbability());
    }
    hints.addTo(json);
    stages.addTo(json);
    json.put("warnings", uci.warnings());
    return json;
  }

  @Override
  public void print(Terminal terminal) {
    UciResult result = uci.result();
    terminal.println(code.toString());
    terminal.println(
        "Read " + bits + (result.hasPayload() ? ", and corrected " + uci.correctedBits() : ""));
    terminal.println("");
    if (result.hasCrc()) {
      terminal.println("CRC      " + (result.crcOk() ? "holds" : "fails"));
    }
    terminal.println((result.hasPayload() ? "Payload  " : "Guess    ") + result.bestGuess());
    stages.print(terminal);
    Result.printWarnings(terminal, uci.warnings());
    hints.print(terminal);
  }
}

package dev.dcigen.cli;

import dev.dcigen.cli.fields.FieldTable;
import dev.dcigen.cli.fields.FieldValues;
import dev.dcigen.cli.io.Result;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.inspect.Candidate;
import dev.dcigen.inspect.Inspection;
import dev.dcigen.inspect.Wording;
import dev.dcigen.nr.meaning.SpecialUse;
import java.util.List;
import java.util.Map;

/** A decoded payload as text and JSON. */
record DecodeReport(Inspection dci, Wording wording) implements Result {
  @Override
  public Map<String, Object> json() {
    Map<String, Object> json = FormatReport.json(dci.format(), dci.message());
    dci.rntiValue().ifPresent(value -> json.put("rntiValue", value));
    json.put("input", PayloadOptions.json(dci.payload(), dci.format().size()));
    json.put("fields", FieldValues.json(dci.message()));
    json.put("meaning", dci.meaning().toMap());
    if (!dci.meaning().specialUses().isEmpty()) {
      json.put("specialUses", dci.meaning().specialUses().stream().map(SpecialUse::key).toList());
    }
    if (!dci.candidates().isEmpty()) {
      json.put("candidates", dci.candidates().stream().map(DecodeReport::json).toList());
    }
    json.put("warnings", dci.warnings());
    return json;
  }

  static Map<String, Object> json(Candidate other) {
    Map<String, Object> json = FormatReport.json(other.format());
    json.put("plausible", other.isPlausible());
    return json;
  }

  @Override
  public void print(Terminal terminal) {
    terminal.println(FormatReport.heading(dci.format(), dci.message()));
    terminal.println("Read as " + dci.payload().describe(dci.format().size()));
    printFields(terminal, dci.warnings());
  }

  /** All but the heading. */
  void printFields(Terminal terminal, List<?> warnings) {
    terminal.println("");
    FieldTable.print(terminal, dci.message(), dci.meaning());
    Result.printWarnings(terminal, warnings);
    if (!dci.candidates().isEmpty()) {
      terminal.println("");
      terminal.println("The payload also fits:");
      dci.candidates().forEach(other -> terminal.println("  " + other.summary(wording)));
    }
  }
}

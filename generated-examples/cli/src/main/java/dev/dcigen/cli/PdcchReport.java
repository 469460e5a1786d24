package dev.dcigen.cli;

import dev.dcigen.cli.coding.NoDciReport;
import dev.dcigen.cli.coding.Stages;
import dev.dcigen.cli.io.Numbers;
import dev.dcigen.cli.io.Result;
import dev.dcigen.cli.io.Sentences;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.inspect.ChoiceException;
import dev.dcigen.inspect.Inspection;
import dev.dcigen.inspect.Wording;
import dev.dcigen.inspect.soft.Detection;
import dev.dcigen.inspect.soft.Reception;
import dev.dcigen.inspect.soft.SoftBits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** A DCI that was found in soft bits, as text and JSON. */
record PdcchReport(SoftBits bits, OptionalInt scrambling, Reception found, Stages stages)
    implements Result {
  private static final Wording WORDING = new OptionWording(false);

  @Override
  public Map<String, Object> json() {
    Detection best = found.best();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("crcOk", true);
    json.putAll(json(best));
    best.inspection().ifPresent(dci -> json.putAll(new DecodeReport(dci, WORDING).json()));
    if (best.refusal().orElse(null) instanceof ChoiceException choice) {
      json.put("candidates", choice.candidates().stream().map(DecodeReport::json).toList());
    }
    json.put("codedBits", bits.length());
    scrambling.ifPresent(init -> json.put("scramblingInit", init));
    json.put("sizesTried", found.sizes());
    json.put("checkBits", found.checkBits());
    json.put("falseAlarmProbability", found.falseAlarmProbability());
    if (!found.others().isEmpty()) {
      json.put("others", found.others().stream().map(PdcchReport::json).toList());
    }
    found.levelNote().ifPresent(note -> json.put("note", note));
    stages.addTo(json);
    json.remove("warnings"); // So that they come last, as in every result.
    json.put("warnings", warnings());
    return json;
  }

  private static Map<String, Object> json(Detection dci) {
    Map<String, Object> json = new LinkedHashMap<>();
    dci.inspection().ifPresent(read -> json.putAll(FormatReport.json(read.format())));
    json.put("size", dci.payload().length());
    json.put("payload", dci.payload());
    json.put("rntiValue", dci.rntiValue());
    json.put("correctedBits", dci.correctedBits());
    return json;
  }

  private List<Object> warnings() {
    Detection best = found.best();
    List<Object> warnings = new ArrayList<>(found.warnings());
    best.inspection().ifPresent(dci -> warnings.addAll(dci.warnings()));
    best.refusal()
        .ifPresent(
            e -> warnings.add("the CRC holds, but there are no fields: " + Sentences.explain(e)));
    return warnings;
  }

  @Override
  public void print(Terminal terminal) {
    Detection best = found.best();
    terminal.println(
        "The CRC holds for RNTI "
            + Numbers.inBothForms(best.rntiValue())
            + ", with "
            + Sentences.count(best.correctedBits(), "bit")
            + " corrected");
    terminal.println(NoDciReport.attempt(bits, scrambling, found));
    terminal.println("Payload " + best.payload() + " (" + best.payload().length() + " bits)");
    stages.print(terminal);
    Inspection dci = best.inspection().orElse(null);
    if (dci == null) {
      Result.printWarnings(terminal, warnings());
    } else {
      terminal.println("");
      terminal.println(FormatReport.heading(dci.format(), dci.message()));
      new DecodeReport(dci, WORDING).printFields(terminal, warnings());
    }
    found.levelNote().ifPresent(note -> terminal.println("\nNote: " + Sentences.finish(note)));
  }
}

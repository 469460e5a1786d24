package dev.dcigen.cli.coding;

import dev.dcigen.cli.io.Sentences;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.coding.Stage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Each stage's bits as text and JSON. Where there are none, nothing is written. */
public record Stages(List<Stage> stages) {
  public void addTo(Map<String, Object> json) {
    if (!stages.isEmpty()) {
      json.put("stages", stages.stream().map(Stages::json).toList());
    }
  }

  private static Map<String, Object> json(Stage stage) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("name", stage.name());
    json.put("clause", stage.clause());
    stage.codeBlock().ifPresent(block -> json.put("codeBlock", block));
    json.put("bits", stage.bits());
    return json;
  }

  public void print(Terminal terminal) {
    if (!stages.isEmpty()) {
      terminal.println("");
    }
    for (Stage stage : stages) {
      OptionalInt block = stage.codeBlock();
      terminal.println(
          stage.name()
              + (block.isPresent() ? " of code block " + block.getAsInt() : "")
              + " ("
              + stage.clause()
              + "): "
              + Sentences.count(stage.bits().length(), "bit"));
      terminal.println("  " + stage.bits());
    }
  }
}

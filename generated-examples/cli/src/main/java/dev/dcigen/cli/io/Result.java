package dev.dcigen.cli.io;

import java.util.List;
import java.util.Map;

/** What a command found for one input. */
public interface Result {
  /** The object that {@code --json} and {@code --batch} write. */
  Map<String, Object> json();

  /** Writes it for people. */
  void print(Terminal terminal);

  /** Names the fields that an encoder set to 0 because they were not given. */
  static void printFilled(Terminal terminal, List<String> filled) {
    if (!filled.isEmpty()) {
      terminal.println("");
      terminal.println(TextTable.wrap("Filled in with 0: " + String.join(", ", filled), 100));
    }
  }

  /** Writes warnings below a result for people. */
  static void printWarnings(Terminal terminal, List<?> warnings) {
    if (!warnings.isEmpty()) {
      terminal.println("");
    }
    for (Object warning : warnings) {
      terminal.println("Warning: " + Sentences.finish(warning.toString()));
    }
  }
}

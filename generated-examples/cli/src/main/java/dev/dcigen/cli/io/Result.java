package dev.dcigen.cli.io;

import java.util.List;
import java.util.Map;

/** What a command found for one input. */
public interface Result {
  /** The object that {@code --json} and {@code --batch} write. */
  Map<String, Object> json();

  /** Writes it for people. */
  void print(Terminal terminal);

  /** Writes warnings below a result for people. */
  static void printWarnings(Terminal terminal, List<String> warnings) {
    if (!warnings.isEmpty()) {
      terminal.println("");
    }
    for (String warning : warnings) {
      terminal.println("Warning: " + Sentences.finish(warning));
    }
  }
}

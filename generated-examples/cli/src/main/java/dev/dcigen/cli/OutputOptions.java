package dev.dcigen.cli;

import dev.dcigen.cli.io.Batch;
import dev.dcigen.cli.io.JsonWriter;
import dev.dcigen.cli.io.Line;
import dev.dcigen.cli.io.Result;
import dev.dcigen.cli.io.Sentences;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.cli.io.UsageException;
import dev.dcigen.rrc.TextInput;
import dev.dcigen.runtime.DciException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose between text for people, JSON and a batch. */
final class OutputOptions {
  @Option(names = "--json", description = "Write one JSON object on a line for each result.")
  boolean json;

  @Option(
      names = "--batch",
      paramLabel = "FILE",
      description = "Read and write JSON Lines. - is standard input.")
  @Nullable String batch;

  private boolean printed;

  boolean isBatch() {
    return batch != null;
  }

  /** Runs the job on each line of the batch; or once, on the options alone. */
  void run(Terminal terminal, Function<Line, Result> job) {
    if (batch == null) {
      print(terminal, job.apply(Line.NONE));
    } else {
      Batch.run(terminal, batch, job);
    }
  }

  /** Refuses arguments that a batch would leave unread. */
  void checkNoArguments(List<String> arguments) {
    if (batch != null && !arguments.isEmpty()) {
      throw new UsageException(
          "--batch takes its input from the lines, so remove " + Sentences.quote(arguments.get(0)));
    }
  }

  /**
   * Runs the job on each argument or, without any, on each line of standard input. One that is
   * refused does not stop the others.
   */
  void runEach(Terminal terminal, List<String> arguments, Function<String, Result> job) {
    for (int i = 0; i < arguments.size(); i++) {
      attempt(
          terminal, arguments.size() > 1 ? "payload " + (i + 1) + ": " : "", arguments.get(i), job);
    }
    if (!arguments.isEmpty()) {
      return;
    }
    boolean any = false;
    try (TextInput input = terminal.open("-")) {
      for (String line = input.readLine(); line != null; line = input.readLine()) {
        if (!line.isBlank()) {
          any = true;
          attempt(terminal, "line " + input.lineNumber() + ": ", line, job);
        }
      }
    }
    if (!any) {
      throw new UsageException("there is no payload; give it as an argument or on standard input");
    }
  }

  private void attempt(Terminal terminal, String place, String text, Function<String, Result> job) {
    try {
      print(terminal, job.apply(text));
    } catch (DciException e) {
      if (json && !place.isEmpty()) {
        // Keeps the lines of the output in step with those of the input.
        terminal.println(JsonWriter.line(Map.of("error", Sentences.explain(e))));
      }
      terminal.refuse(place + Sentences.explain(e));
    }
  }

  void print(Terminal terminal, Result result) {
    if (json) {
      terminal.println(JsonWriter.line(result.json()));
      return;
    }
    if (printed) {
      terminal.println("");
    }
    printed = true;
    result.print(terminal);
  }
}

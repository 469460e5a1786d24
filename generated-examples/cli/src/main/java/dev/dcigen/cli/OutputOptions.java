package dev.dcigen.cli;

import dev.dcigen.cli.io.Batch;
import dev.dcigen.cli.io.JsonWriter;
import dev.dcigen.cli.io.Line;
import dev.dcigen.cli.io.Result;
import dev.dcigen.cli.io.Sentences;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.cli.io.UsageException;
import dev.dcigen.inspect.LoggedDci;
import java.util.List;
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

  /** Refuses these options beside {@code --html}. */
  void checkPage(boolean html) {
    if (html && (json || isBatch())) {
      throw new UsageException("--html writes one page, so remove --json and --batch");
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
    Answers answers = new Answers(terminal, this, job);
    if (arguments.isEmpty()) {
      answers.toLines();
    } else {
      answers.toArguments(arguments);
    }
  }

  /** The same where standard input may be a log, whose DCIs go to the second job. */
  void runEach(
      Terminal terminal,
      List<String> arguments,
      Function<String, Result> job,
      Function<LoggedDci, Result> loggedJob) {
    Answers answers = new Answers(terminal, this, job);
    if (arguments.isEmpty()) {
      answers.toLinesOrLog(loggedJob);
    } else {
      answers.toArguments(arguments);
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

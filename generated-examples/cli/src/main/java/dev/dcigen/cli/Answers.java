package dev.dcigen.cli;

import dev.dcigen.cli.io.JsonWriter;
import dev.dcigen.cli.io.PayloadLines;
import dev.dcigen.cli.io.Result;
import dev.dcigen.cli.io.Sentences;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.cli.io.UsageException;
import dev.dcigen.inspect.LoggedDci;
import dev.dcigen.rrc.TextInput;
import dev.dcigen.runtime.DciException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Prints a result or a refusal for each of several payloads. */
final class Answers {
  private final Terminal terminal;
  private final OutputOptions output;
  private final Function<String, Result> job;
  private boolean any;

  Answers(Terminal terminal, OutputOptions output, Function<String, Result> job) {
    this.terminal = terminal;
    this.output = output;
    this.job = job;
  }

  void toArguments(List<String> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      String text = arguments.get(i);
      String place = arguments.size() > 1 ? "payload " + (i + 1) + ": " : "";
      attempt(() -> job.apply(text), refusal -> refuse(place, Map.of(), refusal));
    }
  }

  /** Answers each line of standard input that is not blank. */
  void toLines() {
    try (TextInput input = terminal.open("-")) {
      input.forEachLine(
          text -> {
            if (!text.isBlank()) {
              attemptLine(input.lineNumber(), () -> job.apply(text));
            }
          },
          tooLong -> refuseLine(input.lineNumber(), tooLong));
    }
    requireAny();
  }

  /** The same, unless standard input is a log. */
  void toLinesOrLog(Function<LoggedDci, Result> loggedJob) {
    PayloadLines.read(
        terminal,
        new PayloadLines.Taker() {
          @Override
          public void text(long line, String text) {
            attemptLine(line, () -> job.apply(text));
          }

          @Override
          public void logged(LoggedDci dci) {
            attemptLine(dci.line(), () -> new AtLine(dci.line(), loggedJob.apply(dci)));
          }

          @Override
          public void unreadable(long line, DciException cause) {
            refuseLine(line, cause);
          }
        });
    requireAny();
  }

  private void attemptLine(long line, Supplier<Result> result) {
    attempt(result, refusal -> refuseLine(line, refusal));
  }

  private void attempt(Supplier<Result> result, Consumer<DciException> refused) {
    any = true;
    try {
      output.print(terminal, result.get());
    } catch (DciException e) {
      refused.accept(e);
    }
  }

  private void refuseLine(long line, DciException cause) {
    refuse("line " + line + ": ", Map.of("line", line), cause);
  }

  private void refuse(String place, Map<String, Long> placeInJson, DciException cause) {
    any = true;
    if (output.json && !place.isEmpty()) {
      // Keeps the lines of the output in step with those of the input.
      Map<String, Object> json = new LinkedHashMap<>();
      json.put("error", Sentences.explain(cause));
      json.putAll(placeInJson);
      terminal.println(JsonWriter.line(json));
    }
    terminal.refuse(place + Sentences.explain(cause));
  }

  private void requireAny() {
    if (!any) {
      throw new UsageException("there is no payload; give it as an argument or on standard input");
    }
  }

  /** A result that says which of a log's lines it is for. */
  private record AtLine(long line, Result result) implements Result {
    @Override
    public Map<String, Object> json() {
      Map<String, Object> json = new LinkedHashMap<>();
      json.put("line", line);
      json.putAll(result.json());
      return json;
    }

    @Override
    public void print(Terminal terminal) {
      terminal.println("Line " + line);
      result.print(terminal);
    }
  }
}

package dev.dcigen.cli.io;

import dev.dcigen.rrc.TextInput;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** JSON Lines in and out, a line at a time. */
public final class Batch {
  private final Terminal terminal;
  private final Function<Line, Result> job;
  private long count;
  private long failed;
  private String firstFailure = "";

  private Batch(Terminal terminal, Function<Line, Result> job) {
    this.terminal = terminal;
    this.job = job;
  }

  /** Answers each line that is not blank. A line that fails gets an error, and the run goes on. */
  public static void run(Terminal terminal, String file, Function<Line, Result> job) {
    Batch batch = new Batch(terminal, job);
    try (TextInput input = terminal.open(file)) {
      input.forEachLine(
          text -> batch.answer(text, input.lineNumber()),
          tooLong -> batch.write(null, batch.failure(tooLong, input.lineNumber())));
    }
    batch.sumUp(Terminal.nameOf(file));
  }

  private void answer(String text, long number) {
    if (text.isBlank()) {
      return;
    }
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    Map<String, Object> answer;
    try {
      if (text.stripLeading().startsWith("[")) {
        throw new DciException(
            Reason.MALFORMED,
            "a batch has one JSON object on each line, and no list around them; jq -c '.[]' converts a list");
      }
      JsonReader.readObject(text, members, null);
      answer = job.apply(new Line(members)).json();
    } catch (UsageException e) {
      throw e;
    } catch (RuntimeException e) {
      answer = failure(e, number);
    }
    write(members.get("id"), answer);
  }

  private Map<String, Object> failure(RuntimeException cause, long number) {
    String error =
        cause instanceof DciException refusal
            ? Sentences.explain(refusal)
            : Sentences.internalError(cause);
    if (failed++ == 0) {
      firstFailure = "line " + number + ": " + error;
    }
    Map<String, Object> answer = new LinkedHashMap<>();
    answer.put("error", error);
    answer.put("line", number);
    return answer;
  }

  private void write(@Nullable Object id, Map<String, Object> answer) {
    count++;
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("id", id);
    json.putAll(answer);
    terminal.println(JsonWriter.line(json));
  }

  private void sumUp(String name) {
    if (count == 0) {
      terminal.warn(name + " is empty");
    }
    if (failed > 0) {
      terminal.refuse(
          name
              + ": "
              + failed
              + " of "
              + Sentences.count(count, "line")
              + " failed; the first is "
              + firstFailure);
    }
  }
}

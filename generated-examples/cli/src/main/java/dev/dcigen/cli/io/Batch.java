package dev.dcigen.cli.io;

import dev.dcigen.rrc.TextInput;
import dev.dcigen.runtime.DciException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** JSON Lines in and out, a line at a time. */
public final class Batch {
  private Batch() {}

  /** Answers each line that is not blank. A line that fails gets an error, and the run goes on. */
  public static void run(Terminal terminal, String file, Function<Line, Result> job) {
    long count = 0;
    long failed = 0;
    String firstFailure = "";
    try (TextInput input = terminal.open(file)) {
      for (String text = input.readLine(); text != null; text = input.readLine()) {
        if (text.isBlank()) {
          continue;
        }
        count++;
        Map<String, @Nullable Object> members = new HashMap<>();
        Map<String, @Nullable Object> answer = new LinkedHashMap<>();
        answer.put("id", null);
        try {
          if (text.stripLeading().startsWith("[")) {
            throw new DciException(
                "a batch has one JSON object on each line, and no list around them; jq -c '.[]' converts a list");
          }
          JsonReader.readObject(text, members, null);
          answer.putAll(job.apply(new Line(members)).json());
        } catch (UsageException e) {
          throw e;
        } catch (RuntimeException e) {
          String error =
              e instanceof DciException refusal
                  ? Sentences.explain(refusal)
                  : Sentences.internalError(e);
          answer.put("error", error);
          answer.put("line", input.lineNumber());
          if (failed++ == 0) {
            firstFailure = "line " + input.lineNumber() + ": " + error;
          }
        }
        answer.put("id", members.get("id"));
        terminal.println(JsonWriter.line(answer));
      }
    }
    if (count == 0) {
      terminal.warn(Terminal.nameOf(file) + " is empty");
    }
    if (failed > 0) {
      terminal.refuse(
          Terminal.nameOf(file)
              + ": "
              + failed
              + " of "
              + Sentences.count(count, "line")
              + " failed; the first is "
              + firstFailure);
    }
  }
}

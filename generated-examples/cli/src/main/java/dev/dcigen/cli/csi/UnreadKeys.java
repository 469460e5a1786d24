package dev.dcigen.cli.csi;

import dev.dcigen.cli.io.Line;
import dev.dcigen.cli.io.Sentences;
import dev.dcigen.runtime.DciException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * The keys of a channel in a batch line that is about one report. There they are the user's own, as
 * in release 0.1.0, but they may have been meant to be read.
 */
record UnreadKeys(Line line) {
  /** A sentence for each such key that would make a difference to a report with this omission. */
  List<String> notes(Omitted inForce) {
    List<String> notes = new ArrayList<>();
    for (String key : List.of(LeadingBits.HARQ_ACK, LeadingBits.SR)) {
      if (line.has(key)) {
        notes.add(
            note(key, "if those bits are ahead of the report, add " + LeadingBits.sizeKey(key)));
      }
    }
    if (differs("omittedLevels", inForce.levels())) {
      notes.add(note("omittedLevels", "for one report, it belongs in config"));
    }
    if (differs("omittedSubReports", inForce.subReports())) {
      notes.add(note("omittedSubReports", "for one report, it belongs in config"));
    }
    if (line.has("reports")) {
      notes.add(
          note(
              "reports",
              "to choose reports, it lists objects with a config or a reportId, and the line has no reportId"));
    }
    return notes;
  }

  /** Does a job, and adds the notes to a refusal, of which they may be the cause. */
  <T> T explaining(Supplier<T> job) {
    try {
      return job.get();
    } catch (DciException e) {
      List<String> notes = notes(new Omitted(0, 0));
      if (notes.isEmpty()) {
        throw e;
      }
      String all =
          Sentences.finish(Sentences.explain(e)) + " Also, " + String.join(", and ", notes);
      throw new DciException(e.reason(), e.subject().orElse(null), all);
    }
  }

  private boolean differs(String key, int inForce) {
    return line.has(key) && !String.valueOf(line.value(key)).equals(String.valueOf(inForce));
  }

  private static String note(String key, String advice) {
    return "the line's " + key + " is not read; " + advice;
  }
}

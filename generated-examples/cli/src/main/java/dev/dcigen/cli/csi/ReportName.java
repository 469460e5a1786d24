package dev.dcigen.cli.csi;

import dev.dcigen.cli.io.Sentences;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a report is called in arguments and results: {@code report3} or {@code ltmReport0}.
 *
 * @param number its identifier in a dump, or else its place among those given, from 1
 */
record ReportName(boolean ltm, int number) {
  private static final Pattern SCOPED = Pattern.compile("(report|ltmReport)[0-9]+\\..+");
  private static final Pattern NUMBERED = Pattern.compile("report #([0-9]+)");

  /** The names of reports of a dump. */
  static List<ReportName> of(List<Integer> ids, List<Integer> ltmIds) {
    return Stream.concat(
            ids.stream().map(id -> new ReportName(false, id)),
            ltmIds.stream().map(id -> new ReportName(true, id)))
        .toList();
  }

  /** Whether a key or field starts with a report's name, as {@code report3.ri} does. */
  static boolean isScoped(String name) {
    return SCOPED.matcher(name).matches();
  }

  /** Refuses a key or field that starts with the name of none of these reports. */
  static void checkScope(String name, List<ReportName> known) {
    if (isScoped(name) && known.stream().noneMatch(report -> report.owns(name))) {
      throw new DciException(
          Reason.UNKNOWN_NAME, name, name + " is of none of the reports, which are " + known);
    }
  }

  /** A sentence of the library, which counts reports from 1, with their names instead. */
  static String named(String sentence, List<ReportName> reports) {
    return NUMBERED
        .matcher(sentence)
        .replaceFirst(
            match -> {
              String digits = match.group(1);
              boolean known = digits.length() < 9 && Integer.parseInt(digits) <= reports.size();
              return known && !digits.startsWith("0")
                  ? reports.get(Integer.parseInt(digits) - 1).toString()
                  : match.group();
            });
  }

  boolean owns(String name) {
    return name.startsWith(this + ".");
  }

  /** The keys or fields that are for this report or for all, without the report's name. */
  <V> Map<String, V> select(Map<String, V> all) {
    Map<String, V> own = new LinkedHashMap<>();
    all.forEach(
        (name, value) -> {
          if (owns(name)) {
            own.put(name.substring(name.indexOf('.') + 1), value);
          } else if (!isScoped(name)) {
            own.put(name, value);
          }
        });
    return own;
  }

  /** Does something for this report, and starts a refusal with its name. */
  <T> T naming(Supplier<T> job) {
    try {
      return job.get();
    } catch (DciException e) {
      String advised = Sentences.explain(e).replace("--set ", "--set " + this + ".");
      throw new DciException(e.reason(), e.subject().orElse(null), this + ": " + advised);
    }
  }

  /** The key of a batch line that has this report's identifier. */
  String idKey() {
    return ltm ? "ltmReportId" : "reportId";
  }

  @Override
  public String toString() {
    return (ltm ? "ltmReport" : "report") + number;
  }
}

package dev.dcigen.cli.csi;

import dev.dcigen.cli.config.Layer;
import dev.dcigen.cli.io.Line;
import dev.dcigen.cli.io.Sentences;
import dev.dcigen.cli.io.UsageException;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Works out which reports the options and a batch line ask for.
 *
 * @param files those of {@code --report}
 */
record Requests(ReportOptions options, List<Layer> files, @Nullable DumpReports dumps) {
  private static final Pattern SUB_CONFIGS =
      Pattern.compile("(?:(\\w+)=)?([0-9]{1,9}(?:,[0-9]{1,9})*+)");

  private static final List<String> ENTRY_KEYS =
      List.of("config", "fields", "reportId", "ltmReportId");

  /** The reports in the order given. */
  List<Request> of(Line line) {
    List<Line> entries = line.entries("reports");
    List<ReportName> names = new ArrayList<>();
    for (Line entry : entries) {
      names.add(nameOf(entry, names.size()));
    }
    if (entries.isEmpty()) {
      names.addAll(named(line));
    } else if (!identified(line).isEmpty()) {
      throw new DciException(
          Reason.AMBIGUOUS, "reports", "the line has both reports and an identifier; keep one");
    } else if (!files.isEmpty() && entries.size() != files.size()) {
      throw new DciException(
          Reason.MISMATCH,
          "reports",
          "the line has "
              + Sentences.count(entries.size(), "report")
              + ", but --report gives "
              + files.size());
    }
    return requests(names, entries, line);
  }

  /**
   * Whether the line's {@code reports} choose the reports, and are not a note of the user's own.
   */
  boolean areListedIn(Line line) {
    if (!line.has("reports") || (dumps != null && line.has("reportId"))) {
      return false;
    }
    return !files.isEmpty()
        || (line.value("reports") instanceof List<?> list
            && !list.isEmpty()
            && list.stream().allMatch(Requests::describesReport));
  }

  private static boolean describesReport(Object entry) {
    return entry instanceof Map<?, ?> keys
        && (keys.isEmpty() || ENTRY_KEYS.stream().anyMatch(keys::containsKey));
  }

  /** Every report of the dumps. */
  List<Request> all(Line line) {
    return requests(Objects.requireNonNull(dumps).all(), List.of(), line);
  }

  private List<Request> requests(List<ReportName> names, List<Line> entries, Line line) {
    List<Request> requests = new ArrayList<>();
    for (int n = 0; n < names.size(); n++) {
      ReportName name = names.get(n);
      if (names.indexOf(name) < n) {
        throw new DciException(
            Reason.NOT_ALLOWED, name + " is given twice, but a channel carries a report once");
      }
      Line entry = entries.isEmpty() ? Line.NONE : entries.get(n);
      List<Layer> keys = new ArrayList<>(files.isEmpty() ? List.of() : List.of(files.get(n)));
      keys.add(new Layer("", line.object("config"), Map.of()));
      keys.add(new Layer("", entry.object("config"), Map.of()));
      Integer state = entry.count("triggerState", line.count("triggerState", options.triggerState));
      requests.add(new Request(name, keys, state, subConfigs(name, names, entry, line), entry));
    }
    return requests;
  }

  private ReportName nameOf(Line entry, int place) {
    if (dumps == null) {
      return new ReportName(false, place + 1);
    }
    List<ReportName> given = identified(entry);
    if (given.size() == 1) {
      return given.get(0);
    }
    throw new DciException(
        given.isEmpty() ? Reason.MISSING_KEY : Reason.AMBIGUOUS,
        "reportId",
        "each of reports needs one reportId or ltmReportId, as they come from an RRC dump");
  }

  private List<ReportName> named(Line line) {
    if (dumps == null) {
      return IntStream.rangeClosed(1, Math.max(1, files.size()))
          .mapToObj(place -> new ReportName(false, place))
          .toList();
    }
    if (isOpen(line)) {
      return List.of(dumps.only());
    }
    List<ReportName> inLine = identified(line);
    return inLine.isEmpty() ? ReportName.of(options.ids, options.ltmIds) : inLine;
  }

  /** Whether there are dumps, and none of their reports is named. */
  boolean isOpen(Line line) {
    boolean byOption = !options.ids.isEmpty() || !options.ltmIds.isEmpty();
    return dumps != null && !byOption && !line.has("reports") && identified(line).isEmpty();
  }

  /** Why the report that was taken unasked may not be the one meant. */
  List<String> doubts(Line line) {
    return dumps != null && isOpen(line) ? dumps.doubts() : List.of();
  }

  /** Without a dump, an identifier is a label of the user's own. */
  private List<ReportName> identified(Line line) {
    return dumps == null
        ? List.of()
        : ReportName.of(line.counts("reportId"), line.counts("ltmReportId"));
  }

  private List<Integer> subConfigs(ReportName name, List<ReportName> all, Line entry, Line line) {
    List<Integer> own = entry.counts("subConfigs");
    if (!own.isEmpty()) {
      return own;
    }
    List<Integer> ofLine = line.counts("subConfigs");
    if (!ofLine.isEmpty() && all.size() > 1) {
      throw new DciException(
          Reason.AMBIGUOUS, "subConfigs", "give subConfigs in its report's object in reports");
    }
    return ofLine.isEmpty() ? subConfigsOption(name, all) : ofLine;
  }

  private List<Integer> subConfigsOption(ReportName name, List<ReportName> all) {
    List<Integer> ids = new ArrayList<>();
    for (String option : options.subConfigs) {
      Matcher match = SUB_CONFIGS.matcher(option.replace(" ", ""));
      if (!match.matches()) {
        throw new UsageException(
            "--sub-configs takes 0,2 or report3=0,2, and not " + Sentences.quote(option));
      }
      String owner = match.group(1);
      boolean known = all.stream().anyMatch(each -> each.toString().equals(owner));
      if (owner == null ? all.size() > 1 : !known) {
        throw new DciException(
            Reason.AMBIGUOUS,
            "--sub-configs must name one of " + all + ", as in " + name + "=" + match.group(2));
      }
      if (owner == null || owner.equals(name.toString())) {
        Stream.of(match.group(2).split(",", -1)).map(Integer::valueOf).forEach(ids::add);
      }
    }
    return ids;
  }
}

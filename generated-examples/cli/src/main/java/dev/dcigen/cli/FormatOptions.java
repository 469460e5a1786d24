package dev.dcigen.cli;

import dev.dcigen.cli.cell.Cells;
import dev.dcigen.cli.io.Line;
import dev.dcigen.cli.io.Sentences;
import dev.dcigen.cli.io.UsageException;
import dev.dcigen.inspect.Catalog;
import dev.dcigen.inspect.Query;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name a format. In a batch they stand in for keys that a line lacks. */
final class FormatOptions {
  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "Such as 1_0 or 'SCI 1-A'; dci formats lists them.")
  @Nullable String format;

  @Option(
      names = "--rnti",
      paramLabel = "TYPE|VALUE",
      description = "The RNTI's type: C (default), TC, P, SI, RA and so on. Or its value: 0xffff.")
  @Nullable String rnti;

  @Option(
      names = "--search-space",
      paramLabel = "common|ue",
      description = "Without it, a payload's size decides, or else common is taken.")
  @Nullable String searchSpace;

  /** Refuses faulty options before any line is read. */
  void check(Catalog catalog) {
    Query query;
    try {
      query = query(Line.NONE);
    } catch (DciException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
    catalog.table(query);
  }

  /** The same, for a command that cannot pick a format. */
  void require(Cells cells) {
    check(cells.catalog());
    if (format == null) {
      // A value that is out of range comes before what is missing.
      cells.get(Line.NONE, Query.any());
      throw new UsageException("--format is needed; dci formats lists the formats");
    }
  }

  Query query(Line line) {
    String type = rnti(line, "rnti", rnti);
    return query(line, type == null ? rnti(line, "rntiValue", null) : type);
  }

  /** The same with this RNTI. */
  Query query(Line line, @Nullable String type) {
    String name = line.text("format", format);
    String space = line.text("searchSpace", searchSpace);
    Query query = name == null ? Query.any() : Query.any().withFormat(name);
    query = type == null ? query : query.withRnti(type);
    return space == null ? query : query.withSearchSpace(searchSpace(space));
  }

  /** The same, for a command that cannot pick a format. */
  Query namingQuery(Line line) {
    Query query = query(line);
    if (query.format().isEmpty()) {
      throw new DciException(
          Reason.NO_FORMAT, "no format is named; give \"format\" in the line, or --format");
    }
    return query;
  }

  static @Nullable String rnti(Line line, String key, @Nullable String option) {
    return line.value(key) instanceof Number value ? value.toString() : line.text(key, option);
  }

  /** Reads {@code common} or {@code ue}, or their short forms in TS 38.213. */
  private static SearchSpace searchSpace(String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "common", "css" -> SearchSpace.COMMON;
      case "ue", "uss", "ue-specific" -> SearchSpace.UE;
      default ->
          throw new DciException(
              Reason.UNKNOWN_NAME,
              "the search space is " + Sentences.quote(text) + ", but must be common or ue");
    };
  }

  static String spelling(SearchSpace searchSpace) {
    return searchSpace == SearchSpace.COMMON ? "common" : "ue";
  }
}

package dev.dcigen.cli;

import dev.dcigen.cli.cell.Catalog;
import dev.dcigen.cli.cell.Cells;
import dev.dcigen.cli.cell.Names;
import dev.dcigen.cli.cell.Request;
import dev.dcigen.cli.io.Line;
import dev.dcigen.cli.io.UsageException;
import dev.dcigen.runtime.DciException;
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
      paramLabel = "TYPE",
      description = "The RNTI type: C (default), TC, P, SI, RA and so on.")
  @Nullable String rnti;

  @Option(
      names = "--search-space",
      paramLabel = "common|ue",
      description = "Without it, a payload's size decides, or else common is taken.")
  @Nullable String searchSpace;

  /** Refuses faulty options before any line is read. */
  void check(Catalog catalog) {
    if (searchSpace != null) {
      try {
        Names.searchSpace(searchSpace);
      } catch (DciException e) {
        throw new UsageException(String.valueOf(e.getMessage()));
      }
    }
    catalog.request(format, rnti, searchSpace);
  }

  /** The same, for a command that cannot pick a format. */
  void require(Cells cells) {
    check(cells.catalog());
    if (format == null) {
      cells.get(Line.NONE, null); // A value that is out of range comes before what is missing.
      throw new UsageException("--format is needed; dci formats lists the formats");
    }
  }

  Request request(Catalog catalog, Line line) {
    return catalog.request(
        line.text("format", format),
        line.text("rnti", rnti),
        line.text("searchSpace", searchSpace));
  }
}

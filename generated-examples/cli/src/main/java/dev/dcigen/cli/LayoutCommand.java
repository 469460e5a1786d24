package dev.dcigen.cli;

import dev.dcigen.cli.cell.Cells;
import dev.dcigen.cli.cell.ConfiguredCell;
import dev.dcigen.cli.io.Line;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.inspect.Query;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "layout",
    description = "Show a format's offsets and widths, and the configuration behind each width.")
final class LayoutCommand extends Subcommand {
  @Mixin final FormatOptions format = new FormatOptions();
  @Mixin final ConfigOptions config = new ConfigOptions();
  @Mixin final CatalogOptions catalog = new CatalogOptions();
  @Mixin final OutputOptions output = new OutputOptions();
  @Mixin final LayoutOptions view = new LayoutOptions();

  @Override
  void run(Terminal terminal) {
    output.checkPage(view.html);
    Cells cells = catalog.cells(config, terminal);
    if (output.isBatch()) {
      format.check(cells.catalog());
    } else {
      format.require(cells);
    }
    if (view.html) {
      terminal.println(report(cells, Line.NONE).page());
    } else {
      output.run(terminal, line -> report(cells, line));
    }
  }

  private LayoutReport report(Cells cells, Line line) {
    Query query = format.namingQuery(line);
    ConfiguredCell cell = cells.get(line, query);
    return new LayoutReport(cell, cell.inspector().format(query), view.all);
  }
}

package dev.dcigen.cli;

import dev.dcigen.cli.cell.Cell;
import dev.dcigen.cli.cell.Cells;
import dev.dcigen.cli.io.JsonWriter;
import dev.dcigen.cli.io.Line;
import dev.dcigen.cli.io.Terminal;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "config",
    description = "Print the configuration that was understood, as a file that --config reads.")
final class ConfigCommand extends Subcommand {
  @Mixin final ConfigOptions config = new ConfigOptions();
  @Mixin final CatalogOptions catalog = new CatalogOptions();

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "Needed only for a format whose configuration is not a cell's.")
  @Nullable String format;

  @Option(names = "--json", description = "Write it on one line.")
  boolean json;

  @Override
  void run(Terminal terminal) {
    Cells cells = new Cells(catalog.load(), config.read(terminal));
    Cell cell = cells.get(Line.NONE, cells.catalog().request(format, null, null).table());
    Map<String, Object> keys = Cell.keysOf(cell.config());
    cell.warnings().forEach(terminal::warn);
    terminal.println(json ? JsonWriter.line(keys) : JsonWriter.indented(keys));
  }
}

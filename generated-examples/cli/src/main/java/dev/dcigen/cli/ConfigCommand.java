package dev.dcigen.cli;

import dev.dcigen.cli.cell.Cells;
import dev.dcigen.cli.config.DottedKeys;
import dev.dcigen.cli.io.JsonWriter;
import dev.dcigen.cli.io.Line;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.inspect.Inspector;
import dev.dcigen.inspect.Query;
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
    Cells cells = catalog.cells(config, terminal);
    Query query = format == null ? Query.any() : Query.any().withFormat(format);
    Inspector inspector = cells.get(Line.NONE, query).inspector();
    Map<String, Object> keys = DottedKeys.nested(inspector.config());
    inspector.warnings().forEach(warning -> terminal.warn(warning.message()));
    terminal.println(json ? JsonWriter.line(keys) : JsonWriter.indented(keys));
  }
}

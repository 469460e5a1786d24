package dev.dcigen.cli;

import dev.dcigen.cli.cell.Cells;
import dev.dcigen.cli.cell.Vendors;
import dev.dcigen.cli.io.Terminal;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option that adds formats. */
final class CatalogOptions {
  @Option(
      names = "--with",
      paramLabel = "JAR",
      description = "Also use the formats generated into this jar. Its code is run.")
  List<String> jars = new ArrayList<>();

  Vendors load() {
    return new Vendors(jars);
  }

  /** The cells of a command that reads no payload. */
  Cells cells(ConfigOptions config, Terminal terminal) {
    return new Cells(load(), config.read(terminal), new OptionWording(false));
  }
}

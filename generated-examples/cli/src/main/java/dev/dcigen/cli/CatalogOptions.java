package dev.dcigen.cli;

import dev.dcigen.cli.cell.Catalog;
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

  Catalog load() {
    return new Catalog(jars);
  }
}

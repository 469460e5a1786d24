package dev.dcigen.cli;

import dev.dcigen.cli.cell.Cells;
import dev.dcigen.cli.fields.FieldValues;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.inspect.BitOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "encode",
    description = "Build a payload from field values, and show it as bits and hex.",
    footer = {
      "",
      "A field that is left out is 0. dci layout lists a format's fields.",
      "Example: dci encode --format 1_0 --rnti SI --coreset0 48 frequencyDomainAssignment=720 mcs=5"
    })
final class EncodeCommand extends Subcommand {
  @Mixin final FormatOptions format = new FormatOptions();
  @Mixin final ConfigOptions config = new ConfigOptions();
  @Mixin final CatalogOptions catalog = new CatalogOptions();
  @Mixin final OutputOptions output = new OutputOptions();

  @Option(names = "--variant", paramLabel = "NAME", description = "Such as pdcchOrder.")
  @Nullable String variant;

  @Option(
      names = "--order",
      paramLabel = "ORDER",
      description =
          "How the hex holds the payload: left (default), right, little-endian, reversed-bytes or"
              + " lsb-first.")
  String order = "left";

  @Parameters(
      paramLabel = "FIELD=VALUE",
      description = "A number (decimal, 0x or 0b), a bit string, or a list with commas.")
  List<String> fields = new ArrayList<>();

  @Override
  void run(Terminal terminal) {
    output.checkNoArguments(fields);
    BitOrder hexOrder = PayloadOptions.orderNamed(order);
    Map<String, Object> arguments = FieldValues.parse(fields);
    Cells cells = catalog.cells(config, terminal);
    if (output.isBatch()) {
      format.check(cells.catalog());
    } else {
      format.require(cells);
    }
    FieldEncoder encoder = new FieldEncoder(cells, variant, arguments);
    output.run(terminal, line -> encoder.encode(line, format.namingQuery(line), hexOrder));
  }
}

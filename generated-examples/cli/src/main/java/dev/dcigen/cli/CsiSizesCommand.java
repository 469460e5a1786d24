package dev.dcigen.cli;

import dev.dcigen.cli.csi.ChannelOptions;
import dev.dcigen.cli.csi.ReportOptions;
import dev.dcigen.cli.csi.Reports;
import dev.dcigen.cli.fields.FieldValues;
import dev.dcigen.cli.io.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "sizes",
    description = "Show the size of part 1, and of part 2 for each rank and omission level.",
    footer = {
      "",
      "Without --report-id, every report of a dump is shown.",
      "Example: dci csi sizes --config rrc-reconfiguration.txt"
    })
final class CsiSizesCommand extends Subcommand {
  @Mixin final ConfigOptions config = new ConfigOptions();
  @Mixin final ReportOptions reports = new ReportOptions();
  @Mixin final ChannelOptions channel = new ChannelOptions();
  @Mixin final OutputOptions output = new OutputOptions();

  @Parameters(
      paramLabel = "FIELD=VALUE",
      description = "Fields of part 1 that narrow the sizes, such as ri=1 or report3.ri=1.")
  List<String> arguments = new ArrayList<>();

  @Override
  void run(Terminal terminal) {
    output.checkNoArguments(arguments);
    Map<String, Object> fields = channel.takeBits(FieldValues.parse(arguments));
    Reports known = reports.read(terminal, config.read(terminal));
    output.run(terminal, line -> known.sizes(line, channel, fields));
  }
}

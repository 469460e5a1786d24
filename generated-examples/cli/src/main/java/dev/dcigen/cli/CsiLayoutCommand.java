package dev.dcigen.cli;

import dev.dcigen.cli.csi.ChannelOptions;
import dev.dcigen.cli.csi.ReportOptions;
import dev.dcigen.cli.csi.Reports;
import dev.dcigen.cli.csi.Selection;
import dev.dcigen.cli.fields.FieldValues;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.cli.io.UsageException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "layout",
    description =
        "Show a CSI report's offsets and widths, and the configuration behind each width.",
    footer = {
      "",
      "Part 2 depends on fields of part 1. One that is not given has its lowest possible value.",
      "Example: dci csi layout --config report.json ri=1"
    })
final class CsiLayoutCommand extends Subcommand {
  @Mixin final ConfigOptions config = new ConfigOptions();
  @Mixin final ReportOptions reports = new ReportOptions();
  @Mixin final ChannelOptions channel = new ChannelOptions();
  @Mixin final PayloadOptions spelling = new PayloadOptions();
  @Mixin final OutputOptions output = new OutputOptions();

  @Option(
      names = "--all",
      description = "Also explain absent fields, and show each rule and every key that it read.")
  boolean all;

  @Parameters(
      paramLabel = "FIELD=VALUE|PART1",
      description = "Fields of part 1, such as ri=1 or report3.ri=1; or all of it, as bits or hex.")
  List<String> arguments = new ArrayList<>();

  @Override
  void run(Terminal terminal) {
    output.checkNoArguments(arguments);
    spelling.order();
    boolean isPart1 = arguments.stream().noneMatch(argument -> argument.contains("="));
    if (isPart1 && arguments.size() > 1 && !spelling.areBytes(arguments)) {
      throw new UsageException("a layout needs only part 1; put it in quotes if it has spaces");
    }
    String typed = isPart1 && !arguments.isEmpty() ? String.join(" ", arguments) : null;
    Map<String, Object> fields =
        isPart1 ? Map.of() : channel.takeBits(FieldValues.parse(arguments));
    Reports known = reports.read(terminal, config.read(terminal));
    output.run(
        terminal,
        line -> {
          Selection selection = known.select(line, channel);
          String part1 = line.text("part1", typed);
          return part1 == null
              ? selection.layout(fields, all)
              : selection.layout(
                  spelling.part(part1, line.count("size", null), line),
                  new OptionWording(spelling.decimal),
                  all);
        });
  }
}

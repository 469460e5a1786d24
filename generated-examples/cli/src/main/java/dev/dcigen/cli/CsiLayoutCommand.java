package dev.dcigen.cli;

import dev.dcigen.cli.csi.ChannelOptions;
import dev.dcigen.cli.csi.LayoutResult;
import dev.dcigen.cli.csi.ReportOptions;
import dev.dcigen.cli.csi.Reports;
import dev.dcigen.cli.csi.Selection;
import dev.dcigen.cli.fields.FieldValues;
import dev.dcigen.cli.io.Line;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.cli.io.UsageException;
import dev.dcigen.inspect.Payload;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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
  @Mixin final LayoutOptions view = new LayoutOptions();

  @Parameters(
      paramLabel = "FIELD=VALUE|PART1",
      description = "Fields of part 1, such as ri=1 or report3.ri=1; or all of it, as bits or hex.")
  List<String> arguments = new ArrayList<>();

  @Override
  void run(Terminal terminal) {
    output.checkNoArguments(arguments);
    output.checkPage(view.html);
    spelling.order();
    boolean isPart1 = arguments.stream().noneMatch(argument -> argument.contains("="));
    if (isPart1 && arguments.size() > 1 && !spelling.areBytes(arguments)) {
      throw new UsageException("a layout needs only part 1; put it in quotes if it has spaces");
    }
    String typed = isPart1 && !arguments.isEmpty() ? String.join(" ", arguments) : null;
    Map<String, Object> fields =
        isPart1 ? Map.of() : channel.takeBits(FieldValues.parse(arguments));
    Reports known = reports.read(terminal, config.read(terminal));
    if (view.html) {
      terminal.println(layout(known, Line.NONE, typed, fields).page());
    } else {
      output.run(terminal, line -> layout(known, line, line.text("part1", typed), fields));
    }
  }

  private LayoutResult layout(
      Reports known, Line line, @Nullable String part1, Map<String, Object> fields) {
    Selection selection = known.select(line, channel);
    if (part1 == null) {
      return selection.layout(fields, view.all);
    }
    Payload payload = spelling.part(part1, line.count("size", null), line);
    return selection.layout(payload, new OptionWording(spelling.decimal), view.all);
  }
}

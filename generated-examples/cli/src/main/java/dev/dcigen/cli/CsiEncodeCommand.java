package dev.dcigen.cli;

import dev.dcigen.cli.csi.ChannelOptions;
import dev.dcigen.cli.csi.ReportOptions;
import dev.dcigen.cli.csi.Reports;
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
    description = "Build a CSI report's parts from field values, and show them as bits and hex.",
    footer = {
      "",
      "A field that is left out is 0; without any, the output lists them all.",
      "With several reports, a field starts with its report's name: report3.ri=1. HARQ-ACK and SR are harqAck=0101 sr=1.",
      "Example: dci csi encode --set reportQuantity=cri-RSRP --set resources=4 resourceIndicators=2 rsrp=77"
    })
final class CsiEncodeCommand extends Subcommand {
  @Mixin final ConfigOptions config = new ConfigOptions();
  @Mixin final ReportOptions reports = new ReportOptions();
  @Mixin final ChannelOptions channel = new ChannelOptions();
  @Mixin final OutputOptions output = new OutputOptions();

  @Option(
      names = "--order",
      paramLabel = "ORDER",
      description =
          "How the hex holds each part: left (default), right, little-endian, reversed-bytes or lsb-first.")
  String order = "left";

  @Option(
      names = "--part2-size",
      paramLabel = "BITS",
      description =
          "The length that part 2 must have. On a shared channel it decides what is omitted.")
  @Nullable Integer part2Size;

  @Parameters(
      paramLabel = "FIELD=VALUE",
      description =
          "A number (decimal, 0x or 0b), a bit string, or a list with commas. A field of a group is trp1.i11=5.")
  List<String> fields = new ArrayList<>();

  @Override
  void run(Terminal terminal) {
    output.checkNoArguments(fields);
    BitOrder hexOrder = PayloadOptions.orderNamed(order);
    Map<String, Object> arguments = channel.takeBits(FieldValues.parse(fields));
    Reports known = reports.read(terminal, config.read(terminal));
    output.run(
        terminal,
        line ->
            known
                .select(line, channel)
                .encode(
                    arguments,
                    line.count("part2Size", part2Size),
                    PayloadOptions.orderToWrite(line, hexOrder)));
  }
}

package dev.dcigen.cli;

import dev.dcigen.cli.fields.BitsOrDecimal;
import dev.dcigen.cli.fields.FieldValues;
import dev.dcigen.cli.io.Line;
import dev.dcigen.cli.io.Result;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.inspect.BitOrder;
import dev.dcigen.nr.csi.CsiInterpretation;
import dev.dcigen.nr.csi.CsiMessage;
import dev.dcigen.nr.csi.CsiReport;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.MessageBuilder;
import dev.dcigen.runtime.Row;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
      "Example: dci csi encode --set reportQuantity=cri-RSRP --set resources=4 resourceIndicators=2 rsrp=77"
    })
final class CsiEncodeCommand extends Subcommand {
  @Mixin final ConfigOptions config = new ConfigOptions();
  @Mixin final CsiReports reports = new CsiReports();
  @Mixin final OutputOptions output = new OutputOptions();

  @Option(
      names = "--order",
      paramLabel = "ORDER",
      description =
          "How the hex holds each part: left (default), right, little-endian, reversed-bytes or lsb-first.")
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
    Function<Line, CsiReport> reportOf = reports.read(terminal, config);
    output.run(terminal, line -> encode(reportOf.apply(line), line, arguments, hexOrder));
  }

  private Result encode(
      CsiReport report, Line line, Map<String, Object> arguments, BitOrder hexOrder) {
    Map<String, Object> given =
        output.isBatch()
            ? line.object("fields")
            : new BitsOrDecimal(FieldValues.bySlot(arguments))
                .hinting(() -> listed(report, arguments));
    Map<String, String> values = FieldValues.bySlot(given);
    BitsOrDecimal numbers = new BitsOrDecimal(values);
    CsiMessage message = numbers.hinting(() -> report.encode(values));
    line.checkSize("size", "CSI part 1", message.part1Bits().length());
    line.checkSize("part2Size", "CSI part 2", message.part2Bits().length());
    List<String> filled = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (Message part :
        Stream.concat(Stream.of(message.part1()), message.part2().stream()).toList()) {
      filled.addAll(FieldValues.filled(part, values.keySet()));
      warnings.addAll(numbers.warnings(part));
    }
    CsiInterpretation meaning = CsiInterpretation.of(message);
    meaning.warnings().forEach(warning -> warnings.add(warning.message()));
    return new Report(
        message, meaning, filled, PayloadOptions.orderToWrite(line, hexOrder), warnings);
  }

  /** A list of one value has no comma to show that it is a list, but the layout shows it. */
  private static Map<String, Object> listed(CsiReport report, Map<String, Object> arguments) {
    Map<String, Object> fields = new LinkedHashMap<>(arguments);
    wrap(report.part1Codec(), fields);
    Map<String, Object> first = new LinkedHashMap<>(fields);
    Set<String> names =
        report.part1Codec().descriptor().rows().stream().map(Row::name).collect(Collectors.toSet());
    first.keySet().retainAll(names);
    MessageBuilder<?> part1 = report.part1Codec().builder();
    first.forEach(part1::set);
    report.omitting(0).part2Codec(part1.build()).ifPresent(codec -> wrap(codec, fields));
    return fields;
  }

  private static void wrap(Codec<?> codec, Map<String, Object> fields) {
    fields.replaceAll(
        (name, value) ->
            value instanceof String && codec.layouts().get(0).slot(name + "[0]").isPresent()
                ? List.of(value)
                : value);
  }

  private record Report(
      CsiMessage message,
      CsiInterpretation meaning,
      List<String> filled,
      BitOrder order,
      List<String> warnings)
      implements Result {
    @Override
    public Map<String, Object> json() {
      Map<String, Object> json = CsiJson.parts(message, bits -> bits);
      json.put("hex", CsiJson.parts(message, order::hex));
      json.put("order", order);
      json.put("filled", filled);
      json.put("warnings", warnings);
      return json;
    }

    @Override
    public void print(Terminal terminal) {
      CsiText.print(
          terminal,
          message,
          meaning,
          (part, bits) ->
              "Bits  " + bits + "\nHex   " + order.hex(bits) + "  (order " + order + ")");
      Result.printFilled(terminal, filled);
      Result.printWarnings(terminal, warnings);
    }
  }
}

package dev.dcigen.cli;

import dev.dcigen.cli.io.Line;
import dev.dcigen.cli.io.Result;
import dev.dcigen.cli.io.Sentences;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.cli.io.UsageException;
import dev.dcigen.inspect.Payload;
import dev.dcigen.nr.csi.CsiInterpretation;
import dev.dcigen.nr.csi.CsiMessage;
import dev.dcigen.nr.csi.CsiReport;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Message;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "decode",
    description = "Show a CSI report's fields: position, bits, value and meaning.",
    footer = {
      "",
      "Text of only 0s and 1s is bits, unless --order or --decimal is given.",
      "Where the UE omitted some of part 2, add --set omittedLevels=1, 2 or 3.",
      "Example: dci csi decode --set reportQuantity=ssb-Index-RSRP --set resources=4 101001101"
    })
final class CsiDecodeCommand extends Subcommand {
  @Mixin final ConfigOptions config = new ConfigOptions();
  @Mixin final CsiReports reports = new CsiReports();
  @Mixin final PayloadOptions spelling = new PayloadOptions();
  @Mixin final OutputOptions output = new OutputOptions();

  @Parameters(
      paramLabel = "PART",
      description =
          "Part 1, and part 2 if there is one, as bits or hex. Without any, each line of standard"
              + " input gives PART1 or PART1 / PART2.")
  List<String> parts = new ArrayList<>();

  @Override
  void run(Terminal terminal) {
    output.checkNoArguments(parts);
    spelling.order();
    if (parts.size() > 2) {
      throw new UsageException("a report has at most two parts; put each part's bytes in quotes");
    }
    Function<Line, CsiReport> reportOf = reports.read(terminal, config);
    if (output.isBatch()) {
      output.run(
          terminal,
          line ->
              decode(
                  reportOf.apply(line),
                  line.text("part1"),
                  Objects.requireNonNullElse(line.text("part2", null), "")));
      return;
    }
    CsiReport report = reportOf.apply(Line.NONE);
    output.runEach(
        terminal,
        parts.isEmpty() ? parts : List.of(String.join("/", parts)),
        text -> {
          String[] both = text.split("/", 2);
          return decode(report, both[0], both.length > 1 ? both[1] : "");
        });
  }

  private Result decode(CsiReport report, String part1, String part2) {
    Map<String, String> input = new LinkedHashMap<>();
    List<String> warnings = new ArrayList<>();
    Message first = report.decodePart1(read(1, part1.strip(), report.part1Size(), input, warnings));
    CsiMessage message =
        report.decode(first, read(2, part2.strip(), report.part2Size(first), input, warnings));
    CsiInterpretation meaning = CsiInterpretation.of(message);
    meaning.warnings().forEach(warning -> warnings.add(warning.message()));
    return new Report(message, meaning, input, warnings);
  }

  /** A short part of the wrong length could pass for hex, so 0s and 1s are bits unless told. */
  private BitString read(
      int part, String text, int size, Map<String, String> input, List<String> warnings) {
    if (text.isEmpty()) {
      return BitString.EMPTY;
    }
    if (text.matches("[01]+") && spelling.order() == null && !spelling.decimal) {
      input.put("part" + part, "bits");
      return BitString.parse(text);
    }
    if (size == 0) {
      throw new DciException(
          "CSI part "
              + part
              + " has no bits here, but "
              + Sentences.quote(text)
              + " is given; remove it");
    }
    Payload payload = spelling.parse(text, Line.NONE);
    BitString bits = payload.bits("CSI part " + part, size);
    input.put("part" + part, payload.describe(size));
    payload.doubt(size).ifPresent(warnings::add);
    if (!payload.isSnug(size)) {
      warnings.add(
          "part " + part + " has " + size + " bits, so the bytes after them were not read");
    }
    return bits;
  }

  private record Report(
      CsiMessage message,
      CsiInterpretation meaning,
      Map<String, String> input,
      List<String> warnings)
      implements Result {
    @Override
    public Map<String, Object> json() {
      Map<String, Object> json = CsiJson.parts(message, bits -> bits);
      json.put("input", input);
      json.put("fields", message.fields());
      json.put("meaning", meaning.toMap());
      json.put("warnings", warnings);
      return json;
    }

    @Override
    public void print(Terminal terminal) {
      CsiText.print(
          terminal,
          message,
          meaning,
          (part, bits) -> "Read as " + input.getOrDefault(part, "bits"));
      Result.printWarnings(terminal, warnings);
    }
  }
}

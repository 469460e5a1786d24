package dev.dcigen.cli;

import dev.dcigen.cli.io.Line;
import dev.dcigen.cli.io.Result;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.cli.io.UsageException;
import dev.dcigen.inspect.Caveat;
import dev.dcigen.inspect.CsiInspection;
import dev.dcigen.inspect.CsiInspector;
import dev.dcigen.inspect.Payload;
import dev.dcigen.nr.csi.CsiReport;
import dev.dcigen.runtime.BitString;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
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
  private static final String BETWEEN_PARTS = "/";

  @Mixin final ConfigOptions config = new ConfigOptions();
  @Mixin final CsiReports reports = new CsiReports();
  @Mixin final PayloadOptions spelling = new PayloadOptions();
  @Mixin final OutputOptions output = new OutputOptions();

  @Option(
      names = "--size",
      paramLabel = "BITS",
      description = "The length of part 1, or of a report of one part, as the log states it.")
  @Nullable Integer size;

  @Option(
      names = "--part2-size",
      paramLabel = "BITS",
      description = "The length of part 2 as the log states it. Hex does not show an omission.")
  @Nullable Integer part2Size;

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
    boolean mayBeOnePart = spelling.areBytes(parts);
    if (!mayBeOnePart) {
      checkAtMostTwoParts();
    }
    Function<Line, CsiReport> reportOf = reports.read(terminal, config);
    if (output.isBatch()) {
      output.run(
          terminal,
          line ->
              decode(
                  reportOf.apply(line),
                  line.text("part1"),
                  Objects.requireNonNullElse(line.text("part2", null), ""),
                  line));
      return;
    }
    CsiReport report = reportOf.apply(Line.NONE);
    if (report.hasTwoParts()) {
      checkAtMostTwoParts();
    }
    boolean spaced = parts.contains(BETWEEN_PARTS) || (mayBeOnePart && !report.hasTwoParts());
    output.runEach(
        terminal,
        parts.isEmpty() ? parts : List.of(String.join(spaced ? " " : BETWEEN_PARTS, parts)),
        text -> {
          String[] both = text.split(BETWEEN_PARTS, 2);
          return decode(report, both[0], both.length > 1 ? both[1] : "", Line.NONE);
        });
  }

  private void checkAtMostTwoParts() {
    if (parts.size() > 2 && !parts.contains(BETWEEN_PARTS)) {
      throw new UsageException(
          "a report has at most two parts; put each part's bytes in quotes, or / between the parts");
    }
  }

  private Result decode(CsiReport report, String part1, String part2, Line line) {
    return new Report(
        CsiInspector.of(report)
            .withWording(new OptionWording(spelling.decimal))
            .decode(
                payload(part1, line.count("size", size), line),
                payload(part2, line.count("part2Size", part2Size), line)));
  }

  private Payload payload(String text, @Nullable Integer bits, Line line) {
    Payload payload = text.isBlank() ? Payload.of(BitString.EMPTY) : spelling.parse(text, line);
    return bits == null ? payload : payload.withSize(bits);
  }

  private record Report(CsiInspection csi) implements Result {
    /** How each part that has bits was read. */
    private Map<String, String> input() {
      Map<String, String> input = new LinkedHashMap<>();
      describe("part1", csi.part1(), csi.message().part1Bits(), input);
      describe("part2", csi.part2(), csi.message().part2Bits(), input);
      return input;
    }

    private static void describe(
        String part, Payload payload, BitString bits, Map<String, String> input) {
      if (bits.length() > 0) {
        input.put(part, payload.describe(bits.length()));
      }
    }

    private List<String> warnings() {
      return csi.warnings().stream().map(Caveat::message).toList();
    }

    @Override
    public Map<String, Object> json() {
      Map<String, Object> json = CsiJson.parts(csi.message(), bits -> bits);
      json.put("input", input());
      json.put("fields", csi.message().fields());
      json.put("meaning", csi.meaning().toMap());
      json.put("warnings", warnings());
      return json;
    }

    @Override
    public void print(Terminal terminal) {
      CsiText.print(
          terminal,
          csi.message(),
          csi.meaning(),
          (part, bits) -> "Read as " + input().getOrDefault(part, "bits"));
      Result.printWarnings(terminal, warnings());
    }
  }
}

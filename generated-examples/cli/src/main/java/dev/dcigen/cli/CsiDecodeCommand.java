package dev.dcigen.cli;

import dev.dcigen.cli.csi.ChannelOptions;
import dev.dcigen.cli.csi.ReportOptions;
import dev.dcigen.cli.csi.Reports;
import dev.dcigen.cli.csi.Selection;
import dev.dcigen.cli.io.Line;
import dev.dcigen.cli.io.Result;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.cli.io.UsageException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
      "Where the UE omitted some of part 2, add --omitted-levels 1, 2 or 3.",
      "For several reports, or with --harq-ack or --sr, --part2-size alone tells what it omitted.",
      "Example: dci csi decode --set reportQuantity=ssb-Index-RSRP --set resources=4 101001101"
    })
final class CsiDecodeCommand extends Subcommand {
  private static final String BETWEEN_PARTS = "/";

  @Mixin final ConfigOptions config = new ConfigOptions();
  @Mixin final ReportOptions reports = new ReportOptions();
  @Mixin final ChannelOptions channel = new ChannelOptions();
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
    Reports known = reports.read(terminal, config.read(terminal));
    if (output.isBatch()) {
      output.run(
          terminal,
          line ->
              decode(
                  known.select(line, channel),
                  line.text("part1"),
                  Objects.requireNonNullElse(line.text("part2", null), ""),
                  line));
      return;
    }
    Selection selection = known.select(Line.NONE, channel);
    if (selection.hasTwoParts()) {
      checkAtMostTwoParts();
    }
    boolean spaced = parts.contains(BETWEEN_PARTS) || (mayBeOnePart && !selection.hasTwoParts());
    output.runEach(
        terminal,
        parts.isEmpty() ? parts : List.of(String.join(spaced ? " " : BETWEEN_PARTS, parts)),
        text -> {
          String[] both = text.split(BETWEEN_PARTS, 2);
          return decode(selection, both[0], both.length > 1 ? both[1] : "", Line.NONE);
        });
  }

  private void checkAtMostTwoParts() {
    if (parts.size() > 2 && !parts.contains(BETWEEN_PARTS)) {
      throw new UsageException(
          "a report has at most two parts; put each part's bytes in quotes, or / between the parts");
    }
  }

  private Result decode(Selection selection, String part1, String part2, Line line) {
    return selection.decode(
        spelling.part(part1, line.count("size", size), line),
        spelling.part(part2, line.count("part2Size", part2Size), line),
        new OptionWording(spelling.decimal, selection.isShared()));
  }
}

package dev.dcigen.cli;

import dev.dcigen.cli.coding.CodeSummary;
import dev.dcigen.cli.coding.Hints;
import dev.dcigen.cli.coding.Needs;
import dev.dcigen.cli.coding.ScramblingOptions;
import dev.dcigen.cli.coding.SoftBitOptions;
import dev.dcigen.cli.coding.StageOptions;
import dev.dcigen.cli.coding.UciOptions;
import dev.dcigen.cli.coding.UciReport;
import dev.dcigen.cli.config.BoundedCache;
import dev.dcigen.cli.io.Line;
import dev.dcigen.cli.io.Result;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.coding.Stage;
import dev.dcigen.coding.UciCode;
import dev.dcigen.coding.UciEncoder;
import dev.dcigen.inspect.soft.SoftBits;
import dev.dcigen.inspect.soft.UciReceiver;
import dev.dcigen.inspect.soft.UciReception;
import java.util.List;
import java.util.OptionalInt;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "decode",
    description = "Decode the soft bits of UCI.",
    footer = {
      "",
      "From 12 bits on there is a CRC. One that fails is a result, with exit status 0.",
      "Example: dci uci decode --size 20 llr.txt"
    })
final class UciDecodeCommand extends Subcommand {
  @Mixin final UciOptions uci = new UciOptions();
  @Mixin final SoftBitOptions input = new SoftBitOptions();
  @Mixin final ScramblingOptions scrambling = new ScramblingOptions();
  @Mixin final StageOptions stages = new StageOptions();
  @Mixin final OutputOptions output = new OutputOptions();

  private final BoundedCache<UciReceiver> receivers = new BoundedCache<>();

  @Override
  void run(Terminal terminal) {
    output.checkNoArguments(input.inputs());
    scrambling.check();
    output.run(terminal, line -> decode(terminal, line));
  }

  private Result decode(Terminal terminal, Line line) {
    Integer size = uci.size(line);
    if (size == null) {
      throw Needs.missing(line, "\"size\"", "--size");
    }
    OptionalInt init = scrambling.pucch(line);
    SoftBits bits = input.read(terminal, line, uci.codedBits(line));
    UciOptions.Sizes sizes = uci.sizes(line, size, bits.length());
    int listSize = input.listSize(line);
    UciReceiver receiver =
        receivers.get(sizes + " " + listSize, () -> UciReceiver.of(sizes.code(), listSize));
    UciReception found =
        init.isPresent() ? receiver.decode(bits, init.getAsInt()) : receiver.decode(bits);
    return new UciReport(
        CodeSummary.of(receiver.code(), init),
        bits,
        found,
        Hints.of(found.hint(), input),
        stages.of(() -> stages(receiver.code(), found, init)));
  }

  private static List<Stage> stages(UciCode code, UciReception found, OptionalInt init) {
    UciEncoder encoder = code.newEncoder();
    init.ifPresent(encoder::scrambling);
    return found.result().hasPayload() ? encoder.stages(found.result().payload()) : List.of();
  }
}

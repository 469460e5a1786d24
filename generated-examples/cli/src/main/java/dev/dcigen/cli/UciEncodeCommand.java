package dev.dcigen.cli;

import dev.dcigen.cli.coding.CodeSummary;
import dev.dcigen.cli.coding.CodedReport;
import dev.dcigen.cli.coding.Needs;
import dev.dcigen.cli.coding.ScramblingOptions;
import dev.dcigen.cli.coding.SizedPayload;
import dev.dcigen.cli.coding.StageOptions;
import dev.dcigen.cli.coding.UciOptions;
import dev.dcigen.cli.config.BoundedCache;
import dev.dcigen.cli.io.Line;
import dev.dcigen.cli.io.Result;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.coding.UciCode;
import dev.dcigen.coding.UciEncoder;
import dev.dcigen.runtime.BitString;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "encode",
    description = "Code UCI and match its rate (TS 38.212, 6.3.1.2 to 6.3.1.5).",
    footer = {
      "",
      "Unless they are scrambled, the codes for 1 and 2 bits show their placeholders as x and y.",
      "Example: dci uci encode --coded-bits 32 10110"
    })
final class UciEncodeCommand extends Subcommand {
  @Mixin final UciOptions uci = new UciOptions();
  @Mixin final ScramblingOptions scrambling = new ScramblingOptions();
  @Mixin final PayloadOptions spelling = new PayloadOptions();
  @Mixin final StageOptions stages = new StageOptions();
  @Mixin final OutputOptions output = new OutputOptions();

  @Parameters(
      paramLabel = "PAYLOAD",
      description = "Bits, or hex with --size. Without any, standard input has one on each line.")
  List<String> payloads = new ArrayList<>();

  private final BoundedCache<UciEncoder> encoders = new BoundedCache<>();

  @Override
  void run(Terminal terminal) {
    output.checkNoArguments(payloads);
    spelling.order();
    scrambling.check();
    if (output.isBatch()) {
      output.run(terminal, line -> encode(line.text("payload"), line));
    } else {
      codedBits(Line.NONE);
      output.runEach(
          terminal, spelling.payloadsOrGroups(payloads), text -> encode(text, Line.NONE));
    }
  }

  private int codedBits(Line line) {
    Integer codedBits = uci.codedBits(line);
    if (codedBits == null) {
      throw Needs.missing(line, "\"codedBits\"", "--coded-bits");
    }
    return codedBits;
  }

  private Result encode(String text, Line line) {
    SizedPayload payload = spelling.sized(text, line, uci.size(line));
    UciOptions.Sizes sizes = uci.sizes(line, payload.bits().length(), codedBits(line));
    UciEncoder encoder = encoders.get(sizes.toString(), () -> sizes.code().newEncoder());
    OptionalInt init = scrambling.pucch(line);
    init.ifPresentOrElse(encoder::scrambling, encoder::noScrambling);
    BitString coded = encoder.encode(payload.bits());
    return new CodedReport(
        CodeSummary.of(encoder.code(), init),
        payload.bits(),
        OptionalInt.empty(),
        init.isPresent() ? coded.toString() : encoder.code().withPlaceholders(coded),
        stages.of(() -> encoder.stages(payload.bits())),
        warnings(payload, encoder.code()));
  }

  private static List<String> warnings(SizedPayload payload, UciCode code) {
    List<String> warnings = new ArrayList<>(payload.warnings());
    // Only a small block that is cut short can lose its payload (TS 38.212, 5.4.3).
    boolean cut = code.crcBits() == 0 && code.codedBits() < code.motherBits();
    if (cut && !code.newDecoder().decode(code.newEncoder().encode(payload.bits())).hasPayload()) {
      warnings.add("there are so few coded bits that other payloads have the same ones");
    }
    return warnings;
  }
}

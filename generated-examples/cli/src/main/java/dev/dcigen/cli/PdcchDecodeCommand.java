package dev.dcigen.cli;

import dev.dcigen.cli.cell.Cells;
import dev.dcigen.cli.coding.Hints;
import dev.dcigen.cli.coding.LevelOptions;
import dev.dcigen.cli.coding.Needs;
import dev.dcigen.cli.coding.NoDciReport;
import dev.dcigen.cli.coding.ScramblingOptions;
import dev.dcigen.cli.coding.SoftBitOptions;
import dev.dcigen.cli.coding.StageOptions;
import dev.dcigen.cli.io.Line;
import dev.dcigen.cli.io.Result;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.coding.PdcchCode;
import dev.dcigen.coding.PdcchEncoder;
import dev.dcigen.coding.Stage;
import dev.dcigen.inspect.Query;
import dev.dcigen.inspect.soft.BlindDecoder;
import dev.dcigen.inspect.soft.Detection;
import dev.dcigen.inspect.soft.Hint;
import dev.dcigen.inspect.soft.Reception;
import dev.dcigen.inspect.soft.Search;
import dev.dcigen.inspect.soft.SoftBits;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "decode",
    description = "Find the DCI in the soft bits of one PDCCH candidate.",
    footer = {
      "",
      "With a configuration it tries each monitored size, and shows the fields. Without --rnti it",
      "takes any RNTI, which only 8 bits check. A CRC that fails is a result, with exit status 0.",
      "Examples:",
      "  dci pdcch decode --config cell.json --rnti 0x4601 --cell-id 500 llr.txt",
      "  dci pdcch decode --size 39 --raw float32 llr.bin"
    })
final class PdcchDecodeCommand extends Subcommand {
  /** A diagnosis takes milliseconds, and a batch in which so many find nothing is merely noisy. */
  private static final int MAX_FRUITLESS_DIAGNOSES = 32;

  @Option(
      names = "--size",
      paramLabel = "BITS",
      description = "The payload's size without CRC, in place of a configuration's sizes.")
  @Nullable Integer size;

  @Mixin final SoftBitOptions input = new SoftBitOptions();
  @Mixin final RntiOptions rnti = new RntiOptions();
  @Mixin final ScramblingOptions scrambling = new ScramblingOptions();
  @Mixin final LevelOptions level = new LevelOptions();
  @Mixin final ConfigOptions config = new ConfigOptions();
  @Mixin final CatalogOptions catalog = new CatalogOptions();
  @Mixin final StageOptions stages = new StageOptions();
  @Mixin final OutputOptions output = new OutputOptions();

  private final BlindDecoder decoder = BlindDecoder.create();
  private int fruitlessDiagnoses;

  @Override
  void run(Terminal terminal) {
    output.checkNoArguments(input.inputs());
    scrambling.check();
    Cells cells = catalog.cells(config, terminal);
    rnti.check(cells.catalog());
    output.run(terminal, line -> decode(terminal, cells, line));
  }

  private Result decode(Terminal terminal, Cells cells, Line line) {
    OptionalInt init = scrambling.pdcch(line);
    Search search =
        search(cells, line).withQuery(rnti.query(line)).withListSize(input.listSize(line));
    search = init.isPresent() ? search.withScrambling(init.getAsInt()) : search;
    SoftBits bits = input.read(terminal, line, level.codedBits(line));
    Reception found = decoder.decode(bits, search);
    if (!found.crcOk()) {
      return new NoDciReport(bits, init, found, Hints.of(diagnose(bits, search), input));
    }
    return new PdcchReport(bits, init, found, stages.of(() -> stages(found.best(), bits, init)));
  }

  private Optional<Hint> diagnose(SoftBits bits, Search search) {
    if (fruitlessDiagnoses == MAX_FRUITLESS_DIAGNOSES) {
      return Optional.empty();
    }
    Optional<Hint> hint = decoder.diagnose(bits, search);
    fruitlessDiagnoses = hint.isPresent() ? 0 : fruitlessDiagnoses + 1;
    return hint;
  }

  private Search search(Cells cells, Line line) {
    Query query = rnti.given(line, cells.catalog()).query();
    Integer bits = line.count("size", size);
    if (config.isGiven() || line.value("config") != null || query.format().isPresent()) {
      Search search = Search.in(cells.get(line, query).inspector());
      return bits == null ? search : search.withSize(bits);
    }
    if (bits == null) {
      throw Needs.missing(line, "\"size\" or \"config\"", "--size or a configuration");
    }
    return Search.ofSize(bits);
  }

  private static List<Stage> stages(Detection dci, SoftBits bits, OptionalInt init) {
    PdcchEncoder encoder = PdcchCode.of(dci.payload().length(), bits.length()).newEncoder();
    init.ifPresent(encoder::scrambling);
    return encoder.stages(dci.payload(), dci.rntiValue());
  }
}

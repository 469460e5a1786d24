package dev.dcigen.cli;

import dev.dcigen.cli.cell.Cells;
import dev.dcigen.cli.io.Line;
import dev.dcigen.cli.io.Result;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.cli.io.UsageException;
import dev.dcigen.inspect.Inspector;
import dev.dcigen.inspect.Payload;
import dev.dcigen.inspect.Query;
import dev.dcigen.inspect.Wording;
import dev.dcigen.runtime.DciException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "decode",
    description = "Show a payload's fields: position, bits, value and meaning.",
    footer = {
      "",
      "Without --format, the size and the identifier bit pick one of the monitored formats.",
      "Examples:",
      "  dci decode --format 1_0 --rnti SI --coreset0 48 --order left 5a02280000",
      "  dci decode --config cell.json < gnb.log"
    })
final class DecodeCommand extends Subcommand {
  @Mixin final FormatOptions format = new FormatOptions();
  @Mixin final ConfigOptions config = new ConfigOptions();
  @Mixin final PayloadOptions spelling = new PayloadOptions();
  @Mixin final CatalogOptions catalog = new CatalogOptions();
  @Mixin final OutputOptions output = new OutputOptions();

  @Option(
      names = "--size",
      paramLabel = "BITS",
      description = "The payload's length as the log states it. Only formats of that size fit.")
  @Nullable Integer size;

  @Parameters(
      paramLabel = "PAYLOAD",
      description =
          "Bits, hex or a log's line. Without any, standard input is a log, or has a payload on"
              + " each line.")
  List<String> payloads = new ArrayList<>();

  @Override
  void run(Terminal terminal) {
    output.checkNoArguments(payloads);
    spelling.order();
    if (size != null && size < 1) {
      throw new UsageException("--size is " + size + ", but must be 1 or more");
    }
    Cells cells = new Cells(catalog.load(), config.read(terminal), wording());
    format.check(cells.catalog());
    if (output.isBatch()) {
      output.run(terminal, line -> decode(cells, line));
      return;
    }
    Query query = format.query(Line.NONE);
    Inspector inspector = cells.get(Line.NONE, query).inspector();
    output.runEach(
        terminal,
        texts(inspector, query),
        text -> decode(inspector, query, spelling.parse(text, Line.NONE), size),
        dci -> decode(inspector, query, spelling.payload(dci), size));
  }

  /** Short arguments of 0s and 1s are one payload, unless the first is one by itself. */
  private List<String> texts(Inspector inspector, Query query) {
    if (spelling.mayBeGroupsOfBits(payloads)) {
      try {
        decode(inspector, query, spelling.parse(payloads.get(0), Line.NONE), size);
      } catch (DciException noPayload) {
        return List.of(String.join(" ", payloads));
      }
    }
    return spelling.payloads(payloads);
  }

  private Wording wording() {
    return new OptionWording(spelling.decimal);
  }

  private Result decode(Cells cells, Line line) {
    Query query = format.query(line);
    Inspector inspector = cells.get(line, query).inspector();
    Payload payload = spelling.parse(line.text("payload"), line);
    return decode(inspector, query, payload, line.count("size", size));
  }

  private Result decode(Inspector inspector, Query query, Payload payload, @Nullable Integer bits) {
    Payload sized = bits == null ? payload : payload.withSize(bits);
    return new DecodeReport(inspector.decode(sized, query), wording());
  }
}

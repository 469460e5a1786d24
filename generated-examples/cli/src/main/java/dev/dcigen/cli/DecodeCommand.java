package dev.dcigen.cli;

import dev.dcigen.cli.cell.Cell;
import dev.dcigen.cli.cell.Cells;
import dev.dcigen.cli.cell.Decoder;
import dev.dcigen.cli.cell.Reading;
import dev.dcigen.cli.cell.Request;
import dev.dcigen.cli.io.Line;
import dev.dcigen.cli.io.Result;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.inspect.Payload;
import dev.dcigen.nr.meaning.SpecialUse;
import dev.dcigen.runtime.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "decode",
    description = "Show a payload's fields: position, bits, value and meaning.",
    footer = {
      "",
      "Without --format, the size and the identifier bit pick one of the monitored formats.",
      "Example: dci decode --format 1_0 --rnti SI --coreset0 48 5a02280000"
    })
final class DecodeCommand extends Subcommand {
  @Mixin final FormatOptions format = new FormatOptions();
  @Mixin final ConfigOptions config = new ConfigOptions();
  @Mixin final PayloadOptions spelling = new PayloadOptions();
  @Mixin final CatalogOptions catalog = new CatalogOptions();
  @Mixin final OutputOptions output = new OutputOptions();

  @Parameters(
      paramLabel = "PAYLOAD",
      description = "Bits or hex. Without any, one is read from each line of standard input.")
  List<String> payloads = new ArrayList<>();

  @Override
  void run(Terminal terminal) {
    output.checkNoArguments(payloads);
    spelling.order();
    Cells cells = new Cells(catalog.load(), config.read(terminal));
    format.check(cells.catalog());
    if (output.isBatch()) {
      output.run(
          terminal,
          line -> {
            Request request = format.request(cells.catalog(), line);
            return decode(
                cells.get(line, request.table()),
                request,
                spelling.parse(line.text("payload"), line));
          });
    } else {
      Request request = format.request(cells.catalog(), Line.NONE);
      Cell cell = cells.get(Line.NONE, request.table());
      output.runEach(
          terminal,
          spelling.payloads(payloads),
          text -> decode(cell, request, spelling.parse(text, Line.NONE)),
          dci -> decode(cell, request, dci.payload(spelling.order())));
    }
  }

  private Result decode(Cell cell, Request request, Payload payload) {
    Decoder.Decoded decoded = Decoder.decode(cell, request, payload);
    return new Report(decoded.reading(), decoded.others(), decoded.warnings());
  }

  private record Report(Reading reading, List<Reading> others, List<String> warnings)
      implements Result {
    @Override
    public Map<String, Object> json() {
      Message message = reading.message();
      Map<String, Object> json = reading.use().json();
      reading.bound().variantOf(message).ifPresent(variant -> json.put("variant", variant));
      json.put("size", reading.size());
      json.put("payload", message.toBits());
      json.put("input", PayloadOptions.json(reading.payload(), reading.size()));
      json.put("fields", FieldValues.json(message));
      json.put("meaning", reading.meaning().toMap());
      if (!reading.meaning().specialUses().isEmpty()) {
        json.put(
            "specialUses", reading.meaning().specialUses().stream().map(SpecialUse::key).toList());
      }
      if (!others.isEmpty()) {
        json.put("candidates", others.stream().map(Report::candidate).toList());
      }
      json.put("warnings", warnings);
      return json;
    }

    private static Map<String, Object> candidate(Reading other) {
      Map<String, Object> json = other.use().json();
      json.put("size", other.size());
      json.put("plausible", other.isPlausible());
      return json;
    }

    @Override
    public void print(Terminal terminal) {
      Optional<String> variant = reading.bound().variantOf(reading.message());
      terminal.println(
          reading.bound().heading() + (variant.isEmpty() ? "" : ", variant " + variant.get()));
      terminal.println("Read as " + reading.payload().describe(reading.size()));
      terminal.println("");
      FieldTable.print(terminal, reading.message(), reading.meaning());
      Result.printWarnings(terminal, warnings);
      if (!others.isEmpty()) {
        terminal.println("");
        terminal.println("The payload also fits:");
        for (Reading other : others) {
          terminal.println("  " + other.summary());
        }
      }
    }
  }
}

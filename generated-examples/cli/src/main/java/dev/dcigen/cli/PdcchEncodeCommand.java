package dev.dcigen.cli;

import dev.dcigen.cli.cell.Cells;
import dev.dcigen.cli.coding.CodeSummary;
import dev.dcigen.cli.coding.CodedReport;
import dev.dcigen.cli.coding.LevelOptions;
import dev.dcigen.cli.coding.Needs;
import dev.dcigen.cli.coding.ScramblingOptions;
import dev.dcigen.cli.coding.SizedPayload;
import dev.dcigen.cli.coding.StageOptions;
import dev.dcigen.cli.config.BoundedCache;
import dev.dcigen.cli.fields.FieldValues;
import dev.dcigen.cli.io.Line;
import dev.dcigen.cli.io.Result;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.cli.io.UsageException;
import dev.dcigen.coding.PdcchCode;
import dev.dcigen.coding.PdcchEncoder;
import dev.dcigen.inspect.BitOrder;
import dev.dcigen.inspect.BoundFormat;
import dev.dcigen.inspect.Monitoring;
import dev.dcigen.inspect.Query;
import dev.dcigen.inspect.internal.receive.GivenRnti;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "encode",
    description = "Attach the CRC to a DCI, polar code it and match its rate (TS 38.212, 7.3).",
    footer = {
      "",
      "Examples:",
      "  dci pdcch encode --rnti 0x4601 --aggregation-level 4 --size 39 5a02280000",
      "  dci pdcch encode --format 1_0 --rnti SI --coreset0 48 --level 4 --cell-id 500 mcs=5"
    })
final class PdcchEncodeCommand extends Subcommand {
  @Mixin final LevelOptions level = new LevelOptions();
  @Mixin final RntiOptions rnti = new RntiOptions();
  @Mixin final ScramblingOptions scrambling = new ScramblingOptions();

  @Option(
      names = "--size",
      paramLabel = "BITS",
      description = "The payload's size without CRC. Needed for hex, unless --format gives it.")
  @Nullable Integer size;

  @Option(names = "--variant", paramLabel = "NAME", description = "Such as pdcchOrder.")
  @Nullable String variant;

  @Mixin final PayloadOptions spelling = new PayloadOptions();
  @Mixin final ConfigOptions config = new ConfigOptions();
  @Mixin final CatalogOptions catalog = new CatalogOptions();
  @Mixin final StageOptions stages = new StageOptions();
  @Mixin final OutputOptions output = new OutputOptions();

  @Parameters(
      paramLabel = "PAYLOAD|FIELD=VALUE",
      description =
          "Bits or hex; or, with --format, fields as for dci encode. Without either, standard input"
              + " has a payload on each line.")
  List<String> arguments = new ArrayList<>();

  private final BoundedCache<PdcchEncoder> encoders = new BoundedCache<>();

  @Override
  void run(Terminal terminal) {
    output.checkNoArguments(arguments);
    spelling.order();
    scrambling.check();
    Cells cells = catalog.cells(config, terminal);
    rnti.check(cells.catalog());
    if (output.isBatch()) {
      FieldEncoder fields = new FieldEncoder(cells, variant, Map.of());
      output.run(terminal, line -> ofLine(line, fields));
      return;
    }
    Target target = target(Line.NONE, cells);
    if (areFields()) {
      if (rnti.format.format == null) {
        throw new UsageException("fields need --format; dci formats lists the formats");
      }
      FieldEncoder fields = new FieldEncoder(cells, variant, FieldValues.parse(arguments));
      output.print(terminal, ofFields(Line.NONE, fields, target));
    } else {
      Integer bits = size == null ? sizeOfFormat(cells, target.rnti().query()) : size;
      output.runEach(
          terminal,
          spelling.payloadsOrGroups(arguments),
          text -> ofPayload(spelling.sized(text, Line.NONE, bits), target));
    }
  }

  private boolean areFields() {
    return arguments.isEmpty()
        ? rnti.format.format != null
        : arguments.stream().anyMatch(argument -> argument.contains("="));
  }

  private static @Nullable Integer sizeOfFormat(Cells cells, Query query) {
    return query.format().isEmpty()
        ? null
        : cells.get(Line.NONE, query).inspector().format(query).size();
  }

  /** Where a payload goes. */
  private record Target(int codedBits, GivenRnti rnti, int rntiValue, OptionalInt scrambling) {}

  private Target target(Line line, Cells cells) {
    Integer codedBits = level.codedBits(line);
    if (codedBits == null) {
      throw Needs.missing(line, "\"codedBits\"", "--aggregation-level or --coded-bits");
    }
    GivenRnti given = rnti.given(line, cells.catalog());
    OptionalInt value = given.value().isPresent() ? given.value() : ofDump(line, cells, given);
    if (value.isEmpty()) {
      throw Needs.missing(line, "\"rntiValue\"", "the RNTI's value in --rnti or --rnti-value");
    }
    return new Target(codedBits, given, value.getAsInt(), scrambling.pdcch(line));
  }

  /** The UE's value for the type that is named, where the RRC messages have just one. */
  private static OptionalInt ofDump(Line line, Cells cells, GivenRnti given) {
    if (given.types().isOpen()) {
      return OptionalInt.empty();
    }
    Monitoring monitoring = cells.get(line, given.query()).inspector().monitoring(given.query());
    Set<Integer> values = monitoring.rntiValues(given.types().first());
    return values.size() == 1 ? OptionalInt.of(values.iterator().next()) : OptionalInt.empty();
  }

  private Result ofLine(Line line, FieldEncoder fields) {
    Target target = target(line, fields.cells());
    String payload = line.text("payload", null);
    if (payload != null) {
      return ofPayload(spelling.sized(payload, line, line.count("size", size)), target);
    }
    if (line.value("fields") == null || target.rnti().query().format().isEmpty()) {
      throw new DciException(
          Reason.MISSING_KEY, "the line needs \"payload\", or \"fields\" with a \"format\"");
    }
    return ofFields(line, fields, target);
  }

  private Result ofPayload(SizedPayload payload, Target target) {
    return encode(payload.bits(), payload.warnings(), target);
  }

  private Result ofFields(Line line, FieldEncoder fields, Target target) {
    EncodeReport dci = fields.encode(line, target.rnti().query(), BitOrder.LEFT);
    BoundFormat format = dci.bound();
    if (format.rnti().isEmpty()) {
      throw new DciException(Reason.NOT_ALLOWED, format + " is not sent on PDCCH");
    }
    if (size != null && size != format.size() && !line.has("size")) {
      throw new DciException(
          Reason.WRONG_LENGTH, format + " has " + format.size() + " bits, but --size is " + size);
    }
    return new FieldsReport(dci, encode(dci.message().toBits(), dci.warnings(), target));
  }

  private CodedReport encode(BitString payload, List<String> doubts, Target target) {
    PdcchEncoder encoder =
        encoders.get(
            payload.length() + " " + target.codedBits(),
            () -> PdcchCode.of(payload.length(), target.codedBits()).newEncoder());
    target.scrambling().ifPresentOrElse(encoder::scrambling, encoder::noScrambling);
    List<String> warnings = new ArrayList<>(doubts);
    target.rnti().types().objection(target.rntiValue()).ifPresent(warnings::add);
    return new CodedReport(
        CodeSummary.of(encoder.code(), target.scrambling()),
        payload,
        OptionalInt.of(target.rntiValue()),
        encoder.encode(payload, target.rntiValue()).toString(),
        stages.of(() -> encoder.stages(payload, target.rntiValue())),
        warnings);
  }

  private record FieldsReport(EncodeReport dci, CodedReport coded) implements Result {
    @Override
    public Map<String, Object> json() {
      Map<String, Object> json = dci.json();
      json.remove("warnings"); // The coded bits have them too.
      json.putAll(coded.json());
      return json;
    }

    @Override
    public void print(Terminal terminal) {
      terminal.println(FormatReport.heading(dci.bound(), dci.message()));
      coded.printBits(terminal);
      dci.printFields(terminal, coded.warnings());
    }
  }
}

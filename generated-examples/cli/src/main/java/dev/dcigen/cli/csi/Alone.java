package dev.dcigen.cli.csi;

import dev.dcigen.cli.io.Line;
import dev.dcigen.cli.io.Result;
import dev.dcigen.inspect.BitOrder;
import dev.dcigen.inspect.Caveat;
import dev.dcigen.inspect.CsiInspection;
import dev.dcigen.inspect.CsiInspector;
import dev.dcigen.inspect.Payload;
import dev.dcigen.inspect.Wording;
import dev.dcigen.inspect.csi.CsiLayout;
import dev.dcigen.inspect.csi.CsiSizes;
import dev.dcigen.nr.csi.CsiInterpretation;
import dev.dcigen.nr.csi.CsiMessage;
import dev.dcigen.nr.csi.CsiReport;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One report that has its channel to itself. */
record Alone(BoundReport bound, CsiReport report, Line line, List<String> doubts)
    implements Selection {
  static Alone of(Reports.Ordered only, Line line, ChannelOptions options) {
    BoundReport bound = only.reports().get(0);
    CsiReport report =
        options
            .omission(Line.NONE)
            .map(omission -> bound.report().omitting(omission.levels(), omission.subReports()))
            .orElse(bound.report());
    return new Alone(bound, report, line, only.warnings());
  }

  @Override
  public boolean hasTwoParts() {
    return report.hasTwoParts();
  }

  @Override
  public Result decode(Payload part1, Payload part2, Wording wording) {
    CsiInspector inspector = CsiInspector.of(report).withWording(wording);
    CsiInspection csi = new UnreadKeys(line).explaining(() -> inspector.decode(part1, part2));
    // Bits of just the right length leave no room for HARQ-ACK, SR or an omission.
    boolean certain = csi.part1().asBits().isPresent() && csi.part2().asBits().isPresent();
    Parts parts = Parts.of(csi.message());
    return new DecodedResult(
        new ReportBody(csi.message(), csi.meaning()),
        parts.readFrom(csi.part1(), csi.part2()),
        certain ? withDoubts(csi.warnings()) : with(csi.warnings()));
  }

  @Override
  public Result encode(Map<String, Object> arguments, @Nullable Integer part2Size, BitOrder order) {
    GivenFields.Encoded encoded = fields(arguments).encode(report);
    CsiMessage message = encoded.message();
    Parts.of(message).checkSizes(line, part2Size);
    CsiInterpretation meaning = CsiInterpretation.of(message);
    List<String> warnings = with(encoded.warnings());
    meaning.warnings().forEach(warning -> warnings.add(warning.message()));
    return new EncodedResult(new ReportBody(message, meaning), encoded.filled(), order, warnings);
  }

  @Override
  public LayoutResult layout(Map<String, Object> arguments, boolean all) {
    return layouts(fields(arguments).ofPart1(report), List.of(), all);
  }

  @Override
  public LayoutResult layout(Payload part1, Wording wording, boolean all) {
    CsiInspection csi = CsiInspector.of(report).withWording(wording).decodePart1(part1);
    return layouts(csi.message().part1().toMap(), csi.warnings(), all);
  }

  private LayoutResult layouts(Map<String, ?> fields, List<Caveat> warnings, boolean all) {
    ReportLayout layout = new ReportLayout(bound, CsiLayout.of(report, fields), false, all);
    return new LayoutResult(null, List.of(layout), with(warnings));
  }

  @Override
  public Result sizes(Map<String, Object> arguments) {
    CsiSizes sizes = CsiSizes.of(report, fields(arguments).ofPart1(report));
    return new SizesResult(
        null,
        sizes.part1Size(),
        sizes.part2(),
        List.of(new ReportSizes(bound, sizes)),
        with(List.of()));
  }

  private GivenFields fields(Map<String, Object> arguments) {
    arguments.keySet().forEach(name -> ReportName.checkScope(name, List.of(bound.name())));
    return GivenFields.of(bound.name().select(arguments), line.object("fields"));
  }

  private List<String> with(List<?> warnings) {
    List<String> all = withDoubts(warnings);
    all.addAll(new UnreadKeys(line).notes(Omitted.of(report)));
    return all;
  }

  private List<String> withDoubts(List<?> warnings) {
    List<String> all = new ArrayList<>(doubts);
    warnings.forEach(warning -> all.add(warning.toString()));
    return all;
  }
}

package dev.dcigen.cli.csi;

import dev.dcigen.cli.fields.FieldValues;
import dev.dcigen.cli.io.Line;
import dev.dcigen.cli.io.Result;
import dev.dcigen.cli.io.Sentences;
import dev.dcigen.inspect.BitOrder;
import dev.dcigen.inspect.Caveat;
import dev.dcigen.inspect.Payload;
import dev.dcigen.inspect.UciInspection;
import dev.dcigen.inspect.UciInspector;
import dev.dcigen.inspect.Wording;
import dev.dcigen.inspect.csi.UciLayout;
import dev.dcigen.inspect.csi.UciSizes;
import dev.dcigen.nr.csi.CsiMessage;
import dev.dcigen.nr.csi.CsiMultiplex;
import dev.dcigen.nr.csi.CsiReport;
import dev.dcigen.nr.csi.MultiplexedCsi;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Several reports on one channel, or one with HARQ-ACK or SR.
 *
 * @param warnings about the dumps and the order
 */
record Shared(Channel channel, List<Request> asked, Line line, List<String> warnings)
    implements Selection {
  static Shared of(
      Reports.Ordered ordered, List<Request> asked, Line line, ChannelOptions options) {
    List<ReportName> names = ordered.reports().stream().map(BoundReport::name).toList();
    Channel channel = naming(names, () -> Channel.of(ordered.reports(), line, options));
    return new Shared(channel, asked, line, ordered.warnings());
  }

  private static <T> T naming(List<ReportName> names, Supplier<T> job) {
    try {
      return job.get();
    } catch (DciException e) {
      String named = ReportName.named(Sentences.explain(e), names);
      throw new DciException(e.reason(), e.subject().orElse(null), named);
    }
  }

  private <T> T naming(Supplier<T> job) {
    return naming(channel.names(), job);
  }

  @Override
  public boolean hasTwoParts() {
    return channel.multiplex().reports().stream().anyMatch(CsiReport::hasTwoParts);
  }

  @Override
  public Result decode(Payload part1, Payload part2, Wording wording) {
    UciInspector open = UciInspector.of(channel.multiplex()).withWording(wording);
    UciInspector inspector = channel.omissionStated() ? open.withFixedOmission() : open;
    UciInspection uci = naming(() -> inspector.decode(part1, part2));
    ChannelBody body = new ChannelBody(channel.sending(uci.multiplex()), uci.message());
    return new DecodedResult(
        body, body.parts().readFrom(uci.part1(), uci.part2()), with(uci.warnings()));
  }

  @Override
  public Result encode(Map<String, Object> arguments, @Nullable Integer part2Size, BitOrder order) {
    List<GivenFields> fields = fields(arguments);
    List<CsiMessage> messages =
        forEach(n -> fields.get(n).encode(channel.multiplex().reports().get(n)).message());
    MultiplexedCsi whole =
        channel.multiplex().encode(channel.harqAck().orZeros(), channel.sr().orZeros(), messages);
    CsiMultiplex sent =
        part2Size == null || channel.omissionStated()
            ? channel.multiplex()
            : UciInspector.of(channel.multiplex()).omittingTo(whole.part1Bits(), part2Size);
    MultiplexedCsi uci = sent.encode(whole.harqAck(), whole.sr(), messages);
    ChannelBody body = new ChannelBody(channel.sending(sent), uci);
    body.parts().checkSizes(line, part2Size);

    List<String> filled = new ArrayList<>();
    List<String> doubts = new ArrayList<>();
    for (LeadingBits bits : List.of(channel.harqAck(), channel.sr())) {
      if (bits.isFilled()) {
        filled.add(bits.key());
      }
      bits.doubt().ifPresent(doubts::add);
    }
    // Only what is sent counts as filled in.
    List<GivenFields.Encoded> reports =
        forEach(n -> fields.get(n).encode(uci.reports().get(n).report()));
    for (int n = 0; n < reports.size(); n++) {
      ReportName name = channel.names().get(n);
      reports.get(n).filled().forEach(field -> filled.add(name + "." + field));
      reports.get(n).warnings().forEach(warning -> doubts.add(name + ": " + warning));
    }
    uci.warnings().forEach(warning -> doubts.add(warning.message()));
    return new EncodedResult(body, filled, order, with(doubts));
  }

  @Override
  public LayoutResult layout(Map<String, Object> arguments, boolean all) {
    return layouts(part1Fields(arguments), List.of(), all);
  }

  @Override
  public LayoutResult layout(Payload part1, Wording wording, boolean all) {
    UciInspector inspector = UciInspector.of(channel.multiplex()).withWording(wording);
    UciInspection uci = naming(() -> inspector.decodePart1(part1));
    return layouts(
        uci.message().reports().stream().map(each -> each.part1().toMap()).toList(),
        uci.warnings(),
        all);
  }

  private LayoutResult layouts(
      List<? extends Map<String, ?>> fields, List<Caveat> doubts, boolean all) {
    UciLayout uci = naming(() -> UciLayout.of(channel.multiplex(), fields));
    return new LayoutResult(
        new ChannelLayout(channel, uci),
        forEach(n -> new ReportLayout(channel.reports().get(n), uci.reports().get(n), true, all)),
        with(doubts));
  }

  @Override
  public Result sizes(Map<String, Object> arguments) {
    List<Map<String, String>> fields = part1Fields(arguments);
    UciSizes sizes = naming(() -> UciSizes.of(channel.multiplex(), fields));
    return new SizesResult(
        channel,
        sizes.part1Size(),
        sizes.part2(),
        forEach(n -> new ReportSizes(channel.reports().get(n), sizes.reports().get(n))),
        warnings);
  }

  private List<Map<String, String>> part1Fields(Map<String, Object> arguments) {
    List<GivenFields> fields = fields(arguments);
    return forEach(n -> fields.get(n).ofPart1(channel.multiplex().reports().get(n)));
  }

  private List<GivenFields> fields(Map<String, Object> arguments) {
    Map<String, Object> inLine = new LinkedHashMap<>(FieldValues.bySlot(line.object("fields")));
    Stream.concat(arguments.keySet().stream(), inLine.keySet().stream()).forEach(this::checkOwner);
    return forEach(
        n -> {
          ReportName name = channel.names().get(n);
          Map<String, Object> own = name.select(inLine);
          Line entry =
              asked.stream()
                  .filter(each -> each.name().equals(name))
                  .findAny()
                  .orElseThrow()
                  .entry();
          if (!own.isEmpty() && entry.has("fields")) {
            throw new DciException(
                Reason.AMBIGUOUS, "fields", "both the line and its reports have fields; keep one");
          }
          return GivenFields.of(
              name.select(arguments), own.isEmpty() ? entry.object("fields") : own);
        });
  }

  private void checkOwner(String field) {
    List<ReportName> names = channel.names();
    ReportName.checkScope(field, names);
    if (names.size() > 1 && !ReportName.isScoped(field)) {
      throw new DciException(
          Reason.AMBIGUOUS,
          field,
          "say which of "
              + names
              + " has the field "
              + field
              + ", as in "
              + names.get(0)
              + "."
              + field);
    }
  }

  private <T> List<T> forEach(IntFunction<T> job) {
    List<ReportName> names = channel.names();
    return IntStream.range(0, names.size())
        .mapToObj(n -> names.get(n).naming(() -> job.apply(n)))
        .toList();
  }

  private List<String> with(List<?> doubts) {
    List<String> all = new ArrayList<>(warnings);
    doubts.forEach(doubt -> all.add(ReportName.named(doubt.toString(), channel.names())));
    return all;
  }
}

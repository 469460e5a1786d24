package dev.dcigen.cli.csi;

import dev.dcigen.cli.io.Line;
import dev.dcigen.cli.io.Sentences;
import dev.dcigen.nr.csi.CsiChannel;
import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.nr.csi.CsiMultiplex;
import dev.dcigen.nr.csi.CsiReport;
import dev.dcigen.nr.csi.ImmutableCsiConfig;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * A PUCCH or PUSCH with its reports, in the order of their bits.
 *
 * @param multiplex with what the user says is omitted
 * @param omissionStated whether the user says so, even that nothing is
 */
record Channel(
    CsiChannel kind,
    LeadingBits harqAck,
    LeadingBits sr,
    List<BoundReport> reports,
    CsiMultiplex multiplex,
    boolean omissionStated) {

  static Channel of(List<BoundReport> reports, Line line, ChannelOptions options) {
    boolean forPusch = reports.stream().map(BoundReport::report).anyMatch(Channel::needsPusch);
    CsiChannel kind = options.channel(line).orElse(forPusch ? CsiChannel.PUSCH : CsiChannel.PUCCH);
    LeadingBits harqAck = options.harqAck(line);
    LeadingBits sr = options.sr(line);
    if (kind == CsiChannel.PUSCH && harqAck.size() + sr.size() > 0) {
      throw new DciException(
          Reason.NOT_ALLOWED,
          "these reports go on PUSCH, where HARQ-ACK is coded on its own and there is no SR (TS"
              + " 38.212, 6.3.2.1); leave both out, and give only the CSI");
    }
    List<CsiReport> whole = reports.stream().map(each -> each.report().omitting(0)).toList();
    Optional<Omitted> inKeys = omissionInKeys(reports);
    Optional<Omitted> omission = options.omission(line).or(() -> inKeys);
    CsiMultiplex complete =
        (kind == CsiChannel.PUCCH ? CsiMultiplex.onPucch(whole) : CsiMultiplex.onPusch(whole))
            .withHarqAck(harqAck.size())
            .withSr(sr.size());
    CsiMultiplex multiplex =
        omission.map(each -> complete.omitting(each.levels(), each.subReports())).orElse(complete);
    return new Channel(kind, harqAck, sr, reports, multiplex, omission.isPresent());
  }

  private static boolean needsPusch(CsiReport report) {
    CsiConfig config = report.config();
    boolean named = ImmutableCsiConfig.schema().has(config, "channel");
    return named ? config.channel() == CsiChannel.PUSCH : config.tdcp();
  }

  /** The levels of a single report are those of its channel. */
  private static Optional<Omitted> omissionInKeys(List<BoundReport> reports) {
    Optional<BoundReport> shortened =
        reports.stream().filter(each -> !Omitted.of(each.report()).isNothing()).findFirst();
    if (shortened.isPresent() && reports.size() > 1) {
      throw new DciException(
          Reason.NOT_ALLOWED,
          "omittedLevels",
          shortened.get().name()
              + " has an omission among its keys, but reports on one channel share their levels;"
              + " give --omitted-levels, or omittedLevels in a batch line");
    }
    return shortened.map(each -> Omitted.of(each.report()));
  }

  /** The same channel with what was found to be omitted. */
  Channel sending(CsiMultiplex sent) {
    return new Channel(kind, harqAck, sr, reports, sent, omissionStated);
  }

  List<ReportName> names() {
    return reports.stream().map(BoundReport::name).toList();
  }

  private boolean isOrderedByPriority() {
    return reports.get(0).source() != null;
  }

  /** Such as {@code PUCCH with 4 HARQ-ACK bits, report3, report1}, and the reason for the order. */
  String heading() {
    List<String> items = new ArrayList<>();
    if (harqAck.size() > 0) {
      items.add(Sentences.count(harqAck.size(), "HARQ-ACK bit"));
    }
    if (sr.size() > 0) {
      items.add(Sentences.count(sr.size(), "SR bit"));
    }
    names().forEach(name -> items.add(name.toString()));
    String order =
        isOrderedByPriority() ? "in order of priority (TS 38.214, 5.2.5)" : "in the order given";
    return kind.name()
        + " with "
        + String.join(", ", items)
        + (reports.size() > 1 ? "; reports " + order : "");
  }

  /** The keys that every result about a channel starts with. */
  Map<String, Object> json() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("channel", kind.name().toLowerCase(Locale.ROOT));
    json.put("orderedBy", isOrderedByPriority() ? "priority" : "input");
    return json;
  }

  Omitted omitted() {
    return new Omitted(multiplex.omittedLevels(), multiplex.omittedSubReports());
  }
}

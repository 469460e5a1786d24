package dev.dcigen.cli.csi;

import dev.dcigen.cli.fields.FieldTable;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.cli.io.TextTable;
import dev.dcigen.inspect.csi.UciLayout;
import dev.dcigen.nr.csi.CsiInterpretation;
import dev.dcigen.nr.csi.CsiMessage;
import dev.dcigen.nr.csi.MultiplexedCsi;
import dev.dcigen.runtime.BitString;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** All that a channel carries: its two sequences, HARQ-ACK and SR, and then each report. */
record ChannelBody(Channel channel, MultiplexedCsi uci) implements Body {
  @Override
  public Parts parts() {
    return new Parts(uci.part1Bits(), uci.part2Bits());
  }

  private ReportBody report(int n) {
    CsiMessage message = uci.reports().get(n);
    return new ReportBody(message, CsiInterpretation.of(message));
  }

  @Override
  public Map<String, Object> json(boolean withFields) {
    Map<String, Object> json = channel.json();
    json.put(LeadingBits.HARQ_ACK, uci.harqAck());
    json.put(LeadingBits.SR, uci.sr());
    json.putAll(channel.omitted().json());
    List<Map<String, Object>> reports = new ArrayList<>();
    for (int n = 0; n < uci.reports().size(); n++) {
      Map<String, Object> report = channel.reports().get(n).json();
      report.putAll(Omitted.of(uci.reports().get(n).report()).json());
      report.putAll(report(n).json(withFields));
      reports.add(report);
    }
    json.put("reports", reports);
    return json;
  }

  @Override
  public void print(Terminal terminal, BiFunction<String, BitString, String> note) {
    UciLayout layout =
        UciLayout.of(
            channel.multiplex(), uci.reports().stream().map(each -> each.part1().toMap()).toList());
    ChannelLayout sequences = new ChannelLayout(channel, layout);
    terminal.println(channel.heading());
    terminal.println("\n" + sequences.part1Heading());
    terminal.println(note.apply(Parts.FIRST, uci.part1Bits()));
    if (uci.part2Bits().length() > 0 || !channel.omitted().isNothing()) {
      terminal.println("\n" + sequences.part2Heading());
    }
    if (uci.part2Bits().length() > 0) {
      terminal.println(note.apply(Parts.SECOND, uci.part2Bits()));
    }
    sequences.printLeading(
        terminal,
        "Bits",
        (offset, width) ->
            TextTable.wrap(uci.part1Bits().slice(offset, width).toString(), FieldTable.BITS_WIDTH));
    for (int n = 0; n < uci.reports().size(); n++) {
      report(n).print(terminal, channel.names().get(n), layout.reports().get(n));
    }
  }
}

package dev.dcigen.inspect.internal.csi;

import dev.dcigen.inspect.internal.Words;
import dev.dcigen.nr.csi.CsiMessage;
import dev.dcigen.nr.csi.CsiMultiplex;
import dev.dcigen.nr.csi.CsiReport;
import dev.dcigen.nr.csi.MultiplexedCsi;
import dev.dcigen.nr.meaning.Warning;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Several reports on one channel, with its HARQ-ACK and SR. */
public record SharedChannel(CsiMultiplex multiplex) implements Carrier<MultiplexedCsi> {
  @Override
  public boolean hasTwoParts() {
    return multiplex.reports().stream().anyMatch(CsiReport::hasTwoParts);
  }

  @Override
  public int part1Size() {
    return multiplex.part1Size();
  }

  @Override
  public int part2Size(BitString part1) {
    return multiplex.part2Size(part1);
  }

  @Override
  public int fieldBits(BitString part1) {
    return reportsAfter(part1).stream()
        .mapToInt(message -> Extremes.fieldBits(message.report(), message.part1()))
        .sum();
  }

  /** Each report with its part 1 and its share of the omitted levels. Part 2 is all zeros. */
  public List<CsiMessage> reportsAfter(BitString part1) {
    return decode(part1, BitString.zeros(part2Size(part1))).reports();
  }

  /** The first sequence with these part 1 messages, and zeros for HARQ-ACK and SR. */
  public BitString part1Of(List<Message> parts) {
    BitString reports =
        parts.stream().map(Message::toBits).reduce(BitString.EMPTY, BitString::concat);
    return BitString.zeros(part1Size() - reports.length()).concat(reports);
  }

  /** The space of each report, from one map of fields for each. */
  public List<Part1Space> spaces(List<? extends Map<String, ?>> fields) {
    List<CsiReport> reports = multiplex.reports();
    if (fields.size() != reports.size()) {
      throw new DciException(
          Reason.MISMATCH,
          "fields are given for "
              + Words.count(fields.size(), "report")
              + ", but the channel has "
              + reports.size());
    }
    List<Part1Space> spaces = new ArrayList<>();
    for (int n = 0; n < reports.size(); n++) {
      try {
        spaces.add(new Part1Space(reports.get(n), fields.get(n)));
      } catch (DciException e) {
        throw new DciException(
            e.reason(), e.subject().orElse(null), "report #" + (n + 1) + ": " + e.getMessage());
      }
    }
    return spaces;
  }

  @Override
  public int omittedLevels() {
    return multiplex.omittedLevels();
  }

  @Override
  public int omittedSubReports() {
    return multiplex.omittedSubReports();
  }

  @Override
  public List<Carrier<MultiplexedCsi>> steps() {
    return multiplex.omissions().stream().<Carrier<MultiplexedCsi>>map(SharedChannel::new).toList();
  }

  @Override
  public MultiplexedCsi decode(BitString part1, BitString part2) {
    return multiplex.decode(part1, part2);
  }

  @Override
  public List<Warning> warnings(MultiplexedCsi decoded) {
    return decoded.warnings();
  }
}

package dev.dcigen.inspect.csi;

import dev.dcigen.inspect.internal.csi.Carrier;
import dev.dcigen.inspect.internal.csi.Extremes;
import dev.dcigen.inspect.internal.csi.Part1Space;
import dev.dcigen.inspect.internal.csi.SharedChannel;
import dev.dcigen.nr.csi.CsiMessage;
import dev.dcigen.nr.csi.CsiMultiplex;
import dev.dcigen.nr.csi.CsiReport;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * Where the fields of several reports lie in the two UCI bit sequences of their channel (TS 38.212,
 * Tables 6.3.1.1.2-12 to -14, 6.3.2.1.2-6 and -7). HARQ-ACK and then SR come first. It is
 * immutable.
 */
public final class UciLayout {
  private final int part1Size;
  private final int part2Size;
  private final List<CsiLayout> reports = new ArrayList<>();

  private UciLayout(SharedChannel channel, List<Part1Space> spaces) {
    BitString part1 = channel.part1Of(spaces.stream().map(Part1Space::example).toList());
    this.part1Size = channel.part1Size();
    this.part2Size = channel.part2Size(part1);
    List<CsiMessage> sent = channel.reportsAfter(part1);
    int first = part1Size - sent.stream().mapToInt(each -> each.report().part1Size()).sum();
    int head = 0;
    int tail = sent.stream().mapToInt(UciLayout::headBits).sum();
    for (int n = 0; n < sent.size(); n++) {
      CsiReport report = sent.get(n).report();
      int headBits = headBits(sent.get(n));
      reports.add(
          new CsiLayout(spaces.get(n), report, new CsiLayout.Starts(first, head, headBits, tail)));
      first += report.part1Size();
      head += headBits;
      tail += Extremes.fieldBits(report, sent.get(n).part1()) - headBits;
    }
  }

  /** The size of the level that is omitted last, if it is sent. */
  private static int headBits(CsiMessage sent) {
    int levels = Math.max(Carrier.LEVELS - 1, sent.report().config().omittedLevels());
    return Extremes.fieldBits(sent.report().omitting(levels), sent.part1());
  }

  /** The layout with no field given, and with what the multiplex omits. */
  public static UciLayout of(CsiMultiplex multiplex) {
    return of(multiplex, Collections.nCopies(multiplex.reports().size(), Map.of()));
  }

  /**
   * The same where each report's part 1 has these fields.
   *
   * @throws DciException if there is not one map for each report, or no part 1 has its fields
   */
  public static UciLayout of(CsiMultiplex multiplex, List<? extends Map<String, ?>> part1Fields) {
    SharedChannel channel = new SharedChannel(multiplex);
    return new UciLayout(channel, channel.spaces(part1Fields));
  }

  /** The size of the first sequence, with HARQ-ACK and SR. */
  public int part1Size() {
    return part1Size;
  }

  /** The size of the second sequence for the shown values, with the padding of PUCCH. */
  public int part2Size() {
    return part2Size;
  }

  /** The reports in order, each with its offsets in the two sequences. */
  public List<CsiLayout> reports() {
    return Collections.unmodifiableList(reports);
  }
}

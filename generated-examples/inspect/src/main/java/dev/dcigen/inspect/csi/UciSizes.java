package dev.dcigen.inspect.csi;

import dev.dcigen.inspect.internal.csi.Extremes;
import dev.dcigen.inspect.internal.csi.Part1Space;
import dev.dcigen.inspect.internal.csi.SharedChannel;
import dev.dcigen.nr.csi.CsiMessage;
import dev.dcigen.nr.csi.CsiMultiplex;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Message;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** The sizes of the two UCI bit sequences of several reports on one channel. It is immutable. */
public final class UciSizes {
  private final int part1Size;
  private final List<CsiSizes> reports;
  private final List<SizeRange> part2;

  private UciSizes(SharedChannel channel, List<Part1Space> spaces) {
    this.part1Size = channel.part1Size();
    this.reports = spaces.stream().map(CsiSizes::new).toList();
    BitString any = channel.part1Of(spaces.stream().map(Part1Space::example).toList());
    this.part2 =
        channel.multiplex().omissions().stream()
            .filter(step -> channel.hasTwoParts() && step.omittedSubReports() == 0)
            .map(step -> range(new SharedChannel(step), any))
            .toList();
  }

  /** The sizes after any part 1. */
  public static UciSizes of(CsiMultiplex multiplex) {
    return of(multiplex, Collections.nCopies(multiplex.reports().size(), Map.of()));
  }

  /**
   * The sizes where each report's part 1 has these fields.
   *
   * @throws DciException if there is not one map for each report, or no part 1 has its fields
   */
  public static UciSizes of(CsiMultiplex multiplex, List<? extends Map<String, ?>> part1Fields) {
    SharedChannel channel = new SharedChannel(multiplex);
    return new UciSizes(channel, channel.spaces(part1Fields));
  }

  private SizeRange range(SharedChannel channel, BitString anyPart1) {
    List<Message> smallest = new ArrayList<>();
    List<Message> largest = new ArrayList<>();
    List<CsiMessage> sent = channel.reportsAfter(anyPart1);
    for (int n = 0; n < sent.size(); n++) {
      Extremes own = reports.get(n).extremes(sent.get(n).report().config().omittedLevels());
      smallest.add(own.smallest());
      largest.add(own.largest());
    }
    return new SizeRange(
        channel.part2Size(channel.part1Of(smallest)), channel.part2Size(channel.part1Of(largest)));
  }

  /** The size of the first sequence, with HARQ-ACK and SR. */
  public int part1Size() {
    return part1Size;
  }

  /**
   * The size of the second sequence, by the number of omitted levels: 0 to 2N + 1. It is empty
   * where all reports are of one part.
   */
  public List<SizeRange> part2() {
    return part2;
  }

  /** The sizes that each report has alone. */
  public List<CsiSizes> reports() {
    return reports;
  }
}

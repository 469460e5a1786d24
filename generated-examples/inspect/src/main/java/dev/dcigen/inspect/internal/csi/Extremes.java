package dev.dcigen.inspect.internal.csi;

import dev.dcigen.nr.csi.CsiReport;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.Message;
import java.util.Comparator;

/** The part 1 messages that the smallest and the largest part 2 follow, at one omission level. */
public record Extremes(Message smallest, Message largest) {
  /** The extremes of both sets of messages. */
  public Extremes and(Extremes other, CsiReport report) {
    Comparator<Message> bySize = Comparator.comparingInt(part1 -> fieldBits(report, part1));
    return new Extremes(
        bySize.compare(other.smallest, smallest) < 0 ? other.smallest : smallest,
        bySize.compare(other.largest, largest) > 0 ? other.largest : largest);
  }

  /** The size of part 2 without the padding of PUCCH. */
  public static int fieldBits(CsiReport report, Message part1) {
    return report.part2Codec(part1).map(Codec::size).orElse(0);
  }
}

package dev.dcigen.nr.csi;

import dev.dcigen.nr.csi.internal.Part2Padding;
import dev.dcigen.nr.meaning.Warning;
import dev.dcigen.runtime.BitString;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What one channel carries, decoded or encoded by a {@link CsiMultiplex} (TS 38.212, 6.3.1.1.2,
 * 6.3.1.1.3 and 6.3.2.1.2). It is immutable.
 */
public final class MultiplexedCsi {
  private final BitString harqAck;
  private final BitString sr;
  private final List<CsiMessage> reports;
  private final BitString part1;
  private final BitString part2;

  MultiplexedCsi(
      BitString harqAck, BitString sr, List<CsiMessage> reports, BitString part1, BitString part2) {
    this.harqAck = harqAck;
    this.sr = sr;
    this.reports = List.copyOf(reports);
    this.part1 = part1;
    this.part2 = part2;
  }

  /** The HARQ-ACK bits (TS 38.212, 6.3.1.1.3). */
  public BitString harqAck() {
    return harqAck;
  }

  /** The SR bits (TS 38.212, 6.3.1.1.3). */
  public BitString sr() {
    return sr;
  }

  /** The reports in order of priority, each without what was omitted. */
  public List<CsiMessage> reports() {
    return reports;
  }

  /** The first UCI bit sequence (Tables 6.3.1.1.2-12 and -13, and 6.3.2.1.2-6). */
  public BitString part1Bits() {
    return part1;
  }

  /** The second UCI bit sequence, with its padding (Tables 6.3.1.1.2-14 and 6.3.2.1.2-7). */
  public BitString part2Bits() {
    return part2;
  }

  /** Each report's warnings, after its number, and one for padding that is not zero. */
  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    int used = 0;
    for (int n = 0; n < reports.size(); n++) {
      used += reports.get(n).part2Fields().length();
      for (Warning warning : reports.get(n).warnings()) {
        warnings.add(
            new Warning(warning.kind(), warning.field(), "report #" + (n + 1) + ": " + warning));
      }
    }
    BitString padding = part2.slice(used, part2.length() - used);
    if (!padding.isZero()) {
      warnings.add(
          new Warning(
              Warning.Kind.PADDING,
              Part2Padding.FIELD,
              "the padding of part 2 is " + padding + ", but should be all zeros"));
    }
    return List.copyOf(warnings);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MultiplexedCsi that
        && harqAck.equals(that.harqAck)
        && sr.equals(that.sr)
        && reports.equals(that.reports)
        && part2.equals(that.part2);
  }

  @Override
  public int hashCode() {
    return Objects.hash(part1, part2);
  }

  @Override
  public String toString() {
    return "UCI{harqAck=" + harqAck + ", sr=" + sr + ", reports=" + reports + "}";
  }
}

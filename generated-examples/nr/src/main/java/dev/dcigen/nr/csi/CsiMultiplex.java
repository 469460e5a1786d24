package dev.dcigen.nr.csi;

import dev.dcigen.nr.csi.PriorityLevels.Step;
import dev.dcigen.nr.csi.internal.Part2Padding;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.Reason;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * The codec of several CSI reports on one channel (TS 38.212, 6.3.1.1.2, 6.3.1.1.3 and 6.3.2.1.2),
 * with omission by priority (TS 38.214, 5.2.3 and 5.2.4). It is immutable and safe to share.
 *
 * <p>Part 1 holds HARQ-ACK, SR and each report's part 1. Part 2 holds each report's wideband fields
 * or group 0, and then the rest of each report.
 */
public final class CsiMultiplex {
  private final CsiChannel channel;
  private final int harqAckBits;
  private final int srBits;
  private final List<CsiReport> reports;
  private final Omission omission;

  private CsiMultiplex(
      CsiChannel channel, int harqAckBits, int srBits, List<CsiReport> reports, Omission omission) {
    this.channel = channel;
    this.harqAckBits = harqAckBits;
    this.srBits = srBits;
    this.reports = reports;
    this.omission = omission;
  }

  /**
   * These reports on a PUCCH, in increasing order of their {@link CsiPriority} values.
   *
   * @throws DciException if a report is configured for PUSCH, as TDCP always is
   */
  public static CsiMultiplex onPucch(List<CsiReport> reports) {
    for (int n = 0; n < reports.size(); n++) {
      CsiConfig config = reports.get(n).config();
      boolean named = ImmutableCsiConfig.schema().has(config, "channel");
      if (config.tdcp() || (named && config.channel() != CsiChannel.PUCCH)) {
        throw new DciException(
            Reason.NOT_ALLOWED,
            "report #" + (n + 1) + " is configured for PUSCH, so a PUCCH cannot carry it");
      }
    }
    return on(CsiChannel.PUCCH, reports);
  }

  /** These reports on a PUSCH, in the same order. One configured for PUCCH keeps its layout. */
  public static CsiMultiplex onPusch(List<CsiReport> reports) {
    return on(CsiChannel.PUSCH, reports);
  }

  private static CsiMultiplex on(CsiChannel channel, List<CsiReport> reports) {
    if (reports.stream().anyMatch(report -> !Omission.of(report.config()).equals(Omission.NONE))) {
      throw new DciException(
          Reason.NOT_ALLOWED,
          "A report has omittedLevels or omittedSubReports set, but reports on one channel share their levels; use CsiMultiplex.omitting");
    }
    return new CsiMultiplex(channel, 0, 0, List.copyOf(reports), Omission.NONE);
  }

  /** The same with this many HARQ-ACK bits ahead of the reports, on PUCCH (6.3.1.1.3). */
  public CsiMultiplex withHarqAck(int bits) {
    return new CsiMultiplex(channel, ahead("HARQ-ACK", bits), srBits, reports, omission);
  }

  /** The same with this many SR bits between HARQ-ACK and the reports, on PUCCH (6.3.1.1.3). */
  public CsiMultiplex withSr(int bits) {
    return new CsiMultiplex(channel, harqAckBits, ahead("SR", bits), reports, omission);
  }

  private int ahead(String name, int bits) {
    // A UCI bit sequence has at most 1706 bits (5.2.1).
    int most = channel == CsiChannel.PUCCH ? 1706 : 0;
    if (bits < 0 || bits > most) {
      throw new DciException(
          Reason.OUT_OF_RANGE,
          name
              + " has "
              + bits
              + " bits, but CSI part 1 on "
              + channel
              + " takes "
              + (most == 0 ? "none" : "0 to " + most));
    }
    return bits;
  }

  /** The reports, in order of priority. */
  public List<CsiReport> reports() {
    return reports;
  }

  /** How many of the 2N + 1 priority levels of Table 5.2.3-1 are omitted, the lowest first. */
  public int omittedLevels() {
    return omission.levels();
  }

  /** How many sub-reports, the last first, also lack the next level (TS 38.214, 5.2.3). */
  public int omittedSubReports() {
    return omission.subReports();
  }

  /** The same with this many priority levels omitted: 0 for none, 2N + 1 for all of part 2. */
  public CsiMultiplex omitting(int levels) {
    return omitting(levels, 0);
  }

  /**
   * The same where the next level is of a report with sub-reports, and its last so many lack it.
   */
  public CsiMultiplex omitting(int levels, int subReports) {
    return omitting(levels().checked(levels, subReports));
  }

  private CsiMultiplex omitting(Omission other) {
    return new CsiMultiplex(channel, harqAckBits, srBits, reports, other);
  }

  /** The same with each omission in the order in which a UE tries them, from none to all. */
  public List<CsiMultiplex> omissions() {
    return levels().omissions().stream().map(this::omitting).toList();
  }

  private PriorityLevels levels() {
    return new PriorityLevels(reports);
  }

  /**
   * Omits level by level, and within a level sub-report by sub-report, until the size of part 2
   * passes a test or nothing is left (TS 38.214, 5.2.3). Sender and receiver both do this. On PUSCH
   * the test is {@code UciOnPusch.csiPart2Fits}.
   */
  public CsiMultiplex omittingUntil(BitString part1, IntPredicate part2Fits) {
    List<Step> steps = levels().steps(split(part1));
    int taken = 0;
    while (taken < steps.size() - 1 && !part2Fits.test(padded(steps.get(taken).bits()))) {
      taken++;
    }
    return omitting(steps.get(taken).omission());
  }

  /**
   * Drops whole reports, the lowest priority first, until the size of part 1 passes a test or none
   * is left (TS 38.214, 5.2.4). Nothing is omitted from those that stay.
   */
  public CsiMultiplex droppingUntil(IntPredicate part1Fits) {
    int kept = reports.size();
    int bits = part1Size();
    while (kept > 0 && !part1Fits.test(bits)) {
      bits -= reports.get(--kept).part1Size();
    }
    return new CsiMultiplex(channel, harqAckBits, srBits, reports.subList(0, kept), Omission.NONE);
  }

  /**
   * Finds what was omitted from the length of a received part 2.
   *
   * @throws DciException if no omission gives that length, or the padding of PUCCH hides which did
   */
  public CsiMultiplex omittingTo(BitString part1, int part2Size) {
    Map<Integer, Omission> byFieldBits = new HashMap<>();
    Set<Integer> sizes = new LinkedHashSet<>();
    for (Step step : levels().steps(split(part1))) {
      sizes.add(padded(step.bits()));
      if (padded(step.bits()) == part2Size) {
        byFieldBits.putIfAbsent(step.bits(), step.omission());
      }
    }
    if (byFieldBits.size() != 1) {
      throw new DciException(
          byFieldBits.isEmpty() ? Reason.WRONG_LENGTH : Reason.AMBIGUOUS,
          "CSI part 2 has "
              + part2Size
              + " bits, "
              + (byFieldBits.isEmpty()
                  ? "but must have one of " + sizes + " after this part 1"
                  : "to which several omissions are padded; say which with omitting or omittingUntil"));
    }
    return omitting(byFieldBits.values().iterator().next());
  }

  /** The size of the first UCI bit sequence, with HARQ-ACK and SR. */
  public int part1Size() {
    return harqAckBits + srBits + reports.stream().mapToInt(CsiReport::part1Size).sum();
  }

  /** The size of the second UCI bit sequence that follows these bits; 0 where there is none. */
  public int part2Size(BitString part1) {
    return padded(part2After(split(part1)).size());
  }

  private int padded(int bits) {
    return Part2Padding.paddedSize(channel, bits);
  }

  private SharedPart2 part2After(List<Message> firstParts) {
    return new SharedPart2(levels().sent(omission), firstParts);
  }

  private List<Message> split(BitString part1) {
    checkLength("CSI part 1", part1, part1Size());
    List<Message> first = new ArrayList<>();
    int position = harqAckBits + srBits;
    for (CsiReport report : reports) {
      try {
        first.add(report.decodePart1(part1.slice(position, report.part1Size())));
      } catch (DciException e) {
        DciException numbered =
            new DciException(
                e.reason(),
                e.subject().orElse(null),
                "report #" + (first.size() + 1) + ": " + e.getMessage());
        numbered.initCause(e);
        throw numbered;
      }
      position += report.part1Size();
    }
    return first;
  }

  /**
   * Decodes both sequences. Give {@link BitString#EMPTY} where there is no part 2.
   *
   * @throws DciException for a wrong length, or a rank or count that is not allowed
   */
  public MultiplexedCsi decode(BitString part1, BitString part2) {
    SharedPart2 shared = part2After(split(part1));
    checkLength("CSI part 2", part2, padded(shared.size()));
    List<CsiMessage> messages = shared.read(part2);
    return new MultiplexedCsi(
        part1.slice(0, harqAckBits), part1.slice(harqAckBits, srBits), messages, part1, part2);
  }

  /** Encodes one message of each report, in order, without HARQ-ACK or SR. */
  public MultiplexedCsi encode(List<CsiMessage> messages) {
    return encode(BitString.EMPTY, BitString.EMPTY, messages);
  }

  /**
   * Encodes HARQ-ACK, SR and one message of each report, in order. Omitted levels are not sent.
   *
   * @throws DciException for a wrong number of bits or messages, or a message of another report
   */
  public MultiplexedCsi encode(BitString harqAck, BitString sr, List<CsiMessage> messages) {
    checkLength("HARQ-ACK", harqAck, harqAckBits);
    checkLength("SR", sr, srBits);
    if (messages.size() != reports.size()) {
      throw new DciException(
          Reason.MISMATCH,
          "There are " + messages.size() + " messages, but " + reports.size() + " reports");
    }
    SharedPart2 shared = part2After(messages.stream().map(CsiMessage::part1).toList());
    List<CsiMessage> sent = new ArrayList<>();
    List<BitString> first = new ArrayList<>(List.of(harqAck, sr));
    for (int n = 0; n < reports.size(); n++) {
      sent.add(messages.get(n).as(shared.sent().get(n)));
      first.add(messages.get(n).part1Bits());
    }
    List<BitString> second = new ArrayList<>(shared.pieces(sent));
    second.add(Part2Padding.zerosAfter(channel, shared.size()));
    return new MultiplexedCsi(harqAck, sr, sent, join(first), join(second));
  }

  /** Joins by halves, so that no bit is copied once for each report. */
  private static BitString join(List<BitString> pieces) {
    int half = pieces.size() / 2;
    return half == 0
        ? pieces.get(0)
        : join(pieces.subList(0, half)).concat(join(pieces.subList(half, pieces.size())));
  }

  private static void checkLength(String name, BitString bits, int size) {
    if (bits.length() != size) {
      throw new DciException(
          Reason.WRONG_LENGTH, name + " has " + bits.length() + " bits, but must have " + size);
    }
  }
}

package dev.dcigen.nr.csi;

import dev.dcigen.nr.csi.ImmutableCsiConfig;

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
import java.util.stream.IntStream;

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
  private final int omittedLevels;

  private CsiMultiplex(
      CsiChannel channel, int harqAckBits, int srBits, List<CsiReport> reports, int omittedLevels) {
    this.channel = channel;
    this.harqAckBits = harqAckBits;
    this.srBits = srBits;
    this.reports = reports;
    this.omittedLevels = omittedLevels;
  }

  /**
   * These reports on a PUCCH, in increasing order of their {@link CsiPriority} values.
   *
   * @throws DciException if a report is configured for PUSCH
   */
  public static CsiMultiplex onPucch(List<CsiReport> reports) {
    for (int n = 0; n < reports.size(); n++) {
      CsiConfig config = reports.get(n).config();
      if (ImmutableCsiConfig.schema().has(config, "channel")
          && config.channel() != CsiChannel.PUCCH) {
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
    if (reports.stream().anyMatch(report -> report.config().omittedLevels() > 0)) {
      throw new DciException(
          Reason.NOT_ALLOWED,
          "A report has omittedLevels set, but reports on one channel share their levels; use CsiMultiplex.omitting");
    }
    return new CsiMultiplex(channel, 0, 0, List.copyOf(reports), 0);
  }

  /** The same with this many HARQ-ACK bits ahead of the reports, on PUCCH (6.3.1.1.3). */
  public CsiMultiplex withHarqAck(int bits) {
    return new CsiMultiplex(channel, ahead("HARQ-ACK", bits), srBits, reports, omittedLevels);
  }

  /** The same with this many SR bits between HARQ-ACK and the reports, on PUCCH (6.3.1.1.3). */
  public CsiMultiplex withSr(int bits) {
    return new CsiMultiplex(channel, harqAckBits, ahead("SR", bits), reports, omittedLevels);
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
    return omittedLevels;
  }

  /** The same with this many priority levels omitted: 0 for none, 2N + 1 for all of part 2. */
  public CsiMultiplex omitting(int levels) {
    if (levels < 0 || levels > levels()) {
      throw new DciException(
          Reason.OUT_OF_RANGE, "omittedLevels is " + levels + ", but must be 0 to " + levels());
    }
    return new CsiMultiplex(channel, harqAckBits, srBits, reports, levels);
  }

  private int levels() {
    return 2 * reports.size() + 1;
  }

  /**
   * Omits level by level, until the size of part 2 passes a test or nothing is left (TS 38.214,
   * 5.2.3). Sender and receiver both do this. On PUSCH the test is {@code UciOnPusch.csiPart2Fits}.
   */
  public CsiMultiplex omittingUntil(BitString part1, IntPredicate part2Fits) {
    List<Message> first = split(part1);
    int bits = omitting(0).fieldBits(first);
    int levels = 0;
    while (levels < levels() && !part2Fits.test(Part2Padding.paddedSize(channel, bits))) {
      bits = afterNextLevel(first, levels++, bits);
    }
    return omitting(levels);
  }

  /** What is left of these bits of part 2 when one more level goes, after so many have gone. */
  private int afterNextLevel(List<Message> first, int gone, int bits) {
    if (gone >= levels() - 1) {
      return 0;
    }
    int n = reports.size() - 1 - gone / 2;
    CsiReport report = reports.get(n);
    return bits
        - report.omitting(gone % 2).fieldBits(first.get(n))
        + report.omitting(gone % 2 + 1).fieldBits(first.get(n));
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
    return new CsiMultiplex(channel, harqAckBits, srBits, reports.subList(0, kept), 0);
  }

  /**
   * Finds what was omitted from the length of a received part 2.
   *
   * @throws DciException if no omission gives that length, or the padding of PUCCH hides which did
   */
  public CsiMultiplex omittingTo(BitString part1, int part2Size) {
    List<Message> first = split(part1);
    Map<Integer, CsiMultiplex> byFieldBits = new HashMap<>();
    Set<Integer> sizes = new LinkedHashSet<>();
    int bits = omitting(0).fieldBits(first);
    for (int levels = 0; levels <= levels(); levels++) {
      int size = Part2Padding.paddedSize(channel, bits);
      sizes.add(size);
      if (size == part2Size) {
        byFieldBits.putIfAbsent(bits, omitting(levels));
      }
      bits = afterNextLevel(first, levels, bits);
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
    return byFieldBits.values().iterator().next();
  }

  /** Report n with its share of the omitted levels. */
  private CsiReport sent(int n) {
    int ofLaterReports = 2 * (reports.size() - 1 - n);
    return reports
        .get(n)
        .omitting(
            omittedLevels == levels()
                ? CsiReport.LEVELS
                : Math.max(0, Math.min(2, omittedLevels - ofLaterReports)));
  }

  /** The size of the first UCI bit sequence, with HARQ-ACK and SR. */
  public int part1Size() {
    return harqAckBits + srBits + reports.stream().mapToInt(CsiReport::part1Size).sum();
  }

  /** The size of the second UCI bit sequence that follows these bits; 0 where there is none. */
  public int part2Size(BitString part1) {
    return part2Size(split(part1));
  }

  private int part2Size(List<Message> first) {
    return Part2Padding.paddedSize(channel, fieldBits(first));
  }

  private int fieldBits(List<Message> first) {
    return IntStream.range(0, reports.size()).map(n -> sent(n).fieldBits(first.get(n))).sum();
  }

  /** The size of report n's wideband fields or group 0, as far as they are sent. */
  private int widebandBits(int n, Message part1) {
    return omittedLevels == levels() ? 0 : reports.get(n).omitting(2).fieldBits(part1);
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
    List<Message> first = split(part1);
    checkLength("CSI part 2", part2, part2Size(first));
    List<CsiMessage> messages = new ArrayList<>();
    int wideband = 0;
    int subband = IntStream.range(0, reports.size()).map(n -> widebandBits(n, first.get(n))).sum();
    for (int n = 0; n < reports.size(); n++) {
      int head = widebandBits(n, first.get(n));
      int tail = sent(n).fieldBits(first.get(n)) - head;
      messages.add(
          sent(n)
              .cut(first.get(n), part2.slice(wideband, head).concat(part2.slice(subband, tail))));
      wideband += head;
      subband += tail;
    }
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
    List<CsiMessage> sent = new ArrayList<>();
    List<BitString> first = new ArrayList<>(List.of(harqAck, sr));
    List<BitString> second = new ArrayList<>();
    List<BitString> tails = new ArrayList<>();
    int bits = 0;
    for (int n = 0; n < reports.size(); n++) {
      int head = widebandBits(n, messages.get(n).part1());
      CsiMessage message = messages.get(n).as(sent(n));
      BitString part2 = message.part2Fields();
      sent.add(message);
      first.add(message.part1Bits());
      second.add(part2.slice(0, head));
      tails.add(part2.slice(head, part2.length() - head));
      bits += part2.length();
    }
    second.addAll(tails);
    second.add(Part2Padding.zerosAfter(channel, bits));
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

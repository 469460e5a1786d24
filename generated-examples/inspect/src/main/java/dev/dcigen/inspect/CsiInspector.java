package dev.dcigen.inspect;

import dev.dcigen.inspect.Caveat.Kind;
import dev.dcigen.inspect.internal.Words;
import dev.dcigen.nr.csi.CsiReport;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Decodes the parts of a CSI report as people write them, as {@code dci csi decode} does. It is
 * immutable and safe to share between threads.
 *
 * <pre>{@code
 * CsiInspector inspector = CsiInspector.of(CsiReport.of(config));
 * CsiInspection csi = inspector.decode(Payload.parse("11001"), Payload.parse("0xbc").withSize(8));
 * }</pre>
 *
 * <p>A short part of the wrong length could pass for hex, so text of only 0s and 1s is bits unless
 * its order is given.
 */
public final class CsiInspector {
  private final CsiReport report;
  private final Wording wording;

  private CsiInspector(CsiReport report, Wording wording) {
    this.report = report;
    this.wording = wording;
  }

  /** An inspector of this report. */
  public static CsiInspector of(CsiReport report) {
    return new CsiInspector(report, Wording.PLAIN);
  }

  /** The same, with warnings and refusals worded for the program's own options. */
  public CsiInspector withWording(Wording wording) {
    return new CsiInspector(report, wording);
  }

  /** Decodes a report that has no part 2, as {@link #decode(Payload, Payload)} does. */
  public CsiInspection decode(Payload part1) {
    return decode(part1, Payload.of(BitString.EMPTY));
  }

  /**
   * Decodes both parts. Hex does not show whether the UE shortened part 2, so give that its
   * {@linkplain Payload#withSize size} where you know it.
   *
   * @throws DciException for a wrong length, or a rank or count that is not allowed
   */
  public CsiInspection decode(Payload part1, Payload part2) {
    Payload first = part1.preferringBits();
    Payload second = part2.preferringBits();
    CsiParts parts;
    try {
      parts = CsiParts.read(report, first, second);
    } catch (DciException refusal) {
      String others = otherOrders(first, second, other -> true);
      if (others.isEmpty()) {
        throw refusal;
      }
      throw new DciException(
          refusal.reason(),
          refusal.subject().orElse(null),
          refusal.getMessage() + "; the report reads cleanly with " + others);
    }
    return new CsiInspection(parts, warnings(parts));
  }

  private List<Caveat> warnings(CsiParts parts) {
    List<Caveat> warnings = new ArrayList<>();
    addAboutSpelling(1, parts.part1(), parts.message().part1Bits().length(), warnings);
    addAboutSpelling(2, parts.part2(), parts.message().part2Bits().length(), warnings);
    parts
        .meaning()
        .warnings()
        .forEach(w -> warnings.add(new Caveat(Kind.IMPLAUSIBLE, w.message())));
    aboutOmission(parts).ifPresent(warnings::add);
    aboutOrder(parts).ifPresent(warnings::add);
    return warnings;
  }

  private static void addAboutSpelling(int part, Payload payload, int size, List<Caveat> warnings) {
    payload.doubt(size).ifPresent(doubt -> warnings.add(new Caveat(Kind.INPUT, doubt)));
    if (!payload.isSnug(size)) {
      String unread =
          "part " + part + " has " + size + " bits, so the bytes after them were not read";
      warnings.add(new Caveat(Kind.INPUT, unread));
    }
  }

  private Optional<Caveat> aboutOmission(CsiParts parts) {
    List<CsiParts.Omission> omissions = parts.unseenOmissions();
    if (omissions.isEmpty()) {
      return Optional.empty();
    }
    int size = parts.message().part2Bits().length();
    String shorter =
        omissions.stream()
            .map(
                each ->
                    "omittedLevels=" + each.levels() + " for " + Words.count(each.size(), "bit"))
            .collect(Collectors.joining(" or "));
    return Optional.of(
        new Caveat(
            Kind.OMISSION,
            "part 2 was read as "
                + Words.count(size, "bit")
                + ", but some of its zeros may only be spare bits; if the UE shortened it, set "
                + shorter
                + ", and otherwise give "
                + wording.part2Size(size)));
  }

  private Optional<Caveat> aboutOrder(CsiParts taken) {
    String others =
        otherOrders(
            taken.part1(),
            taken.part2(),
            other -> !other.message().fields().equals(taken.message().fields()));
    if (others.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Caveat(
            Kind.OTHER_ORDER,
            "no order is given, and the report "
                + (taken.isPlausible() ? "also " : "")
                + "reads cleanly with "
                + others
                + ", with other fields"));
  }

  /** The orders that both parts read cleanly in, as the user would give them, if none is given. */
  private String otherOrders(Payload part1, Payload part2, Predicate<CsiParts> counts) {
    if (!part1.isOrderAssumed() && !part2.isOrderAssumed()) {
      return "";
    }
    List<String> choices = new ArrayList<>();
    for (BitOrder order : BitOrder.values()) {
      try {
        CsiParts other = CsiParts.read(report, part1.assuming(order), part2.assuming(order));
        if (other.isPlausible() && counts.test(other)) {
          choices.add(wording.order(order, other.radix()));
        }
      } catch (DciException misfit) {
        // The parts are not in this order.
      }
    }
    return String.join(" or ", choices);
  }
}

package dev.dcigen.nr.csi;

import dev.dcigen.nr.csi.internal.Part2Padding;
import dev.dcigen.nr.meaning.Warning;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Fields;
import dev.dcigen.runtime.Layout;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.Reason;
import dev.dcigen.runtime.Slot;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Both parts of one CSI report, decoded or encoded (TS 38.212, 6.3.1.1.2). It is immutable. */
public final class CsiMessage {
  private final CsiReport report;
  private final Message part1;
  private final @Nullable Message part2;
  private final BitString padding;

  CsiMessage(CsiReport report, Message part1, @Nullable Message part2, BitString padding) {
    this.report = report;
    this.part1 = part1;
    this.part2 = part2;
    this.padding = padding;
  }

  /** The report's codec. Its configuration says what part 2 omits. */
  public CsiReport report() {
    return report;
  }

  /**
   * Part 1, or all of a report of one part. It implements its table, such as {@link TypeIPart1}.
   */
  public Message part1() {
    return part1;
  }

  /** Part 2, unless it has no bits. It implements its table, such as {@link TypeIPart2}. */
  public Optional<Message> part2() {
    return Optional.ofNullable(part2).filter(message -> message.codec().size() > 0);
  }

  /** The bits of part 1. */
  public BitString part1Bits() {
    return part1.toBits();
  }

  /** The bits of part 2, with the padding of PUCCH; none where there is no part 2. */
  public BitString part2Bits() {
    return padding.length() == 0 ? part2Fields() : part2Fields().concat(padding);
  }

  BitString part2Fields() {
    return part2 == null ? BitString.EMPTY : part2.toBits();
  }

  /**
   * The raw fields of both parts in order, with values as {@link Fields#toMap} gives them. Lists
   * are in subband order, with null for an omitted subband and 0 for an element of no width.
   * Padding appears where it is not zero.
   */
  public Map<String, Object> fields() {
    Map<String, Object> fields = fieldsOf(part1, part1.layout());
    if (part2 != null) {
      Codec<?> whole = report.omitting(Omission.NONE).part2Codec(part1).orElseThrow();
      fields.putAll(fieldsOf(part2, whole.layouts().get(0)));
    }
    if (!padding.isZero()) {
      fields.put(Part2Padding.FIELD, padding);
    }
    return fields;
  }

  /** The fields of a part, where {@code whole} is its layout with nothing omitted. */
  private static Map<String, Object> fieldsOf(Message part, Layout whole) {
    Map<String, Object> fields = part.toMap();
    fields.replaceAll(
        (name, value) -> value instanceof List<?> list ? filled(whole, name, list) : value);
    return fields;
  }

  private static List<?> filled(Layout whole, String name, List<?> list) {
    List<@Nullable Object> elements = new ArrayList<>(list);
    for (int k = 0; k < elements.size(); k++) {
      if (elements.get(k) == null
          && whole.slot(name + "[" + k + "]").map(Slot::width).orElse(0) == 0) {
        elements.set(k, 0L);
      }
    }
    return elements;
  }

  /** What no UE should send: short for the {@link CsiInterpretation#warnings} of this message. */
  public List<Warning> warnings() {
    return CsiInterpretation.of(this).warnings();
  }

  /**
   * This report as it is sent with so many priority levels omitted (TS 38.214, Table 5.2.3-1).
   *
   * @throws DciException if that needs fields which this message lacks
   */
  public CsiMessage omitting(int levels) {
    return as(report.omitting(levels));
  }

  /** The same where the last so many sub-reports also lack the next level (TS 38.214, 5.2.3). */
  public CsiMessage omitting(int levels, int subReports) {
    return as(report.omitting(levels, subReports));
  }

  CsiMessage as(CsiReport shorter) {
    if (shorter.fieldBits(part1) > part2Fields().length()) {
      int subReports = report.config().omittedSubReports();
      throw new DciException(
          Reason.NOT_ALLOWED,
          "omittedLevels is "
              + shorter.config().omittedLevels()
              + ", but this report already lacks "
              + report.config().omittedLevels()
              + (subReports == 0 ? "" : ", and one more in " + subReports + " of its sub-reports"));
    }
    return shorter.cut(part1, part2Fields());
  }

  /** Messages are equal where their layouts and bits are. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CsiMessage that
        && part1.equals(that.part1)
        && part2().equals(that.part2())
        && padding.equals(that.padding);
  }

  @Override
  public int hashCode() {
    return Objects.hash(part1, part2Bits());
  }

  @Override
  public String toString() {
    return "CSI" + fields();
  }
}

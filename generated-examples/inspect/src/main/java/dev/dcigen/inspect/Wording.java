package dev.dcigen.inspect;

import dev.dcigen.inspect.internal.choice.Use;
import dev.dcigen.runtime.DciException;
import java.util.ArrayList;
import java.util.List;

/**
 * How warnings and refusals name what the user can change. A program with options or a form of its
 * own overrides these methods, so that a sentence ends in {@code --order right}, say.
 */
public interface Wording {
  /** Plain words, which fit any program. */
  Wording PLAIN = new Wording() {};

  /** What the user would give to make this choice, such as {@code format 1_0, RNTI SI}. */
  default String choice(Query query) {
    List<String> parts = new ArrayList<>();
    query.format().ifPresent(format -> parts.add("format " + format));
    query.rnti().ifPresent(rnti -> parts.add("RNTI " + rnti));
    query.rntiValue().ifPresent(value -> parts.add("RNTI value " + value));
    query.searchSpace().ifPresent(space -> parts.add(Use.inWords(space)));
    return String.join(", ", parts);
  }

  /** What the user would give to have a payload read so, such as {@code hex in order right}. */
  default String order(BitOrder order, Radix radix) {
    return radix + " in order " + order;
  }

  /** What the user would give to choose a connection of the RRC messages by its number. */
  default String connection(int number) {
    return "its number, " + number;
  }

  /** What the user would give to state the length of a CSI part 2. */
  default String part2Size(int bits) {
    return "its size as " + bits;
  }

  /**
   * What the user would set to have CSI part 2 read with so many priority levels omitted, and the
   * next one of so many sub-reports.
   */
  default String omission(int levels, int subReports) {
    return "omittedLevels="
        + levels
        + (subReports == 0 ? "" : " and omittedSubReports=" + subReports);
  }

  /** A refusal that is quoted in another sentence, such as that of a missing key. */
  default String cause(DciException refusal) {
    return String.valueOf(refusal.getMessage());
  }
}

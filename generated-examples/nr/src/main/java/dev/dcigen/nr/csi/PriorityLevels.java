package dev.dcigen.nr.csi;

import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The 2N + 1 priority levels of N reports on one channel (TS 38.214, Table 5.2.3-1). Omission takes
 * the two levels of the last report first, and the level that all share last.
 */
record PriorityLevels(List<CsiReport> reports) {
  /** An omission, and the bits of part 2 that it leaves. */
  record Step(Omission omission, int bits) {}

  private int count() {
    return Omission.SUBBAND_LEVELS * reports.size() + 1;
  }

  /** The report that the next level belongs to; negative once all subbands are gone. */
  private int ownerAfter(int levels) {
    return reports.size() - 1 - levels / Omission.SUBBAND_LEVELS;
  }

  private int stepsAfter(int levels) {
    int owner = ownerAfter(levels);
    return owner < 0 ? 1 : Omission.stepsOfLevel(reports.get(owner).config());
  }

  /** Every omission that these reports can have, from none to all of part 2. */
  List<Omission> omissions() {
    List<Omission> omissions = new ArrayList<>();
    for (int levels = 0; levels <= count(); levels++) {
      for (int subReports = 0; subReports < stepsAfter(levels); subReports++) {
        omissions.add(new Omission(levels, subReports));
      }
    }
    return omissions;
  }

  /** Refuses an omission that these reports cannot have. */
  Omission checked(int levels, int subReports) {
    if (levels < 0 || levels > count()) {
      throw new DciException(
          Reason.OUT_OF_RANGE, "omittedLevels is " + levels + ", but must be 0 to " + count());
    }
    int most = stepsAfter(levels) - 1;
    if (subReports < 0 || subReports > most) {
      throw new DciException(
          Reason.OUT_OF_RANGE,
          "omittedSubReports is "
              + subReports
              + ", but must be "
              + (most == 0 ? "0" : "0 to " + most)
              + " where omittedLevels is "
              + levels
              + " (TS 38.214, 5.2.3)");
    }
    return new Omission(levels, subReports);
  }

  /** Each report with its share of an omission. */
  List<CsiReport> sent(Omission omission) {
    return IntStream.range(0, reports.size()).mapToObj(n -> sent(n, omission)).toList();
  }

  private CsiReport sent(int n, Omission omission) {
    return reports.get(n).omitting(share(n, omission));
  }

  private Omission share(int n, Omission omission) {
    int owner = ownerAfter(omission.levels());
    if (omission.levels() == count()) {
      return Omission.ALL;
    } else if (n == owner) {
      return new Omission(omission.levels() % Omission.SUBBAND_LEVELS, omission.subReports());
    }
    return n < owner ? Omission.NONE : Omission.SUBBANDS;
  }

  /** Every omission after these parts 1, from none to all of part 2. */
  List<Step> steps(List<Message> firstParts) {
    List<Step> steps = new ArrayList<>();
    int bits = new SharedPart2(reports, firstParts).size();
    for (int levels = 0; levels < count() - 1; levels += Omission.SUBBAND_LEVELS) {
      CsiReport report = reports.get(ownerAfter(levels));
      Message part1 = firstParts.get(ownerAfter(levels));
      int others = bits - report.fieldBits(part1);
      for (Omission own : Omission.steps(report.config())) {
        if (own.levels() < Omission.SUBBAND_LEVELS) {
          Omission shared = new Omission(levels + own.levels(), own.subReports());
          steps.add(new Step(shared, others + report.omitting(own).fieldBits(part1)));
        }
      }
      bits = others + report.omitting(Omission.SUBBANDS).fieldBits(part1);
    }
    steps.add(new Step(new Omission(count() - 1, 0), bits));
    steps.add(new Step(new Omission(count(), 0), 0));
    return steps;
  }
}

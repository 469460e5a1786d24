package dev.dcigen.nr.csi;

import java.util.ArrayList;
import java.util.List;

/**
 * How much of a part 2 is omitted (TS 38.214, 5.2.3).
 *
 * @param levels the priority levels of Table 5.2.3-1 that are gone whole
 * @param subReports how many sub-reports, the last first, also lack the next level
 */
record Omission(int levels, int subReports) {
  static final Omission NONE = new Omission(0, 0);

  /** The levels of one report that hold subbands, or groups 1 and 2. */
  static final int SUBBAND_LEVELS = 2;

  /** What leaves one report its wideband fields or group 0. */
  static final Omission SUBBANDS = new Omission(SUBBAND_LEVELS, 0);

  /** All of one report's part 2. */
  static final Omission ALL = new Omission(SUBBAND_LEVELS + 1, 0);

  static Omission of(CsiConfig config) {
    return new Omission(config.omittedLevels(), config.omittedSubReports());
  }

  /** The steps by which one report loses its part 2, from {@link #NONE} to {@link #ALL}. */
  static List<Omission> steps(CsiConfig config) {
    List<Omission> steps = new ArrayList<>();
    for (int levels = 0; levels < SUBBAND_LEVELS; levels++) {
      for (int subReports = 0; subReports < stepsOfLevel(config); subReports++) {
        steps.add(new Omission(levels, subReports));
      }
    }
    steps.add(SUBBANDS);
    steps.add(ALL);
    return steps;
  }

  /** A level of subbands goes sub-report by sub-report, and else at once. */
  static int stepsOfLevel(CsiConfig config) {
    return Math.max(1, config.subReports().size());
  }

  /** The keys that say this. */
  @Override
  public String toString() {
    return "omittedLevels="
        + levels
        + (subReports == 0 ? "" : " and omittedSubReports=" + subReports);
  }
}

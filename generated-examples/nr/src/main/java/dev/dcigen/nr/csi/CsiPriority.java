package dev.dcigen.nr.csi;

import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;

/** The priority values of TS 38.214, 5.2.5, by which reports are ordered on one channel. */
public final class CsiPriority {
  /** When a report is sent, from the highest priority down: y of TS 38.214, 5.2.5. */
  public enum Timing {
    /** Aperiodic, on PUSCH. */
    APERIODIC(0),
    /** Semi-persistent on PUSCH. */
    SEMI_PERSISTENT_ON_PUSCH(1),
    /** Semi-persistent on PUCCH. */
    SEMI_PERSISTENT_ON_PUCCH(2),
    /** Periodic, on PUCCH. */
    PERIODIC(3);

    private final int y;

    Timing(int y) {
      this.y = y;
    }
  }

  // maxNrofServingCells, and maxNrofCSI-ReportConfigurations or its equal for LTM.
  private static final int CELLS = 32;
  private static final int REPORTS = 48;

  private CsiPriority() {}

  /**
   * The priority value of a report. A lower value goes first. An LTM report outranks all others
   * whatever the formula gives, so its value is that of the formula less 12,288, which is negative.
   *
   * @param reportConfigId for an LTM report, its ltm-CSI-ReportConfigId
   * @throws DciException if an index is outside its range in RRC, or TDCP is not aperiodic
   */
  public static int value(
      CsiConfig config, Timing timing, int servingCellIndex, int reportConfigId) {
    check("servingCellIndex", servingCellIndex, CELLS);
    check("reportConfigId", reportConfigId, REPORTS);
    if (config.tdcp() && timing != Timing.APERIODIC) {
      throw new DciException(
          Reason.NOT_ALLOWED,
          "The timing is " + timing + ", but a tdcp report is always aperiodic (TS 38.214, 5.2.3)");
    }
    int y = config.ltm() ? timing.y - Timing.values().length : timing.y;
    int k = config.reportsBeams() ? 0 : 1;
    return 2 * CELLS * REPORTS * y
        + CELLS * REPORTS * k
        + REPORTS * servingCellIndex
        + reportConfigId;
  }

  private static void check(String name, int value, int values) {
    if (value < 0 || value >= values) {
      throw new DciException(
          Reason.OUT_OF_RANGE, name + " is " + value + ", but must be 0 to " + (values - 1));
    }
  }
}

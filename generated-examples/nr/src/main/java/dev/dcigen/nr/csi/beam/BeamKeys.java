package dev.dcigen.nr.csi.beam;

import dev.dcigen.annotations.Fragment;
import dev.dcigen.annotations.Key;

/** The keys of group-based and LTM beam reports, and of TDCP (TS 38.214, 5.2.1.4). */
@Fragment
public interface BeamKeys {
  /** The number of groups of two resources. A report with this key is group-based. */
  @Key(min = 1, max = 4, rrc = "nrofReportedGroups-r17")
  default int reportedGroups() {
    return 0;
  }

  /** The size of the second set for channel measurement, in a group-based report. */
  @Key(min = 1, max = 64, rrc = "resourcesForChannelMeasurement")
  default int secondSetResources() {
    return 0;
  }

  /** Whether that set has repetition on. The key {@code repetition} is for the first set. */
  @Key(rrc = "repetition")
  default boolean secondSetRepetition() {
    return false;
  }

  /** The number of candidate cells that are reported. A report with this key is for LTM. */
  @Key(min = 1, max = 4, rrc = "nrOfReportedCells-r18")
  default int reportedCells() {
    return 0;
  }

  /** The number of delays of a TDCP report, Y. */
  @Key(min = 1, max = 4, rrc = "delayDSetofLengthY-r18")
  default int delays() {
    return 0;
  }

  /** Whether a TDCP report has a phase for each delay. */
  @Key(rrc = "phaseReporting-r18")
  default boolean phaseReporting() {
    return false;
  }
}

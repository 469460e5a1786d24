package dev.dcigen.nr.csi.beam;

import dev.dcigen.annotations.Formula;
import dev.dcigen.annotations.Fragment;
import dev.dcigen.annotations.Require;
import dev.dcigen.nr.csi.ReportFormulas;

/** The widths and rules of group-based and LTM beam reports, and of TDCP (TS 38.214, 5.2.1.4). */
@Fragment
@Require(
    that = "!groupBased || !ltm",
    otherwise =
        "reportedGroups and reportedCells are both set, but an LTM report has no groups (TS 38.214, 5.2.1.1)")
@Require(
    that = "!groupBased || reportQuantity == CRI_RSRP || reportQuantity == SSB_INDEX_RSRP",
    otherwise =
        "reportQuantity is {reportQuantity}, but must be cri-RSRP or ssb-Index-RSRP with reportedGroups, as Table 6.3.1.1.2-8B of TS 38.212 has no other fields")
@Require(
    that = "!ltm || reportQuantity == SSB_INDEX_RSRP",
    otherwise =
        "reportQuantity is {reportQuantity}, but must be ssb-Index-RSRP with reportedCells (TS 38.214, 5.2.1.4.2)")
@Require(
    that = "!tdcp || !has(channel) || channel == PUSCH",
    otherwise = "channel is {channel}, but must be pusch for tdcp (TS 38.214, 5.2.3)")
public interface BeamFormulas extends ReportFormulas {
  /** The size of set 0 or 1 of a group-based report. */
  @Formula("set == 0 ? resources : secondSetResources")
  default int resourcesOf(int set) {
    return 0;
  }

  /** Whether that set has repetition on, and so no CRI (TS 38.214, 5.2.1.4). */
  @Formula("!reportsSsbri && (set == 0 ? repetition : secondSetRepetition)")
  default boolean lacksCri(int set) {
    return false;
  }

  /** The width of a CRI or SSBRI into that set (TS 38.212, Table 6.3.1.1.2-6). */
  @Formula("lacksCri(set) ? 0 : ceilLog2(resourcesOf(set))")
  default int indicatorBits(int set) {
    return 0;
  }

  /** Whether a TDCP report has phases, which one delay never has (TS 38.214, 5.2.1.4.5). */
  @Formula("phaseReporting && delays > 1")
  default boolean reportsPhases() {
    return false;
  }
}

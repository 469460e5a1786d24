package dev.dcigen.nr.csi;

import dev.dcigen.annotations.Formula;
import dev.dcigen.annotations.Fragment;
import dev.dcigen.nr.csi.beam.BeamKeys;
import dev.dcigen.nr.csi.enhanced.EnhancedKeys;
import dev.dcigen.nr.csi.multitrp.MultiTrpKeys;
import java.util.List;

/** Which fields a report has, and the widths that all codebooks share (TS 38.212, 6.3.1.1.2). */
@Fragment
public interface ReportFormulas extends CsiKeys, BeamKeys, MultiTrpKeys, EnhancedKeys {
  /** Whether the report carries L1-RSRP. */
  @Formula(
      "reportQuantity == CRI_RSRP || reportQuantity == SSB_INDEX_RSRP"
          + " || reportQuantity == CRI_RSRP_INDEX || reportQuantity == SSB_INDEX_RSRP_INDEX")
  boolean reportsRsrp();

  /** Whether the report carries L1-SINR. */
  @Formula(
      "reportQuantity == CRI_SINR || reportQuantity == SSB_INDEX_SINR"
          + " || reportQuantity == CRI_SINR_INDEX || reportQuantity == SSB_INDEX_SINR_INDEX")
  boolean reportsSinr();

  /** Whether the report carries either. */
  @Formula("reportsRsrp || reportsSinr")
  boolean reportsBeams();

  /** Whether the resources are SS/PBCH blocks. */
  @Formula(
      "reportQuantity == SSB_INDEX_RSRP || reportQuantity == SSB_INDEX_SINR"
          + " || reportQuantity == SSB_INDEX_RSRP_INDEX || reportQuantity == SSB_INDEX_SINR_INDEX")
  boolean reportsSsbri();

  /** Whether each beam has a CapabilityIndex. */
  @Formula(
      "reportQuantity == CRI_RSRP_INDEX || reportQuantity == CRI_SINR_INDEX"
          + " || reportQuantity == SSB_INDEX_RSRP_INDEX || reportQuantity == SSB_INDEX_SINR_INDEX")
  boolean reportsCapability();

  /** Whether the report has groups of two beams (Table 6.3.1.1.2-8B). */
  @Formula("has(reportedGroups)")
  default boolean groupBased() {
    return false;
  }

  /** Whether the report has beams of LTM candidate cells (Table 6.3.1.1.2-8C). */
  @Formula("has(reportedCells)")
  default boolean ltm() {
    return false;
  }

  /** Whether the report is on pairs of resources (TS 38.214, 5.2.1.4.2). */
  @Formula("has(csiReportMode)")
  default boolean multiTrp() {
    return false;
  }

  /** Whether the report has time-domain channel properties (TS 38.214, 5.2.1.4.5). */
  @Formula("reportQuantity == TDCP")
  default boolean tdcp() {
    return false;
  }

  /** Whether the report consists of sub-reports, which have the ports and ranks in its place. */
  @Formula("size(subReports) > 0")
  default boolean subdivided() {
    return false;
  }

  /** Whether any part of a PMI is reported. */
  @Formula("!reportsBeams && !tdcp && !subdivided && reportQuantity != CRI_RI_CQI && ports > 1")
  boolean reportsPmi();

  /** Whether the PMI includes the information fields X2. */
  @Formula("reportsPmi && reportQuantity != CRI_RI_I1 && reportQuantity != CRI_RI_I1_CQI")
  boolean reportsX2();

  /** Whether a CQI is reported. */
  @Formula("!reportsBeams && !tdcp && reportQuantity != CRI_RI_I1")
  boolean reportsCqi();

  /** Whether the PMI is of the Type I multi-panel codebook. */
  @Formula("reportsPmi && codebookType == TYPE_I_MULTI_PANEL")
  boolean multiPanel();

  /** Whether the PMI is of Type II or its port selection. */
  @Formula("reportsPmi && (codebookType == TYPE_II || codebookType == TYPE_II_PORT_SELECTION)")
  boolean typeII();

  /** Whether the PMI is of one of the seven enhanced Type II codebooks. */
  @Formula("reportsPmi && !multiPanel && !typeII && codebookType != TYPE_I_SINGLE_PANEL")
  boolean enhancedTypeII();

  /** Whether the report has the layout of Type I, as those with a rank and no PMI have too. */
  @Formula("!reportsBeams && !tdcp && !subdivided && !multiTrp && !typeII && !enhancedTypeII")
  boolean typeI();

  /** Whether such a report is of one part (Table 6.3.1.1.2-7). */
  @Formula("typeI && channel == PUCCH && cqiSubbands + pmiSubbands == 0")
  boolean widebandOnPucch();

  /** Whether the PMI selects ports in place of beams. */
  @Formula(
      "reportsPmi && (codebookType == TYPE_II_PORT_SELECTION || codebookType == TYPE_II_PORT_SELECTION_R16"
          + " || codebookType == TYPE_II_PORT_SELECTION_R17 || codebookType == TYPE_II_CJT_PORT_SELECTION_R18"
          + " || codebookType == TYPE_II_DOPPLER_PORT_SELECTION_R18)")
  boolean portSelection();

  /** The oversampling O1 (TS 38.214, Tables 5.2.2.2.1-2 and 5.2.2.2.2-1). */
  @Formula("4")
  int o1();

  /** The oversampling O2, from the same tables. */
  @Formula("n2 > 1 ? 4 : 1")
  int o2();

  /** The allowed ranks, which one port need not list. */
  @Formula("size(allowedRanks) == 0 && ports == 1 ? [1] : allowedRanks")
  List<Integer> ranks();

  /** The rank that a value of the Rank Indicator stands for (below Table 6.3.1.1.2-3). */
  @Formula("reportQuantity == CRI_RI_CQI ? ri + 1 : ranks[ri]")
  int rankOf(int ri);

  /** Whether a value of the Rank Indicator stands for an allowed rank. */
  @Formula("reportQuantity == CRI_RI_CQI ? contains(ranks, ri + 1) : ri < size(ranks)")
  boolean allowsRi(int ri);

  /** The width of a CRI or SSBRI (Tables 6.3.1.1.2-3, -4 and -6; TS 38.214, 5.2.1.4). */
  @Formula(
      "repetition && !reportsSsbri || resources > 1 && enhancedTypeII ? 0 : ceilLog2(resources)")
  int criBits();

  /**
   * The width of the Rank Indicator (Tables 6.3.1.1.2-3 to -5 and 6.3.2.1.2-8). No allowed rank
   * passes the codebook's highest, so the tables' upper bounds hold by themselves.
   */
  @Formula("reportQuantity == CRI_RI_CQI ? min(3, ceilLog2(ports)) : ceilLog2(size(ranks))")
  int riBits();

  /** The width of the Layer Indicator (Tables 6.3.1.1.2-3 to -5). */
  @Formula("reportQuantity == CRI_RI_LI_PMI_CQI ? min(2, ceilLog2(rank)) : 0")
  int liBits(int rank);

  /** The number of subbands that have a CQI of their own. */
  @Formula("reportsCqi && subbandCqi ? subbands : 0")
  int cqiSubbands();

  /** The number of subbands that have information fields X2 of their own. */
  @Formula("reportsX2 && subbandPmi ? subbands : 0")
  int pmiSubbands();

  /** Whether the information fields X2 are reported once, for the whole band. */
  @Formula("reportsX2 && !subbandPmi")
  boolean widebandX2();

  /** Whether part 2 keeps a priority level: 0 to 2 (TS 38.214, Table 5.2.3-1). */
  @Formula("level + omittedLevels < 3")
  boolean keepsLevel(int level);

  /** Whether part 2 keeps a subband: the even ones are level 1, and the odd ones level 2. */
  @Formula("keepsLevel(1 + subband % 2)")
  boolean keepsSubband(int subband);
}

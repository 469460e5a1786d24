package dev.dcigen.nr.csi.enhanced;

import dev.dcigen.annotations.Formula;
import dev.dcigen.annotations.Fragment;
import dev.dcigen.annotations.Require;
import dev.dcigen.nr.csi.ReportFormulas;

/**
 * Tells the enhanced Type II codebooks apart, and has the parameters and restrictions of those for
 * port selection and a predicted PMI (TS 38.214, 5.2.2.2.7, 5.2.2.2.10 and 5.2.2.2.11).
 */
@Fragment
@Require(
    that = "!(cjt || doppler || furtherEnhanced) || !subbandPmi",
    otherwise =
        "subbandPmi is true, but {codebookType} has no pmi-FormatIndicator (TS 38.214, 5.2.1.4)")
@Require(
    that =
        "!furtherEnhanced || cjt || !contains([4, 12], ports) || !contains([1, 6], paramCombination)",
    otherwise =
        "paramCombination is {paramCombination}, but cannot be 1 or 6 with {ports} ports (TS 38.214, 5.2.2.2.7)")
@Require(
    that = "!furtherEnhanced || cjt || ports > 4 || paramCombination != 5 || max(ranks) <= 2",
    otherwise =
        "allowedRanks has rank {max(ranks)}, but paramCombination 5 stops at rank 2 with 4 ports (TS 38.214, 5.2.2.2.7)")
@Require(
    that = "!doppler || portSelection || paramCombination < 8 || max(ranks) <= 2",
    otherwise =
        "allowedRanks has rank {max(ranks)}, but paramCombination {paramCombination} stops at rank 2 (TS 38.214, 5.2.2.2.10)")
@Require(
    that = "!doppler || contains([1, 4, 8, 12], resources)",
    otherwise =
        "resources is {resources}, but must be 1, 4, 8 or 12 for {codebookType} (TS 38.214, 5.2.2.2.{codebookClause})")
@Require(
    that = "!doppler || !portSelection || !has(vectorLengthDd) || vectorLengthDd == 1",
    otherwise =
        "vectorLengthDd is {vectorLengthDd}, but must be 1 for {codebookType} (TS 38.214, 5.2.2.2.11)")
@Require(
    that = "!reportsSecondCqi || !subbandCqi || cqiBitsPerSubband == 2",
    otherwise =
        "cqiBitsPerSubband is 4 with timeDomainCqis 2, which leaves the width of secondSubbandCqi open: 4 bits by TS 38.212, 6.3.2.1.2, and 2 by TS 38.214, 5.2.1.4.2")
public interface CodebookFormulas extends ReportFormulas {
  /** Whether the codebook is one of the two for coherent joint transmission. */
  @Formula(
      "reportsPmi && (codebookType == TYPE_II_CJT_R18 || codebookType == TYPE_II_CJT_PORT_SELECTION_R18)")
  default boolean cjt() {
    return false;
  }

  /** Whether it is one of the two for a predicted PMI. */
  @Formula(
      "reportsPmi && (codebookType == TYPE_II_DOPPLER_R18 || codebookType == TYPE_II_DOPPLER_PORT_SELECTION_R18)")
  default boolean doppler() {
    return false;
  }

  /** Whether it is one of the three of further enhanced Type II port selection. */
  @Formula("portSelection && (cjt || doppler || codebookType == TYPE_II_PORT_SELECTION_R17)")
  default boolean furtherEnhanced() {
    return false;
  }

  /** The last number of an enhanced Type II codebook's clause: 5 for 5.2.2.2.5. */
  @Formula(
      "(doppler ? 10 : cjt ? 8 : codebookType == TYPE_II_PORT_SELECTION_R17 ? 6 : 5) + (portSelection ? 1 : 0)")
  default int codebookClause() {
    return 0;
  }

  /**
   * The number of basis vectors of further enhanced port selection, M (Tables 5.2.2.2.9-2 and
   * 5.2.2.2.7-1).
   */
  @Formula("(cjt ? [1, 1, 1, 2, 2] : [1, 1, 1, 1, 2, 2, 2, 2])[paramCombination - 1]")
  default int portSelectionVectors() {
    return 0;
  }

  /** The fraction p in sixteenths (Tables 5.2.2.2.8-2 and 5.2.2.2.10-1). */
  @Formula(
      "(cjt ? (rank <= 2 ? [2, 2, 4, 4, 4, 8, 8] : [1, 1, 2, 2, 4, 4, 8])"
          + " : (rank <= 2 ? [2, 4, 4, 4, 4, 4, 8, 4, 4] : [1, 2, 2, 4, 4, 4, 4]))[paramCombination - 1]")
  default int basisSixteenths(int rank) {
    return 0;
  }

  /** β in quarters (Tables 5.2.2.2.9-2, 5.2.2.2.8-2, 5.2.2.2.7-1, 5.2.2.2.10-1 and 5.2.2.2.5-1). */
  @Formula(
      "(cjt && portSelection ? [2, 3, 4, 2, 3]"
          + " : cjt ? [1, 2, 1, 2, 3, 2, 2]"
          + " : furtherEnhanced ? [2, 2, 3, 4, 2, 2, 2, 3]"
          + " : doppler ? [1, 2, 1, 1, 2, 3, 2, 2, 3]"
          + " : [1, 2, 1, 2, 3, 2, 2, 3])[paramCombination - 1]")
  default int betaQuarters() {
    return 0;
  }

  /** The precoding matrices for each subband, R, which is 1 where M is 1 (5.2.2.2.7). */
  @Formula("furtherEnhanced && portSelectionVectors == 1 ? 1 : pmiSubbandsPerCqiSubband")
  default int precodersPerSubband() {
    return 0;
  }

  /**
   * Whether N3 can be worked out. Further enhanced port selection mostly has no width that needs
   * it.
   */
  @Formula(
      "!furtherEnhanced || has(subbands) && (portSelectionVectors == 1"
          + " || has(pmiSubbandsPerCqiSubband) && (pmiSubbandsPerCqiSubband == 1 || has(narrowEdgeSubbands)))")
  default boolean knowsN3() {
    return false;
  }

  /** The number of Doppler-domain basis vectors of each layer, Q: 1 unless N4 is above 1. */
  @Formula("doppler && !portSelection && vectorLengthDd > 1 ? 2 : 1")
  default int dopplerVectors() {
    return 0;
  }

  /** Whether part 2 has a second time-domain CQI, which needs N4 above 1 (5.2.1.4.2 and 5.2.3). */
  @Formula("timeDomainCqis == 2 && dopplerVectors == 2")
  default boolean reportsSecondCqi() {
    return false;
  }
}

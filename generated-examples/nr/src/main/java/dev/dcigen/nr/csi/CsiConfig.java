package dev.dcigen.nr.csi;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Formula;
import dev.dcigen.annotations.Require;
import dev.dcigen.nr.csi.beam.BeamFormulas;
import dev.dcigen.nr.csi.multitrp.MultiTrpLimits;

/**
 * One CSI-ReportConfig, with what its resources add (TS 38.214, 5.2.1). The keys are in {@link
 * CsiKeys}. Build one with {@code ImmutableCsiConfig}, which refuses an impossible codebook.
 */
@Config
@Require(
    that = "resources <= 64 || ltm",
    otherwise = "resources is {resources}, but must be 1 to 64",
    rangeOf = "resources")
@Require(
    that =
        "!has(paramCombination) || paramCombination <= 8 || has(codebookType) && codebookType == TYPE_II_DOPPLER_R18",
    otherwise = "paramCombination is 9, but must be 1 to 8",
    rangeOf = "paramCombination")
@Require(
    that = "!reportsBeams || groupBased || reportedResources <= resources",
    otherwise =
        "reportedResources is {reportedResources}, but must be at most resources, which is {resources}")
@Require(
    that =
        "!has(codebookType) || reportsBeams || tdcp || subdivided || reportQuantity == CRI_RI_CQI || ports >= fewestPorts",
    otherwise = "ports is {ports}, but {codebookType} needs at least {fewestPorts}")
@Require(
    that = "!multiPanel || ports != 12 && ports != 24",
    otherwise = "ports is {ports}, but typeI-MultiPanel has 8, 16 or 32")
@Require(
    that = "!hasArray || ports == arrayPorts",
    otherwise = "ports is {ports}, but the codebook with n1 = {n1} and n2 = {n2} has {arrayPorts}")
@Require(
    that = "!hasArray || n1 >= max(2, n2)",
    otherwise = "n1 is {n1}, but must be at least {max(2, n2)} where n2 is {n2}")
@Require(
    that = "!multiPanel || panels == 2 || codebookMode == 1",
    otherwise = "codebookMode is {codebookMode}, but must be 1 with 4 panels")
@Require(
    that = "!reportsPmi || reportsX2 || codebookType == TYPE_I_SINGLE_PANEL",
    otherwise = "codebookType is {codebookType}, but {reportQuantity} needs typeI-SinglePanel")
@Require(
    that = "reportsBeams || tdcp || subdivided || multiTrp || size(ranks) > 0",
    otherwise = "allowedRanks is missing or empty, but must list the ranks that may be reported")
@Require(
    that = "rises(1) && rises(2) && rises(3) && rises(4) && rises(5) && rises(6) && rises(7)",
    otherwise = "allowedRanks is {allowedRanks}, but must list each rank once, in increasing order")
@Require(
    that = "reportsBeams || tdcp || subdivided || max(ranks) <= highestRank",
    otherwise =
        "allowedRanks has rank {max(ranks)}, but the highest for these ports and this codebook is {highestRank} (TS 38.214, 5.2.2.2)")
@Require(
    that = "!(typeII || enhancedTypeII) || cjt || doppler || resources == 1",
    otherwise =
        "resources is {resources}, but must be 1, as {codebookType} has no CRI (TS 38.214, 5.2.1.4.1)")
@Require(
    that = "!typeII || ports > 4 || beams == 2",
    otherwise = "beams is {beams}, but must be 2 with 4 ports")
@Require(
    that = "!enhancedTypeII || channel == PUSCH",
    otherwise = "channel is {channel}, but must be pusch for {codebookType} (TS 38.214, 5.2.4)")
@Require(
    that = "!enhancedTypeII || reportQuantity == CRI_RI_PMI_CQI",
    otherwise =
        "reportQuantity is {reportQuantity}, but must be cri-RI-PMI-CQI for {codebookType} (TS 38.214, 5.2.1.4.2)")
@Require(
    that = "!enhancedTypeII || cjt || paramCombination <= highestCombination",
    otherwise =
        "paramCombination is {paramCombination}, but must be at most {highestCombination} for {codebookType} with {ports} ports (TS 38.214, 5.2.2.2.{codebookClause})")
@Require(
    that = "!hasSixBeams || pmiSubbandsPerCqiSubband == 1",
    otherwise =
        "pmiSubbandsPerCqiSubband is 2, but must be 1 with paramCombination {paramCombination} (TS 38.214, 5.2.2.2.{codebookClause})")
@Require(
    that =
        "!enhancedTypeII || !knowsN3 || precodersPerSubband == 1 || narrowEdgeSubbands <= subbands",
    otherwise =
        "narrowEdgeSubbands is {narrowEdgeSubbands}, but must be at most subbands, which is {subbands}")
@Require(
    that = "!portSelection || furtherEnhanced || portSelectionSamplingSize <= combinedBeams",
    otherwise =
        "portSelectionSamplingSize is {portSelectionSamplingSize}, but must be at most the number of beams, which is {combinedBeams}")
@Require(
    that = "omittedSubReports == 0 || omittedLevels < 2 && omittedSubReports < size(subReports)",
    otherwise =
        "omittedSubReports is {omittedSubReports}, but must be less than the number of subReports, and 0 where omittedLevels is 2 or 3 (TS 38.214, 5.2.3)")
public interface CsiConfig extends TypeIFormulas, MultiTrpLimits, TypeIIFormulas, BeamFormulas {
  /** The fewest ports that the codebook has (5.2.2.2). */
  @Formula("codebookType == TYPE_I_SINGLE_PANEL ? 1 : codebookType == TYPE_I_MULTI_PANEL ? 8 : 4")
  int fewestPorts();

  /** Whether the codebook describes an antenna array by N1 and N2. */
  @Formula("reportsX1 && !portSelection")
  boolean hasArray();

  /** The ports of that array (Tables 5.2.2.2.1-2 and 5.2.2.2.2-1). */
  @Formula("2 * (multiPanel ? panels : 1) * n1 * n2")
  int arrayPorts();

  /** The highest rank that the ports and the codebook can have (5.2.2.2). */
  @Formula("min(ports, typeII || hasSixBeams ? 2" + " : multiPanel || enhancedTypeII ? 4 : 8)")
  int highestRank();

  /** Whether paramCombination gives L = 6 (Tables 5.2.2.2.10-1 and 5.2.2.2.5-1). */
  @Formula("enhancedTypeII && !cjt && !furtherEnhanced && paramCombination >= (doppler ? 8 : 7)")
  default boolean hasSixBeams() {
    return false;
  }

  /**
   * The last paramCombination that the ports and the codebook can have, except for CJT. Four ports
   * have too few beams for row 3 of Table 5.2.2.2.10-1, which its clause does not say.
   */
  @Formula(
      "furtherEnhanced ? (ports == 32 ? 6 : 8) : ports == 4 ? 2"
          + " : doppler ? (ports < 32 ? 7 : 9) : ports < 32 || portSelection ? 6 : 8")
  int highestCombination();

  /** Whether an entry of allowedRanks, if there is one, is above the one before it. */
  @Formula("entry >= size(allowedRanks) || allowedRanks[entry - 1] < allowedRanks[entry]")
  boolean rises(int entry);
}

package dev.dcigen.nr.csi;

import dev.dcigen.annotations.Bitmap;
import dev.dcigen.annotations.Define;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.FieldTable;
import dev.dcigen.annotations.Require;

/** CSI part 1 of a report with any enhanced Type II codebook (TS 38.212, Table 6.3.2.1.2-3). */
@FieldTable(
    name = "CSI part 1",
    clause = "Table 6.3.2.1.2-3",
    config = CsiConfig.class,
    lazyRequirements = true)
@Require(
    that = "enhancedTypeII",
    otherwise = "this table is for enhanced Type II; CsiReport.of picks the right one")
@Require(
    that = "mostCoefficients(min(ranks)) >= min(ranks)",
    otherwise =
        "allowedRanks starts at {min(ranks)}, but nonZeroCoefficients can count at most {mostCoefficients(min(ranks))}, and each layer has one (TS 38.214, 5.2.2.2.{codebookClause})")
@Define(
    name = "most",
    value =
        "mostCoefficientsOf(rank, cjt ? selectedBeams(beamCombination, selectedResources) : combinedBeams)")
public interface EnhancedTypeIIPart1 extends Part1Fields {
  /** Indicator of the N0 selected CSI-RS resources of CJT. The last bit is the first resource. */
  @Bitmap
  @Field(width = "min(4, resources)", when = "selectsResources", see = "TS 38.214, 5.2.2.2.8")
  @Require(
      that = "selectedResources != 0",
      otherwise = "selectedResources is all zeros, but must select at least one resource")
  default int selectedResources() {
    return 0;
  }

  /** Indicator of the selected L_n or α_n value combination: an index into beamCombinations. */
  @Field(width = "ceilLog2(size(beamCombinations))", when = "cjt", see = "TS 38.214, 5.2.2.2.8")
  default int beamCombination() {
    return 0;
  }

  /** The total number of non-zero coefficients across all layers, K^NZ, less 1. */
  @Field(width = "ceilLog2(max(ranks) == 1 ? k0 : 2 * k0)", see = "Tables 6.3.2.1.2-8/8A/8B/9/9A")
  @Require(
      that = "nonZeroCoefficients >= rank - 1 && nonZeroCoefficients < most",
      otherwise =
          "nonZeroCoefficients is {nonZeroCoefficients}, which means {nonZeroCoefficients + 1}, but rank {rank} has at least {rank} and at most {most}")
  int nonZeroCoefficients();
}

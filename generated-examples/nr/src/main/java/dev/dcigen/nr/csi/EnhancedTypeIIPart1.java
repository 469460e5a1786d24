package dev.dcigen.nr.csi;

import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.FieldTable;
import dev.dcigen.annotations.Require;

/** CSI part 1 of a typeII-r16 or typeII-PortSelection-r16 report (TS 38.212, Table 6.3.2.1.2-3). */
@FieldTable(name = "CSI part 1", clause = "Table 6.3.2.1.2-3", config = CsiConfig.class)
@Require(
    that = "enhancedTypeII",
    otherwise = "this table is for enhanced Type II; CsiReport.of picks the right one")
public interface EnhancedTypeIIPart1 extends Part1Fields {
  /** The total number of non-zero coefficients across all layers, K^NZ, less 1. */
  @Field(width = "ceilLog2(max(ranks) == 1 ? k0 : 2 * k0)", see = "Table 6.3.2.1.2-8")
  @Require(
      that = "nonZeroCoefficients + 1 >= rank && nonZeroCoefficients < mostCoefficients(rank)",
      otherwise =
          "nonZeroCoefficients is {nonZeroCoefficients}, which means {nonZeroCoefficients + 1}, but rank {rank} has at least {rank} and at most {mostCoefficients(rank)}")
  int nonZeroCoefficients();
}

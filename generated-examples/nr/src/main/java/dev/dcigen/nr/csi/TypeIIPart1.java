package dev.dcigen.nr.csi;

import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.FieldTable;
import dev.dcigen.annotations.Require;

/**
 * CSI part 1 of a Type II or Type II port selection report (TS 38.212, Tables 6.3.1.1.2-9 and
 * 6.3.2.1.2-3). PUCCH carries only this part.
 */
@FieldTable(
    name = "CSI part 1",
    clause = "Tables 6.3.1.1.2-9 and 6.3.2.1.2-3",
    config = CsiConfig.class)
@Require(that = "typeII", otherwise = "this table is for Type II; CsiReport.of picks the right one")
public interface TypeIIPart1 extends Part1Fields {
  /** The first layer's number of non-zero wideband amplitudes, less 1 for the strongest. */
  @Field(width = "ceilLog2(2 * beams - 1)", see = "Table 6.3.1.1.2-5")
  @Require(
      that = "nonZeroAmplitudes1 < 2 * beams",
      otherwise =
          "nonZeroAmplitudes1 is {nonZeroAmplitudes1}, but must be 0 to {2 * beams - 1} with {beams} beams")
  int nonZeroAmplitudes1();

  /** The same for the second layer: all zeros where the rank is 1. */
  @Field(width = "ceilLog2(2 * beams - 1)", when = "contains(ranks, 2)", see = "Table 6.3.1.1.2-5")
  @Require(
      that = "rank == 1 || nonZeroAmplitudes2 < 2 * beams",
      otherwise =
          "nonZeroAmplitudes2 is {nonZeroAmplitudes2}, but must be 0 to {2 * beams - 1} with {beams} beams")
  int nonZeroAmplitudes2();
}

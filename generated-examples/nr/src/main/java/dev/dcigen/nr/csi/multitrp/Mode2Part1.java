package dev.dcigen.nr.csi.multitrp;

import dev.dcigen.annotations.After;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.FieldTable;
import dev.dcigen.annotations.Padding;
import dev.dcigen.annotations.Require;
import dev.dcigen.nr.csi.CqiFields;
import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.runtime.BitString;

/**
 * CSI part 1 in mode 2, whose CRI names one resource or a pair (TS 38.212, Tables 6.3.1.1.2-9B and
 * 6.3.2.1.2-3B).
 */
@FieldTable(
    name = "CSI part 1",
    clause = "Tables 6.3.1.1.2-9B and 6.3.2.1.2-3B",
    config = CsiConfig.class)
@Require(
    that = "multiTrp && csiReportMode == 2",
    otherwise = "this table is for mode 2; CsiReport.of picks the right one")
public interface Mode2Part1 extends PairRankFields, CqiFields {
  /** Rank Indicator, if associated with one CSI-RS resource: an index into the allowed ranks. */
  @After("rankCombination")
  @Field(width = "riBits", when = "cri < firstPairCri", see = "Table 6.3.1.1.2-3B")
  @Require(
      that = "ri < size(ranks)",
      otherwise =
          "ri is {ri}, but must be 0 to {size(ranks) - 1}, an index into the allowed ranks {ranks}")
  int ri();

  /** Zero padding bits, up to the wider of the two indicators. */
  @After("ri")
  @Padding
  BitString padding();
}

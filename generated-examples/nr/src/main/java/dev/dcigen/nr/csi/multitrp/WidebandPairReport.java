package dev.dcigen.nr.csi.multitrp;

import dev.dcigen.annotations.Define;
import dev.dcigen.annotations.FieldTable;
import dev.dcigen.annotations.Padding;
import dev.dcigen.annotations.Require;
import dev.dcigen.annotations.SendOrder;
import dev.dcigen.nr.csi.CqiFields;
import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.runtime.BitString;

/**
 * A report on a resource pair for PUCCH, with wideband PMI and CQI (TS 38.212, Table 6.3.1.1.2-7A).
 * It has one part, and one size for all rank combinations.
 */
@FieldTable(name = "CSI report", clause = "Table 6.3.1.1.2-7A", config = CsiConfig.class)
@Require(
    that = "widebandPairOnPucch",
    otherwise = "this table is for a wideband pair on PUCCH; CsiReport.of picks the right one")
@Define(name = "combination", value = "rankCombination")
// A report of one part omits nothing.
@Define(name = "keepsWideband", value = "true")
@SendOrder({
  "cri", // CRI and Rank Combination Indicator
  "trp1", // The first Layer Indicator
  "trp2", // The second Layer Indicator
  "padding", // Zero padding bits
  "trp1.i11", // X1 and X2 of the first resource
  "trp2.i11", // X1 and X2 of the second resource
  "widebandCqi" // Wideband CQI for the first TB
})
public interface WidebandPairReport extends PairRankFields, PairFields, CqiFields {
  /** Zero padding bits, up to the size of the longest allowed rank combination. */
  @Padding
  BitString padding();
}

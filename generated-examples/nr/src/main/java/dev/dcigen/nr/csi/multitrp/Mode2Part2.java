package dev.dcigen.nr.csi.multitrp;

import dev.dcigen.annotations.Define;
import dev.dcigen.annotations.FieldTable;
import dev.dcigen.annotations.Require;
import dev.dcigen.annotations.SendOrder;
import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.nr.csi.TypeIPart2Fields;

/**
 * CSI part 2 in mode 2 (TS 38.212, Tables 6.3.1.1.2-10B and -11B, and 6.3.2.1.2-4B and -5D). It has
 * the groups of a pair, or the ungrouped rows of one resource.
 */
@FieldTable(
    name = "CSI part 2",
    clause = "Tables 6.3.1.1.2-10B/11B and 6.3.2.1.2-4B/5D",
    config = CsiConfig.class,
    input = Mode2Part1.class)
@Require(
    that = "multiTrp && csiReportMode == 2",
    otherwise = "this table is for mode 2; CsiReport.of picks the right one")
@Define(name = "pair", value = "input.cri >= firstPairCri")
@Define(name = "combination", value = "input.rankCombination")
@Define(name = "reported", value = "!pair")
@Define(name = "rank", value = "rankOf(input.ri)")
@Define(name = "resourceGroup", value = "groupOfSingle(1, input.cri)")
@SendOrder({
  "widebandCqi2", // Wideband CQI for the second TB
  "trp1", // The first Layer Indicator
  "trp2", // The second Layer Indicator
  "li", // The Layer Indicator of one resource
  "trp1.i11", // X1 and wideband X2 of the first resource
  "trp2.i11", // X1 and wideband X2 of the second resource
  "i11", // X1 and wideband X2 of one resource
  // These three for the even subbands, and then for the odd ones:
  "trp1.subbandI2", // X2 of the first resource
  "trp2.subbandI2", // X2 of the second resource
  "subbandCqi2" // Differential CQI for the second TB, and X2, of one resource
})
public interface Mode2Part2 extends PairFields, TypeIPart2Fields {}

package dev.dcigen.nr.csi.multitrp;

import dev.dcigen.annotations.Define;
import dev.dcigen.annotations.FieldTable;
import dev.dcigen.annotations.Group;
import dev.dcigen.annotations.Require;
import dev.dcigen.annotations.SendOrder;
import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.nr.csi.TypeIPart2Fields;

/** CSI part 2 in mode 1 (TS 38.212, Tables 6.3.1.1.2-10A and -11A, and 6.3.2.1.2-4A and -5C). */
@FieldTable(
    name = "CSI part 2",
    clause = "Tables 6.3.1.1.2-10A/11A and 6.3.2.1.2-4A/5C",
    config = CsiConfig.class,
    input = Mode1Part1.class)
@Require(
    that = "multiTrp && csiReportMode == 1",
    otherwise = "this table is for mode 1; CsiReport.of picks the right one")
@Define(name = "combination", value = "input.rankCombination")
@SendOrder({
  "trp1", // The first Layer Indicator
  "trp2", // The second Layer Indicator
  "trp1.i11", // X1 and wideband X2 of the first resource
  "trp2.i11", // X1 and wideband X2 of the second resource
  "single1", // Wideband CQI for the second TB, Layer Indicator, X1 and wideband X2
  "single2", // The same for the second CRI
  // These four for the even subbands, and then for the odd ones:
  "trp1.subbandI2", // X2 of the first resource
  "trp2.subbandI2", // X2 of the second resource
  "single1.subbandCqi2", // Differential CQI for the second TB, and X2
  "single2.subbandCqi2" // The same for the second CRI
})
public interface Mode1Part2 extends PairFields {
  /** The fields associated with the only or the first CRI of one CSI-RS resource. */
  @Group(
      when = "singleTrpReports >= 1",
      with = {
        "rank = rankOf(input.single1.ri)",
        "resourceGroup = groupOfSingle(1, input.single1.cri)"
      })
  TypeIPart2Fields single1();

  /** The fields associated with the second CRI. */
  @Group(
      when = "singleTrpReports == 2",
      with = {"rank = rankOf(input.single2.ri)", "resourceGroup = 2"})
  TypeIPart2Fields single2();
}

package dev.dcigen.nr.csi.multitrp;

import dev.dcigen.annotations.FieldTable;
import dev.dcigen.annotations.Group;
import dev.dcigen.annotations.Require;
import dev.dcigen.nr.csi.CqiFields;
import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.nr.csi.Part1Fields;

/**
 * CSI part 1 in mode 1: a resource pair, and up to two single resources (TS 38.212, Tables
 * 6.3.1.1.2-9A and 6.3.2.1.2-3A).
 */
@FieldTable(
    name = "CSI part 1",
    clause = "Tables 6.3.1.1.2-9A and 6.3.2.1.2-3A",
    config = CsiConfig.class)
@Require(
    that = "multiTrp && csiReportMode == 1 && !widebandPairOnPucch",
    otherwise = "this table is for mode 1 in two parts; CsiReport.of picks the right one")
public interface Mode1Part1 extends PairRankFields, CqiFields {
  /** The only or the first CRI of one CSI-RS resource, with its Rank Indicator and CQIs. */
  @Group(when = "singleTrpReports >= 1", with = "criBits = ceilLog2(choicesOfSingle(1))")
  @Require(
      that = "singleTrpReports == 2 || !arraysDiffer || single1.cri < singleResources",
      otherwise =
          "single1.cri is {single1.cri}, but must be 0 to {singleResources - 1}, as part 2 depends on its resource group")
  Part1Fields single1();

  /** The second CRI, which is of group 2, with its Rank Indicator and CQIs. */
  @Group(when = "singleTrpReports == 2", with = "criBits = ceilLog2(choicesOfSingle(2))")
  Part1Fields single2();
}

package dev.dcigen.nr.csi.enhanced;

import dev.dcigen.annotations.After;
import dev.dcigen.annotations.Drop;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.FieldTable;
import dev.dcigen.annotations.Repeat;
import dev.dcigen.annotations.Require;
import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.nr.csi.EnhancedTypeIIPart1;

/**
 * CSI part 2 of a typeII-CJT-PortSelection-r18 report: groups 0, 1 and 2 (TS 38.212, Table
 * 6.3.2.1.2-5G).
 */
@FieldTable(
    name = "CSI part 2",
    clause = "Table 6.3.2.1.2-5G",
    config = CsiConfig.class,
    input = EnhancedTypeIIPart1.class)
@Require(
    that = "cjt && portSelection",
    otherwise = "this table is for typeII-CJT-PortSelection-r18; CsiReport.of picks the right one")
@Drop("i11")
public interface CjtPortSelectionPart2 extends CjtBeamRows, PortSelectionRows {
  /** i1,9: the offset of each selected resource but the first, in mode 1. */
  @After("i25Group1")
  @Repeat(count = "max(0, n0 - 1)")
  @Field(width = "ceilLog2(offsetChoices)", when = "keepsLevel(1)", see = "Table 6.3.2.1.2-2C")
  int i19(int j);
}

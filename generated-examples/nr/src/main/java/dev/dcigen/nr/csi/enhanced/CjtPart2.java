package dev.dcigen.nr.csi.enhanced;

import dev.dcigen.annotations.After;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.FieldTable;
import dev.dcigen.annotations.Repeat;
import dev.dcigen.annotations.Require;
import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.nr.csi.EnhancedTypeIIPart1;
import dev.dcigen.runtime.BitString;

/** CSI part 2 of a typeII-CJT-r18 report: groups 0, 1 and 2 (TS 38.212, Table 6.3.2.1.2-5E). */
@FieldTable(
    name = "CSI part 2",
    clause = "Table 6.3.2.1.2-5E",
    config = CsiConfig.class,
    input = EnhancedTypeIIPart1.class)
@Require(
    that = "cjt && !portSelection",
    otherwise = "this table is for typeII-CJT-r18; CsiReport.of picks the right one")
public interface CjtPart2 extends CjtBeamRows, BasisRows {
  /** i1,9: the offset of each selected resource but the first, in mode 1. */
  @After("i16")
  @Repeat(count = "max(0, n0 - 1)")
  @Field(width = "ceilLog2(offsetChoices)", when = "keepsLevel(1)", see = "Table 6.3.2.1.2-1B")
  int i19(int j);

  /** The bits of highest priority of the bitmaps i1,7,l. */
  @Override
  @Field(
      width = "max(0, bitmapBitsOf(rank, combinedBeams) - knz / 2)",
      when = "keepsLevel(1)",
      see = "Table 6.3.2.1.2-1B")
  BitString i17Group1();
}

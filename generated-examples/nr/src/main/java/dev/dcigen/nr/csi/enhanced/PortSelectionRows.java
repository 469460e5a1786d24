package dev.dcigen.nr.csi.enhanced;

import dev.dcigen.annotations.After;
import dev.dcigen.annotations.Define;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Fragment;
import dev.dcigen.annotations.Repeat;
import dev.dcigen.runtime.BitString;

/**
 * What follows i1,2 in further enhanced Type II port selection (TS 38.212, Tables 6.3.2.1.2-5B and
 * -5G). All layers share their basis vectors, and a bitmap of ones is not sent up to rank 2.
 */
@Fragment
@Define(name = "k1m", value = "2 * combinedBeams * portSelectionVectors")
@Define(name = "reportsBitmap", value = "rank > 2 || knz < rank * k1m")
public interface PortSelectionRows extends CoefficientRows {
  /** i1,6: the offset of the second basis vector, less 1. */
  @After("i12")
  @Field(
      width = "ceilLog2(valueOfN - 1)",
      when = "keepsLevel(0) && portSelectionVectors == 2",
      see = "Tables 6.3.2.1.2-2B/2C/2D")
  int i16();

  /** i1,8,l: each layer's strongest coefficient, K1 f + i. */
  @Override
  @Repeat(count = "rank")
  @Field(width = "ceilLog2(k1m)", when = "keepsLevel(0)", see = "Tables 6.3.2.1.2-2B/2C/2D")
  int i18(int layer);

  /** The bits of highest priority of the bitmaps i1,7,l. */
  @Override
  @Field(
      width = "max(0, rank * k1m - knz / 2)",
      when = "keepsLevel(1) && reportsBitmap",
      see = "Tables 6.3.2.1.2-2B/2C/2D")
  BitString i17Group1();

  /** The bits of lowest priority of the bitmaps i1,7,l. */
  @Override
  @Field(
      width = "knz / 2",
      when = "keepsLevel(2) && reportsBitmap",
      see = "Tables 6.3.2.1.2-2B/2C/2D")
  BitString i17Group2();
}

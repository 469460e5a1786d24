package dev.dcigen.nr.csi.enhanced;

import dev.dcigen.annotations.Define;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Fragment;
import dev.dcigen.annotations.Repeat;
import dev.dcigen.runtime.BitString;

/**
 * The rows that part 2 of every enhanced Type II codebook has (TS 38.212, Tables 6.3.2.1.2-5A, -5B
 * and -5E to -5G). Amplitudes, phases and bitmap are in the priority order of TS 38.214, 5.2.3.
 */
@Fragment
@Define(name = "rank", value = "rankOf(input.ri)")
@Define(name = "knz", value = "input.nonZeroCoefficients + 1")
@Define(name = "highPriority", value = "max(0, ceilDiv(knz, 2) - rank)")
@Define(name = "lowPriority", value = "max(0, min(knz - rank, knz / 2))")
public interface CoefficientRows {
  /** i1,8,l: each layer's strongest coefficient. */
  @Repeat(count = "rank")
  @Field(
      width = "ceilLog2(rank == 1 ? knz : 2 * combinedBeams)",
      when = "keepsLevel(0)",
      see = "Tables 6.3.2.1.2-1A to -2D")
  int i18(int layer);

  /** i2,3,l: the reference amplitude of each layer's weaker polarization. Group 1 starts here. */
  @Repeat(count = "rank")
  @Field(bits = 4, when = "keepsLevel(1)", see = "TS 38.214, Table 5.2.2.2.5-2")
  int i23(int layer);

  /** The amplitudes i2,4,l of highest priority. */
  @Repeat(count = "highPriority")
  @Field(bits = 3, when = "keepsLevel(1)", see = "TS 38.214, Table 5.2.2.2.5-3")
  int i24Group1(int k);

  /** The phases i2,5,l of highest priority. */
  @Repeat(count = "highPriority")
  @Field(bits = 4, when = "keepsLevel(1)", see = "Tables 6.3.2.1.2-1A to -2D")
  int i25Group1(int k);

  /** The bits of highest priority of the bitmaps i1,7,l. */
  @Field(
      width = "max(0, bitmapBits(rank) - knz / 2)",
      when = "keepsLevel(1)",
      see = "Tables 6.3.2.1.2-1A to -2D")
  BitString i17Group1();

  /** The amplitudes i2,4,l of lowest priority. Group 2 starts here. */
  @Repeat(count = "lowPriority")
  @Field(bits = 3, when = "keepsLevel(2)", see = "TS 38.214, Table 5.2.2.2.5-3")
  int i24Group2(int k);

  /** The phases i2,5,l of lowest priority. */
  @Repeat(count = "lowPriority")
  @Field(bits = 4, when = "keepsLevel(2)", see = "Tables 6.3.2.1.2-1A to -2D")
  int i25Group2(int k);

  /** The bits of lowest priority of the bitmaps i1,7,l. */
  @Field(width = "knz / 2", when = "keepsLevel(2)", see = "Tables 6.3.2.1.2-1A to -2D")
  BitString i17Group2();
}

package dev.dcigen.nr.csi;

import dev.dcigen.annotations.Define;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.FieldTable;
import dev.dcigen.annotations.Repeat;
import dev.dcigen.runtime.BitString;

/**
 * CSI part 2 of a typeII-r16 or typeII-PortSelection-r16 report: groups 0, 1 and 2 (TS 38.212,
 * Table 6.3.2.1.2-5A). Amplitudes, phases and bitmap are in the priority order of TS 38.214, 5.2.3,
 * which {@link CsiInterpretation} undoes.
 */
@FieldTable(
    name = "CSI part 2",
    clause = "Table 6.3.2.1.2-5A",
    config = CsiConfig.class,
    input = EnhancedTypeIIPart1.class)
@Define(name = "rank", value = "rankOf(input.ri)")
@Define(name = "knz", value = "input.nonZeroCoefficients + 1")
@Define(name = "highPriority", value = "max(0, ceilDiv(knz, 2) - rank)")
@Define(name = "lowPriority", value = "max(0, min(knz - rank, knz / 2))")
public interface EnhancedTypeIIPart2 {
  /** i1,1: the rotation q1, q2, or the first selected port. Group 0 starts here. */
  @Field(width = "ceilLog2(beamOffsets)", when = "keepsLevel(0)", see = "Tables 6.3.2.1.2-1A/2A")
  int i11();

  /** i1,2: the combinatorial index of the beams. */
  @Field(width = "ceilLog2(beamChoices)", when = "keepsLevel(0)", see = "Table 6.3.2.1.2-1A")
  int i12();

  /** i1,8,l: each layer's strongest coefficient. */
  @Repeat(count = "rank")
  @Field(
      width = "ceilLog2(rank == 1 ? knz : 2 * combinedBeams)",
      when = "keepsLevel(0)",
      see = "Tables 6.3.2.1.2-1A/2A")
  int i18(int layer);

  /** i2,3,l: the reference amplitude of each layer's weaker polarization. Group 1 starts here. */
  @Repeat(count = "rank")
  @Field(bits = 4, when = "keepsLevel(1)", see = "TS 38.214, Table 5.2.2.2.5-2")
  int i23(int layer);

  /** i1,5: the start of the window of basis vectors. */
  @Field(
      width = "ceilLog2(2 * basisVectors(rank))",
      when = "keepsLevel(1) && n3 > 19",
      see = "Tables 6.3.2.1.2-1A/2A")
  int i15();

  /** i1,6,l: the combinatorial index of each layer's basis vectors. */
  @Repeat(count = "rank")
  @Field(
      width = "ceilLog2(basisChoices(rank))",
      when = "keepsLevel(1)",
      see = "Tables 6.3.2.1.2-1A/2A")
  int i16(int layer);

  /** The amplitudes i2,4,l of highest priority. */
  @Repeat(count = "highPriority")
  @Field(bits = 3, when = "keepsLevel(1)", see = "TS 38.214, Table 5.2.2.2.5-3")
  int i24Group1(int k);

  /** The phases i2,5,l of highest priority. */
  @Repeat(count = "highPriority")
  @Field(bits = 4, when = "keepsLevel(1)", see = "Tables 6.3.2.1.2-1A/2A")
  int i25Group1(int k);

  /** The bits of highest priority of the bitmaps i1,7,l. */
  @Field(
      width = "max(0, bitmapBits(rank) - knz / 2)",
      when = "keepsLevel(1)",
      see = "Tables 6.3.2.1.2-1A/2A")
  BitString i17Group1();

  /** The amplitudes i2,4,l of lowest priority. Group 2 starts here. */
  @Repeat(count = "lowPriority")
  @Field(bits = 3, when = "keepsLevel(2)", see = "TS 38.214, Table 5.2.2.2.5-3")
  int i24Group2(int k);

  /** The phases i2,5,l of lowest priority. */
  @Repeat(count = "lowPriority")
  @Field(bits = 4, when = "keepsLevel(2)", see = "Tables 6.3.2.1.2-1A/2A")
  int i25Group2(int k);

  /** The bits of lowest priority of the bitmaps i1,7,l. */
  @Field(width = "knz / 2", when = "keepsLevel(2)", see = "Tables 6.3.2.1.2-1A/2A")
  BitString i17Group2();
}

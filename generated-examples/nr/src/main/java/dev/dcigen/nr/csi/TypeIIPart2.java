package dev.dcigen.nr.csi;

import dev.dcigen.annotations.Define;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.FieldTable;
import dev.dcigen.annotations.Group;
import dev.dcigen.annotations.Repeat;
import dev.dcigen.annotations.Require;

/**
 * CSI part 2 of a Type II or Type II port selection report: wideband, even and then odd subbands
 * (TS 38.212, Tables 6.3.2.1.2-4 and -5).
 */
@FieldTable(
    name = "CSI part 2",
    clause = "Tables 6.3.2.1.2-4/5",
    config = CsiConfig.class,
    input = TypeIIPart1.class)
@Require(that = "typeII", otherwise = "this table is for Type II; CsiReport.of picks the right one")
@Define(name = "rank", value = "rankOf(input.ri)")
@Define(name = "m1", value = "input.nonZeroAmplitudes1 + 1")
@Define(name = "m2", value = "input.nonZeroAmplitudes2 + 1")
public interface TypeIIPart2 {
  /** Layer Indicator: the strongest layer, counted from 0. */
  @Field(width = "liBits(rank)", when = "keepsLevel(0)", see = "Table 6.3.1.1.2-5")
  int li();

  /** i1,1: the rotation q1, q2, or the first selected port. */
  @Field(width = "ceilLog2(beamOffsets)", when = "keepsLevel(0)", see = "Tables 6.3.2.1.2-1/2")
  int i11();

  /** i1,2: the combinatorial index of the beams. */
  @Field(width = "ceilLog2(beamChoices)", when = "keepsLevel(0)", see = "Table 6.3.2.1.2-1")
  int i12();

  /** i1,3,1: the first layer's strongest coefficient. */
  @Field(width = "ceilLog2(2 * beams)", when = "keepsLevel(0)", see = "Tables 6.3.2.1.2-1/2")
  int i131();

  /** i1,4,1: the wideband amplitudes of its other coefficients. */
  @Repeat(count = "2 * beams - 1")
  @Field(bits = 3, when = "keepsLevel(0)", see = "TS 38.214, Table 5.2.2.2.3-2")
  int i141(int k);

  /** i1,3,2: the second layer's strongest coefficient. */
  @Field(
      width = "ceilLog2(2 * beams)",
      when = "keepsLevel(0) && rank == 2",
      see = "Tables 6.3.2.1.2-1/2")
  int i132();

  /** i1,4,2: the wideband amplitudes of its other coefficients. */
  @Repeat(count = "2 * beams - 1")
  @Field(bits = 3, when = "keepsLevel(0) && rank == 2", see = "TS 38.214, Table 5.2.2.2.3-2")
  int i142(int k);

  /** The information fields X2 of a wideband PMI. */
  @Group(when = "keepsLevel(0) && widebandX2", see = "Tables 6.3.2.1.2-1/2")
  TypeIIPhases wideband();

  /** The information fields X2 of each subband. */
  @Repeat(count = "pmiSubbands", passes = 2)
  @Group(when = "keepsSubband(s)", see = "Tables 6.3.2.1.2-1/2")
  TypeIIPhases subband(int s);
}

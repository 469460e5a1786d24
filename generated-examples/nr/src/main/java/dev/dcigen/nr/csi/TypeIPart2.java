package dev.dcigen.nr.csi;

import dev.dcigen.annotations.Define;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.FieldTable;
import dev.dcigen.annotations.Group;
import dev.dcigen.annotations.Repeat;

/**
 * CSI part 2 of a Type I report, or of one without a PMI: wideband, even and then odd subbands (TS
 * 38.212, Tables 6.3.1.1.2-10 and -11, and 6.3.2.1.2-4 and -5).
 */
@FieldTable(
    name = "CSI part 2",
    clause = "Tables 6.3.1.1.2-10/11 and 6.3.2.1.2-4/5",
    config = CsiConfig.class,
    input = TypeIPart1.class)
@Define(name = "rank", value = "rankOf(input.ri)")
@Define(name = "sendsX1", value = "keepsLevel(0) && reportsX1")
@Define(name = "sendsX2", value = "keepsLevel(0) && widebandX2")
public interface TypeIPart2 {
  /** Wideband CQI for the second TB. */
  @Field(bits = 4, when = "keepsLevel(0) && reportsCqi && rank > 4", see = "Table 6.3.1.1.2-3")
  int widebandCqi2();

  /** Layer Indicator: the strongest layer of the codeword with the higher CQI, counted from 0. */
  @Field(width = "liBits(rank)", when = "keepsLevel(0)", see = "Tables 6.3.1.1.2-3/4")
  int li();

  /** i1,1: the beam in the first dimension. */
  @Field(width = "ceilLog2(i11Values(rank))", when = "sendsX1", see = "Tables 6.3.1.1.2-1/2")
  int i11();

  /** i1,2: the beam in the second dimension. */
  @Field(width = "ceilLog2(i12Values(rank))", when = "sendsX1", see = "Tables 6.3.1.1.2-1/2")
  int i12();

  /** i1,3: the offset of the further layers' beam. */
  @Field(width = "i13Bits(rank)", when = "sendsX1", see = "Tables 6.3.1.1.2-1/2")
  int i13();

  /** i1,4,1 to i1,4,3: the phases between panels. */
  @Repeat(count = "i14Fields")
  @Field(bits = 2, when = "sendsX1", see = "Table 6.3.1.1.2-2")
  int i14(int q);

  /** Wideband i2, or the codebook index for 2 antenna ports. */
  @Field(width = "i2Bits(rank)", when = "sendsX2 && !splitsI2", see = "Tables 6.3.1.1.2-1/2")
  int i2();

  /** The fields that take the place of i2 in multi-panel mode 2. */
  @Group(when = "sendsX2 && splitsI2", see = "Table 6.3.1.1.2-2")
  PanelPhases wideband();

  /** Subband differential CQI for the second TB. */
  @Repeat(count = "rank > 4 ? cqiSubbands : 0", passes = 2)
  @Field(width = "cqiBitsPerSubband", when = "keepsSubband(s)", see = "TS 38.214, Table 5.2.2.1-1")
  int subbandCqi2(int s);

  /** Subband i2, or the codebook index for 2 antenna ports. */
  @Repeat(count = "splitsI2 ? 0 : pmiSubbands", passes = 2)
  @Field(width = "i2Bits(rank)", when = "keepsSubband(s)", see = "Tables 6.3.1.1.2-1/2")
  int subbandI2(int s);

  /** The fields that take the place of a subband's i2 in multi-panel mode 2. */
  @Repeat(count = "splitsI2 ? pmiSubbands : 0", passes = 2)
  @Group(when = "keepsSubband(s)", see = "Table 6.3.1.1.2-2")
  PanelPhases subband(int s);
}

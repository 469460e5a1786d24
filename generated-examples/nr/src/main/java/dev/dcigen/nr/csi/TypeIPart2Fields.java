package dev.dcigen.nr.csi;

import dev.dcigen.annotations.Define;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Fragment;
import dev.dcigen.annotations.Group;
import dev.dcigen.annotations.Repeat;

/**
 * What part 2 has for one Type I precoder: wideband, even and then odd subbands (TS 38.212, Tables
 * 6.3.1.1.2-10 and -11). The table or group that uses it defines {@code rank}, and may define
 * {@code resourceGroup} and {@code reported} again.
 */
@Fragment
@Define(name = "resourceGroup", value = "1")
@Define(name = "reported", value = "true")
@Define(name = "sendsWideband", value = "reported && keepsWideband")
@Define(name = "sendsX1", value = "sendsWideband && reportsX1")
@Define(name = "sendsX2", value = "sendsWideband && widebandX2")
public interface TypeIPart2Fields {
  /** Wideband CQI for the second TB. */
  @Field(bits = 4, when = "sendsWideband && reportsCqi && rank > 4", see = "Table 6.3.1.1.2-3")
  int widebandCqi2();

  /** Layer Indicator: the strongest layer of the codeword with the higher CQI, counted from 0. */
  @Field(width = "liBits(rank)", when = "sendsWideband", see = "Tables 6.3.1.1.2-3/4")
  int li();

  /** i1,1: the beam in the first dimension. */
  @Field(
      width = "ceilLog2(i11ValuesIn(resourceGroup, rank))",
      when = "sendsX1",
      see = "Tables 6.3.1.1.2-1/2")
  int i11();

  /** i1,2: the beam in the second dimension. */
  @Field(
      width = "ceilLog2(i12ValuesIn(resourceGroup, rank))",
      when = "sendsX1",
      see = "Tables 6.3.1.1.2-1/2")
  int i12();

  /** i1,3: the offset of the further layers' beam. */
  @Field(width = "i13BitsIn(resourceGroup, rank)", when = "sendsX1", see = "Tables 6.3.1.1.2-1/2")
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
  @Repeat(count = "reported && rank > 4 ? cqiSubbands : 0", passes = 2)
  @Field(width = "cqiBitsPerSubband", when = "keepsSubband(s)", see = "TS 38.214, Table 5.2.2.1-1")
  int subbandCqi2(int s);

  /** Subband i2, or the codebook index for 2 antenna ports. */
  @Repeat(count = "reported && !splitsI2 ? pmiSubbands : 0", passes = 2)
  @Field(width = "i2Bits(rank)", when = "keepsSubband(s)", see = "Tables 6.3.1.1.2-1/2")
  int subbandI2(int s);

  /** The fields that take the place of a subband's i2 in multi-panel mode 2. */
  @Repeat(count = "reported && splitsI2 ? pmiSubbands : 0", passes = 2)
  @Group(when = "keepsSubband(s)", see = "Table 6.3.1.1.2-2")
  PanelPhases subband(int s);
}

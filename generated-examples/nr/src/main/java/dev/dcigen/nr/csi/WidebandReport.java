package dev.dcigen.nr.csi;

import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.FieldTable;
import dev.dcigen.annotations.Group;
import dev.dcigen.annotations.Padding;
import dev.dcigen.annotations.Repeat;
import dev.dcigen.annotations.Require;
import dev.dcigen.runtime.BitString;

/**
 * A Type I report for PUCCH with wideband PMI and CQI (TS 38.212, Table 6.3.1.1.2-7). It has one
 * part, and one size for all ranks.
 */
@FieldTable(name = "CSI report", clause = "Table 6.3.1.1.2-7", config = CsiConfig.class)
@Require(
    that = "widebandOnPucch",
    otherwise = "this table is for wideband Type I on PUCCH; CsiReport.of picks the right one")
public interface WidebandReport extends RankFields {
  /** Layer Indicator: the strongest layer of the codeword with the higher CQI, counted from 0. */
  @Field(width = "liBits(rank)", see = "Tables 6.3.1.1.2-3/4")
  int li();

  /** Zero padding bits, up to the size of the longest allowed rank. */
  @Padding
  BitString padding();

  /** i1,1: the beam in the first dimension. */
  @Field(width = "ceilLog2(i11Values(rank))", when = "reportsX1", see = "Tables 6.3.1.1.2-1/2")
  int i11();

  /** i1,2: the beam in the second dimension. */
  @Field(width = "ceilLog2(i12Values(rank))", when = "reportsX1", see = "Tables 6.3.1.1.2-1/2")
  int i12();

  /** i1,3: the offset of the further layers' beam. */
  @Field(width = "i13Bits(rank)", when = "reportsX1", see = "Tables 6.3.1.1.2-1/2")
  int i13();

  /** i1,4,1 to i1,4,3: the phases between panels. */
  @Repeat(count = "i14Fields")
  @Field(bits = 2, see = "Table 6.3.1.1.2-2")
  int i14(int q);

  /** i2, or the codebook index for 2 antenna ports. */
  @Field(width = "i2Bits(rank)", when = "reportsX2 && !splitsI2", see = "Tables 6.3.1.1.2-1/2")
  int i2();

  /** The fields that take the place of i2 in multi-panel mode 2. */
  @Group(when = "reportsX2 && splitsI2", see = "Table 6.3.1.1.2-2")
  PanelPhases wideband();

  /** Wideband CQI for the first TB. */
  @Field(bits = 4, when = "reportsCqi", see = "Tables 6.3.1.1.2-3/4")
  int widebandCqi();

  /** Wideband CQI for the second TB. */
  @Field(bits = 4, when = "reportsCqi && rank > 4", see = "Table 6.3.1.1.2-3")
  int widebandCqi2();
}

package dev.dcigen.nr.csi.enhanced;

import dev.dcigen.annotations.After;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.FieldTable;
import dev.dcigen.annotations.Repeat;
import dev.dcigen.annotations.Require;
import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.nr.csi.EnhancedTypeIIPart1;

/** CSI part 2 of a typeII-Doppler-r18 report: groups 0, 1 and 2 (TS 38.212, Table 6.3.2.1.2-5F). */
@FieldTable(
    name = "CSI part 2",
    clause = "Table 6.3.2.1.2-5F",
    config = CsiConfig.class,
    input = EnhancedTypeIIPart1.class)
@Require(
    that = "doppler && !portSelection",
    otherwise = "this table is for typeII-Doppler-r18; CsiReport.of picks the right one")
public interface DopplerPart2 extends BeamRows, BasisRows {
  /** i1,8,l: each layer's strongest coefficient. */
  @Override
  @Repeat(count = "rank")
  @Field(
      width = "ceilLog2(rank == 1 ? knz : 2 * combinedBeams * dopplerVectors)",
      when = "keepsLevel(0)",
      see = "Table 6.3.2.1.2-1C")
  int i18(int layer);

  /** The second time-domain wideband CQI. */
  @After("i18")
  @Field(bits = 4, when = "keepsLevel(0) && reportsSecondCqi", see = "Table 6.3.2.1.2-8B")
  int secondWidebandCqi();

  /** i1,10,l: the offset of each layer's second Doppler-domain vector, less 1. */
  @After("i16")
  @Repeat(count = "rank")
  @Field(
      width = "ceilLog2(vectorLengthDd - 1)",
      when = "keepsLevel(1) && vectorLengthDd > 2",
      see = "Table 6.3.2.1.2-1C")
  int i110(int layer);

  /**
   * The second time-domain subband differential CQI: even subbands end group 1, and odd ones group
   * 2.
   */
  @After("i17Group1")
  @Repeat(count = "reportsSecondCqi ? cqiSubbands : 0", passes = 2, restAfter = "i17Group2")
  @Field(bits = 2, when = "keepsSubband(s)", see = "Table 6.3.2.1.2-8B")
  int secondSubbandCqi(int s);
}

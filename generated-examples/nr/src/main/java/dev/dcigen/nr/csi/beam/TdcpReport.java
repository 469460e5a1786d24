package dev.dcigen.nr.csi.beam;

import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.FieldTable;
import dev.dcigen.annotations.Repeat;
import dev.dcigen.annotations.Require;
import dev.dcigen.nr.csi.CsiConfig;

/**
 * A report of time-domain channel properties (TS 38.212, Table 6.3.2.1.2-3C). It has one part, on
 * PUSCH.
 */
@FieldTable(name = "CSI report", clause = "Table 6.3.2.1.2-3C", config = CsiConfig.class)
@Require(that = "tdcp", otherwise = "this table is for tdcp; CsiReport.of picks the right one")
public interface TdcpReport {
  /** Amplitude value, from the first configured delay to the last. */
  @Repeat(count = "delays")
  @Field(bits = 4, see = "Table 6.3.2.1.2-10")
  int amplitudes(int delay);

  /** Phase value, in the same order. */
  @Repeat(count = "delays")
  @Field(bits = 4, when = "reportsPhases", see = "Table 6.3.2.1.2-10")
  int phases(int delay);
}

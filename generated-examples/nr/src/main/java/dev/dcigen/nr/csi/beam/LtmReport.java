package dev.dcigen.nr.csi.beam;

import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.FieldTable;
import dev.dcigen.annotations.Repeat;
import dev.dcigen.annotations.Require;
import dev.dcigen.nr.csi.CsiConfig;

/**
 * A report of L1-RSRP for L1/L2-triggered mobility (TS 38.212, Table 6.3.1.1.2-8C). It has one part
 * on either channel.
 */
@FieldTable(name = "CSI report", clause = "Table 6.3.1.1.2-8C", config = CsiConfig.class)
@Require(that = "ltm", otherwise = "this table is for LTM; CsiReport.of picks the right one")
public interface LtmReport {
  /** SSBRI #1 to #L×M, the strongest first: places in ltm-CSI-SSB-ResourceList. */
  @Repeat(count = "reportedCells * reportedResources")
  @Field(width = "criBits", see = "Table 6.3.1.1.2-6")
  int resourceIndicators(int k);

  /** RSRP #1. */
  @Field(bits = 7, see = "Table 6.3.1.1.2-6")
  int rsrp();

  /** Differential RSRP #2 to #L×M. */
  @Repeat(count = "reportedCells * reportedResources - 1")
  @Field(bits = 4, see = "Table 6.3.1.1.2-6")
  int differentialRsrp(int k);
}

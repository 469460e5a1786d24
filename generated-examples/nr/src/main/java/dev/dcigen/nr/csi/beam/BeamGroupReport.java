package dev.dcigen.nr.csi.beam;

import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.FieldTable;
import dev.dcigen.annotations.Repeat;
import dev.dcigen.annotations.Require;
import dev.dcigen.nr.csi.CsiConfig;

/**
 * A group-based report of L1-RSRP (TS 38.212, Table 6.3.1.1.2-8B). Each group has one resource of
 * each of two sets. It has one part on either channel.
 */
@FieldTable(name = "CSI report", clause = "Table 6.3.1.1.2-8B", config = CsiConfig.class)
@Require(
    that = "groupBased",
    otherwise = "this table is for groups of beams; CsiReport.of picks the right one")
public interface BeamGroupReport {
  /**
   * Resource set indicator: the set that has the strongest resource, and the first of each group.
   */
  @Field(bits = 1, see = "TS 38.214, 5.2.1.4.3")
  int resourceSetIndicator();

  /** CRI or SSBRI #1 and #2 of each resource group. Each has the width of its own set. */
  @Repeat(count = "2 * reportedGroups")
  @Field(width = "indicatorBits((resourceSetIndicator + k) % 2)", see = "Table 6.3.1.1.2-6")
  int resourceIndicators(int k);

  /** RSRP of CRI or SSBRI #1 of the first resource group. */
  @Field(bits = 7, see = "Table 6.3.1.1.2-6")
  int rsrp();

  /** Differential RSRP of resource k + 1. */
  @Repeat(count = "2 * reportedGroups - 1")
  @Field(bits = 4, see = "Table 6.3.1.1.2-6")
  int differentialRsrp(int k);
}

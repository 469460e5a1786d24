package dev.dcigen.nr.csi;

import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.FieldTable;
import dev.dcigen.annotations.Repeat;
import dev.dcigen.annotations.Require;

/**
 * A report of L1-RSRP or L1-SINR (TS 38.212, Tables 6.3.1.1.2-8 and -8A). It has one part on either
 * channel.
 */
@FieldTable(name = "CSI report", clause = "Tables 6.3.1.1.2-8/8A", config = CsiConfig.class)
@Require(
    that = "reportsBeams && !groupBased && !ltm",
    otherwise = "this table is for RSRP and SINR; CsiReport.of picks the right one")
public interface BeamReport {
  /** CRI or SSBRI of each reported resource, the strongest first. */
  @Repeat(count = "reportedResources")
  @Field(width = "criBits", see = "Tables 6.3.1.1.2-6/6A")
  int resourceIndicators(int k);

  /** RSRP of the first resource. */
  @Field(bits = 7, when = "reportsRsrp", see = "TS 38.214, 5.2.1.4.3")
  int rsrp();

  /** Differential RSRP of resource k + 1. */
  @Repeat(count = "reportedResources - 1")
  @Field(bits = 4, when = "reportsRsrp", see = "TS 38.214, 5.2.1.4.3")
  int differentialRsrp(int k);

  /** SINR of the first resource. */
  @Field(bits = 7, when = "reportsSinr", see = "TS 38.214, 5.2.1.4.4")
  int sinr();

  /** Differential SINR of resource k + 1. */
  @Repeat(count = "reportedResources - 1")
  @Field(bits = 4, when = "reportsSinr", see = "TS 38.214, 5.2.1.4.4")
  int differentialSinr(int k);

  /** CapabilityIndex of each reported resource. */
  @Repeat(count = "reportedResources")
  @Field(bits = 2, when = "reportsCapability", see = "Tables 6.3.1.1.2-6/6A")
  int capabilityIndex(int k);
}

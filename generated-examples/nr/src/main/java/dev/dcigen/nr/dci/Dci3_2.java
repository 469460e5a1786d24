package dev.dcigen.nr.dci;

import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Define;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Require;
import dev.dcigen.annotations.ReservedWhen;
import dev.dcigen.nr.config.CellConfig;

/**
 * Format 3_2: schedules SL PRS in a dedicated pool (7.3.1.4.3). The pool with the most bits gives
 * the size.
 */
@DciFormat(
    name = "3_2",
    rnti = {"SL-PRS", "SL-PRS-CS"},
    clause = "7.3.1.4.3",
    config = CellConfig.class,
    monitoredWhen = "has(format3_2)")
@Define(name = "pool", value = "format3_2.pools[resourcePoolIndex]")
@Require(
    that = "size(format3_2.pools) > 0",
    otherwise = "format3_2.pools is empty; list at least one")
@Require(
    that = "pdcch.rnti != SL_PRS_CS || format3_2.slPrsCsRnti",
    otherwise = "the UE does not monitor SL-PRS-CS-RNTI; set format3_2.slPrsCsRnti")
public interface Dci3_2 {
  /** Resource pool index. */
  @Require(
      that = "resourcePoolIndex < size(format3_2.pools)",
      otherwise =
          "resourcePoolIndex is {resourcePoolIndex}, but must be 0 to {size(format3_2.pools) - 1}")
  @Field(width = "ceilLog2(size(format3_2.pools))")
  int resourcePoolIndex();

  /** Time gap. */
  @Field(bits = 3, see = "TS 38.214, 8.2.4.1.1")
  int timeGap();

  /** First SL PRS indicator: the resource ID of the first transmission. */
  @Field(width = "ceilLog2(pool.prsResources)")
  int firstPrsIndicator();

  /** Time resource assignment, as in SCI 1-B. */
  @Field(width = "pool.timeAssignmentBits", see = "TS 38.214, 8.2.4.2A")
  int timeResourceAssignment();

  /** Resource ID indication, as in SCI 1-B. */
  @Field(width = "pool.resourceIdBits", see = "8.3.1.2")
  int resourceIdIndication();

  /** Configuration index; reserved with SL-PRS-RNTI. */
  @Field(bits = 3, when = "format3_2.slPrsCsRnti", see = "TS 38.214, 8.2.4.1")
  @ReservedWhen("pdcch.rnti == SL_PRS")
  int configurationIndex();

  /** Activation/release indication: 0 releases, 1 activates; reserved with SL-PRS-RNTI. */
  @Field(bits = 1, when = "format3_2.slPrsCsRnti")
  @ReservedWhen("pdcch.rnti == SL_PRS")
  int activationRelease();
}

package dev.dcigen.nr.dci;

import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Define;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Require;
import dev.dcigen.annotations.ReservedWhen;
import dev.dcigen.nr.config.CellConfig;

/**
 * Format 3_0: schedules the NR sidelink (7.3.1.4.1). The pool with the most bits gives the size.
 */
@DciFormat(
    name = "3_0",
    rnti = {"SL", "SL-CS"},
    clause = "7.3.1.4.1",
    config = CellConfig.class,
    monitoredWhen = "has(format3_0)")
@Define(name = "pool", value = "format3_0.pools[resourcePoolIndex]")
@Require(
    that = "size(format3_0.pools) > 0",
    otherwise = "format3_0.pools is empty; list at least one")
@Require(
    that = "pdcch.rnti != SL_CS || format3_0.slCsRnti",
    otherwise = "the UE does not monitor SL-CS-RNTI; set format3_0.slCsRnti")
public interface Dci3_0 {
  /** Resource pool index. */
  @Require(
      that = "resourcePoolIndex < size(format3_0.pools)",
      otherwise =
          "resourcePoolIndex is {resourcePoolIndex}, but must be 0 to {size(format3_0.pools) - 1}")
  @Field(width = "ceilLog2(size(format3_0.pools))")
  int resourcePoolIndex();

  /** Time gap. */
  @Field(bits = 3, see = "TS 38.214, 8.1.2.1")
  int timeGap();

  /** HARQ process number. */
  @Field(bits = 4)
  int harqProcess();

  /** New data indicator. */
  @Field(bits = 1)
  int ndi();

  /** Lowest index of the subchannel allocation to the initial transmission. */
  @Field(width = "ceilLog2(pool.subchannels)", see = "TS 38.214, 8.1.2.2")
  int lowestSubchannel();

  /** Lowest index of the RB set allocation to the initial transmission. */
  @Field(width = "ceilLog2(pool.rbSets)", when = "sidelink.interlaced", see = "TS 38.214, 8.1.2.2")
  default int lowestRbSet() {
    return 0;
  }

  /** Frequency resource assignment, as in SCI 1-A. */
  @Field(
      width =
          "(sidelink.interlaced ? pool.rbSetFrivBits(pool.maxReservations) : 0)"
              + " + pool.frequencyAssignmentBits",
      see = "TS 38.214, 8.1.5")
  int frequencyResourceAssignment();

  /** Time resource assignment, as in SCI 1-A. */
  @Field(width = "pool.timeAssignmentBits", see = "TS 38.214, 8.1.5")
  int timeResourceAssignment();

  /** PSFCH-to-HARQ feedback timing indicator. */
  @Field(width = "ceilLog2(format3_0.psfchToPucchEntries)", see = "TS 38.213, 16.5")
  int psfchFeedbackTiming();

  /** PUCCH resource indicator. */
  @Field(bits = 3, see = "TS 38.213, 16.5")
  int pucchResource();

  /** Configuration index; reserved with SL-RNTI. */
  @Field(bits = 3, when = "format3_0.slCsRnti", see = "TS 38.214, 8.1.2")
  @ReservedWhen("pdcch.rnti == SL")
  int configurationIndex();

  /** Counter sidelink assignment index. */
  @Field(bits = 2, see = "TS 38.213, 16.5.1 and 16.5.2")
  int sidelinkAssignmentIndex();
}

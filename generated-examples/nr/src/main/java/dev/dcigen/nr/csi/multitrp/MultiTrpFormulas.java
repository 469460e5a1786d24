package dev.dcigen.nr.csi.multitrp;

import dev.dcigen.annotations.Formula;
import dev.dcigen.annotations.Fragment;
import dev.dcigen.nr.csi.TypeIFormulas;

/** The quantities of a multi-TRP report (TS 38.212, Tables 6.3.1.1.2-3A and -3B). */
@Fragment
public interface MultiTrpFormulas extends TypeIFormulas {
  /** K1 or K2: the number of resources in group 1 or 2. */
  @Formula("group == 1 ? group1Resources : resources - group1Resources")
  default int resourcesIn(int group) {
    return 0;
  }

  /** The most ports of each resource in a set or group of this size (TS 38.214, 5.2.1.4.2). */
  @Formula("count == 1 ? 32 : count == 2 ? 16 : 8")
  default int mostPorts(int count) {
    return 0;
  }

  /** Whether all pairs have the same resource of a group, as they must where it has only one. */
  @Formula(
      "size(pairedResources) == 4 ? pairedResources[group - 1] == pairedResources[group + 1]"
          + " : resourcesIn(group) == 1 || has(sharedPairResource) && (sharedPairResource == GROUP1) == (group == 1)")
  default boolean pairsShare(int group) {
    return false;
  }

  /** Whether the mode has reports on one resource. */
  @Formula("csiReportMode == 2 || singleTrpReports > 0")
  default boolean reportsSingleTrp() {
    return false;
  }

  /** M1 or M2: the number of a group's resources that have a CRI of their own. */
  @Formula(
      "!reportsSingleTrp ? 0 : resourcesIn(group) - (sharedCmr ? 0 : pairsShare(group) ? 1 : resourcePairs)")
  default int singleResourcesIn(int group) {
    return 0;
  }

  /** M, which is M1 + M2. */
  @Formula("singleResourcesIn(1) + singleResourcesIn(2)")
  default int singleResources() {
    return 0;
  }

  /** The CRI of the first pair. In mode 2 the single resources come before it. */
  @Formula("csiReportMode == 2 ? singleResources : 0")
  default int firstPairCri() {
    return 0;
  }

  /** The number of resources that the CRI of single-TRP report 1 or 2 of mode 1 chooses from. */
  @Formula("singleTrpReports == 2 ? singleResourcesIn(report) : singleResources")
  default int choicesOfSingle(int report) {
    return 0;
  }

  /** The resource group of single-TRP report 1 or 2 with this CRI. That of mode 2 counts as 1. */
  @Formula(
      "csiReportMode == 1 && singleTrpReports == 2 ? report : cri < singleResourcesIn(1) ? 1 : 2")
  default int groupOfSingle(int report, int cri) {
    return 0;
  }

  /** The number of allowed rank combinations. One port need not list its only one. */
  @Formula("ports == 1 ? 1 : size(allowedRankCombinations)")
  default int rankCombinations() {
    return 0;
  }

  /** The rank of a pair's resource of group 1 or 2, for a Rank Combination Indicator. */
  @Formula(
      "ports > 1 && (allowedRankCombinations[indicator] == TWO_TWO || (group == 1"
          + " ? allowedRankCombinations[indicator] == TWO_ONE"
          + " : allowedRankCombinations[indicator] == ONE_TWO)) ? 2 : 1")
  default int rankInPair(int group, int indicator) {
    return 0;
  }

  /** Whether the report is of one part (Table 6.3.1.1.2-7A). */
  @Formula("multiTrp && channel == PUCCH && !subbandPmi && !subbandCqi")
  default boolean widebandPairOnPucch() {
    return false;
  }

  /** Whether the two resource groups have different antenna arrays. */
  @Formula("reportsX1 && has(group2N1) && group2N1 != n1")
  default boolean arraysDiffer() {
    return false;
  }

  /** Whether an entry of allowedRankCombinations, if there is one, follows the one before it. */
  @Formula(
      "entry >= rankCombinations || 2 * rankInPair(1, entry - 1) + rankInPair(2, entry - 1)"
          + " < 2 * rankInPair(1, entry) + rankInPair(2, entry)")
  default boolean combinationRises(int entry) {
    return false;
  }

  /** Whether an entry of pairedResources, if there is one, lies in its group. */
  @Formula(
      "entry >= size(pairedResources) || pairedResources[entry] < resources"
          + " && (pairedResources[entry] < group1Resources) == (entry % 2 == 0)")
  default boolean pairedInGroup(int entry) {
    return false;
  }
}

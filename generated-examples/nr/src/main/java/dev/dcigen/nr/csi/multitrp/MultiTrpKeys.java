package dev.dcigen.nr.csi.multitrp;

import dev.dcigen.annotations.Fragment;
import dev.dcigen.annotations.Key;
import java.util.List;

/** The keys of multi-TRP reports and of sub-reports (TS 38.214, 5.2.1.4.2). */
@Fragment
public interface MultiTrpKeys {
  /** The mode of a multi-TRP report. A report with this key is one. */
  @Key(min = 1, max = 2, rrc = "csi-ReportMode-r17")
  default int csiReportMode() {
    return 0;
  }

  /** The number of single-TRP reports beside that of the pair in mode 1, X. */
  @Key(max = 2, rrc = "numberOfSingleTRP-CSI-Mode1-r17")
  default int singleTrpReports() {
    return 0;
  }

  /** The number of resources in the first resource group, K1. */
  @Key(min = 1, max = 7, rrc = "nrofResourcesGroup1-r17")
  default int group1Resources() {
    return 0;
  }

  /** The number of resource pairs, N. */
  @Key(min = 1, max = 2, rrc = "pair1OfNZP-CSI-RS-r17, pair2OfNZP-CSI-RS-r17")
  default int resourcePairs() {
    return 0;
  }

  /** The group of which both pairs have the same resource. Missing where they share none. */
  @Key(rrc = "pair1OfNZP-CSI-RS-r17, pair2OfNZP-CSI-RS-r17")
  default ResourceGroup sharedPairResource() {
    return ResourceGroup.GROUP1;
  }

  /**
   * The places in the set, from 0, of the first pair's two resources and then of the second's. Only
   * meanings read it, to say which resources a CRI names.
   */
  @Key(max = 7, maxSize = 4, rrc = "pair1OfNZP-CSI-RS-r17, pair2OfNZP-CSI-RS-r17")
  default List<Integer> pairedResources() {
    return List.of();
  }

  /** N1 of the second resource group, where its array is not that of n1 and n2. */
  @Key(min = 1, max = 16, rrc = "typeI-SinglePanel-Group2-r17")
  default int group2N1() {
    return 0;
  }

  /** N2 of the second resource group, given together with group2N1. */
  @Key(min = 1, max = 4, rrc = "typeI-SinglePanel-Group2-r17")
  default int group2N2() {
    return 0;
  }

  /** Whether the resources of the pairs are also measured on their own. */
  @Key(rrc = "sharedCMR-r17")
  default boolean sharedCmr() {
    return false;
  }

  /** The ranks that a pair may report, in the order of the constants. */
  @Key(maxSize = 4, rrc = "typeI-SinglePanel-ri-RestrictionSDM")
  default List<RankCombination> allowedRankCombinations() {
    return List.of();
  }

  /** The sub-configurations that are reported, by increasing reportSubConfigId. */
  @Key(maxSize = 8, rrc = "csi-ReportSubConfigToAddModList-r18")
  default List<SubReportConfig> subReports() {
    return List.of();
  }

  /**
   * How many sub-reports, counted from the last, lack one more level of subbands than omittedLevels
   * says (5.2.3).
   */
  @Key(max = 7, orElse = "0")
  default int omittedSubReports() {
    return 0;
  }
}

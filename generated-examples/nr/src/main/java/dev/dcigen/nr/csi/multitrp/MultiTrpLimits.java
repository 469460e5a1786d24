package dev.dcigen.nr.csi.multitrp;

import dev.dcigen.annotations.Fragment;
import dev.dcigen.annotations.Require;

/** What a configuration with resource pairs or sub-reports must meet (TS 38.214, 5.2.1.4). */
@Fragment
@Require(
    that = "multiTrp || !has(resourcePairs) && size(allowedRankCombinations) == 0",
    otherwise =
        "csiReportMode is missing, but a report with resource pairs needs it (TS 38.214, 5.2.1.4.2)")
@Require(
    that = "!multiTrp || !subdivided",
    otherwise =
        "subReports is given with csiReportMode, but a sub-report has no table for resource pairs (TS 38.212, 6.3.1.1.2)")
@Require(
    that = "!subdivided || !reportsBeams && !tdcp",
    otherwise =
        "reportQuantity is {reportQuantity}, but must have a rank where there are subReports (TS 38.214, 5.2.1.4.2)")
@Require(
    that = "!multiTrp || reportQuantity == CRI_RI_PMI_CQI || reportQuantity == CRI_RI_LI_PMI_CQI",
    otherwise =
        "reportQuantity is {reportQuantity}, but must be cri-RI-PMI-CQI or cri-RI-LI-PMI-CQI with csiReportMode (TS 38.214, 5.2.1.4.2)")
@Require(
    that = "!multiTrp || !has(codebookType) || codebookType == TYPE_I_SINGLE_PANEL",
    otherwise =
        "codebookType is {codebookType}, but must be typeI-SinglePanel with csiReportMode (TS 38.214, 5.2.1.4.2)")
@Require(
    that = "!multiTrp || !repetition",
    otherwise =
        "repetition is true, but only a set for L1-RSRP or L1-SINR can have it, and not one with csiReportMode (TS 38.331, NZP-CSI-RS-ResourceSet)")
@Require(
    that = "!multiTrp || has(resources)",
    otherwise =
        "resources is missing, but must be 2 to 8 with csiReportMode (TS 38.214, 5.2.1.4.1)")
@Require(
    that = "!multiTrp || resources >= 2 && resources <= 8",
    otherwise =
        "resources is {resources}, but must be 2 to 8 with csiReportMode (TS 38.214, 5.2.1.4.1)")
@Require(
    that = "!multiTrp || resourcesIn(2) > 0",
    otherwise =
        "group1Resources is {group1Resources}, but must be less than resources, which is {resources} (TS 38.214, 5.2.1.4.1)")
@Require(
    that = "!multiTrp || ports <= mostPorts(max(resourcesIn(1), resourcesIn(2)))",
    otherwise =
        "ports is {ports}, but must be at most 16 where a resource group has 2 resources, and 8 where it has more (TS 38.214, 5.2.1.4.2)")
@Require(
    that = "!multiTrp || csiReportMode == 1 || !has(singleTrpReports) || singleTrpReports == 0",
    otherwise =
        "singleTrpReports is {singleTrpReports}, but only csiReportMode 1 has such reports (TS 38.331, CSI-ReportConfig)")
@Require(
    that = "!multiTrp || !reportsSingleTrp || subbandPmi || subbandCqi",
    otherwise =
        "subbandPmi and subbandCqi are both false, but only csiReportMode 1 with singleTrpReports 0 can be wideband (TS 38.214, 5.2.1.4)")
@Require(
    that = "!multiTrp || !has(sharedPairResource) || resourcePairs == 2",
    otherwise =
        "sharedPairResource is {sharedPairResource}, but must be missing with one resource pair")
@Require(
    that = "!multiTrp || size(pairedResources) == 0 || size(pairedResources) == 2 * resourcePairs",
    otherwise =
        "pairedResources is {pairedResources}, but must have two entries for each of the {resourcePairs} resourcePairs")
@Require(
    that =
        "!multiTrp || pairedInGroup(0) && pairedInGroup(1) && pairedInGroup(2) && pairedInGroup(3)",
    otherwise =
        "pairedResources is {pairedResources}, but each pair must have one of 0 to {group1Resources - 1} and then one of {group1Resources} to {resources - 1} (TS 38.214, 5.2.1.4.1)")
@Require(
    that =
        "!multiTrp || !has(sharedPairResource) || pairsShare(sharedPairResource == GROUP1 ? 1 : 2)",
    otherwise =
        "sharedPairResource is {sharedPairResource}, but the pairs of pairedResources {pairedResources} differ in that group")
@Require(
    that =
        "!multiTrp || csiReportMode == 2 || singleTrpReports == 0 || choicesOfSingle(1) > 0 && choicesOfSingle(2) > 0",
    otherwise =
        "singleTrpReports is {singleTrpReports}, but M1 = {singleResourcesIn(1)} and M2 = {singleResourcesIn(2)} leave a report without a resource, as sharedCmr is false (TS 38.212, Table 6.3.1.1.2-3B)")
@Require(
    that = "!multiTrp || rankCombinations > 0",
    otherwise =
        "allowedRankCombinations is missing or empty, but must list the rank combinations that may be reported")
@Require(
    that = "!multiTrp || combinationRises(1) && combinationRises(2) && combinationRises(3)",
    otherwise =
        "allowedRankCombinations must list each combination once, in the order 1-1, 1-2, 2-1, 2-2")
@Require(
    that =
        "!multiTrp || ports > 1 || size(allowedRankCombinations) == (contains(allowedRankCombinations, ONE_ONE) ? 1 : 0)",
    otherwise = "allowedRankCombinations can only have 1-1, as ports is 1")
@Require(
    that = "!multiTrp || singleResources == 0 || size(ranks) > 0",
    otherwise = "allowedRanks is missing or empty, but must list the ranks of a single-TRP report")
@Require(
    that = "has(group2N1) == has(group2N2) && (multiTrp || !has(group2N1))",
    otherwise = "group2N1 and group2N2 must be given together, and only with csiReportMode")
@Require(
    that =
        "!has(group2N1) || ports <= 2 || ports == 2 * group2N1 * group2N2 && group2N1 >= max(2, group2N2)",
    otherwise =
        "group2N1 is {group2N1} and group2N2 is {group2N2}, but they must be an array of {ports} ports (TS 38.214, Table 5.2.2.2.1-2)")
public interface MultiTrpLimits extends MultiTrpFormulas {}

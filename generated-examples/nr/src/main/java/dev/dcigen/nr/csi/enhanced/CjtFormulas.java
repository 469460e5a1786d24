package dev.dcigen.nr.csi.enhanced;

import dev.dcigen.annotations.Formula;
import dev.dcigen.annotations.Fragment;
import dev.dcigen.annotations.Require;
import java.util.List;

/**
 * The parameters and restrictions of coherent joint transmission (TS 38.214, 5.2.2.2.8 and
 * 5.2.2.2.9). A {@code combination} is an index into {@code beamCombinations}, and a {@code bitmap}
 * is the field {@code selectedResources}.
 */
@Fragment
@Require(
    that = "!cjt || resources <= 4",
    otherwise =
        "resources is {resources}, but must be 1 to 4 for {codebookType} (TS 38.214, 5.2.1.4.1)")
@Require(
    that = "!cjt || size(beamCombinations) > 0",
    otherwise =
        "beamCombinations is missing or empty, but must list 1, 2 or 4 rows of TS 38.214, Table 5.2.2.2.{codebookClause}-1")
@Require(
    that = "!cjt || size(beamCombinations) != 3",
    otherwise =
        "beamCombinations is {beamCombinations}, but must have 1, 2 or 4 entries (TS 38.214, 5.2.2.2.{codebookClause})")
@Require(
    that = "!cjt || max(beamCombinations) <= size(cjtRows)",
    otherwise =
        "beamCombinations has {max(beamCombinations)}, but TS 38.214, Table 5.2.2.2.{codebookClause}-1 has {size(cjtRows)} rows where resources is {resources}")
@Require(
    that =
        "!cjt || isConfigurable(0) && isConfigurable(1) && isConfigurable(2) && isConfigurable(3)",
    otherwise =
        "beamCombinations is {beamCombinations}, but not each is configurable with paramCombination {paramCombination} where resources is {resources} (TS 38.214, Table 5.2.2.2.{codebookClause}-3)")
@Require(
    that = "!cjt || portSelection || ports > 4 || max(beamCombinations) == 1",
    otherwise =
        "beamCombinations has {max(beamCombinations)}, but can only have 1 with {ports} ports (TS 38.214, 5.2.2.2.8)")
@Require(
    that = "!hasSixCjtBeams || ports == 32 && max(ranks) <= 2 && pmiSubbandsPerCqiSubband == 1",
    otherwise =
        "beamCombinations has 3, which with one resource needs 32 ports, no rank above 2 and pmiSubbandsPerCqiSubband 1 (TS 38.214, 5.2.2.2.8)")
@Require(
    that = "!selectsThreeQuarters || !contains([4, 12], ports)",
    otherwise =
        "beamCombinations is {beamCombinations}, but no resource can select 3/4 of {ports} ports (TS 38.214, 5.2.2.2.9)")
@Require(
    that =
        "!cjt || !portSelection || ports < 32 || paramCombination < 4 || max(beamCombinations) < size(cjtRows)",
    otherwise =
        "beamCombinations has {size(cjtRows)}, but not all of 32 ports can be selected with paramCombination {paramCombination} (TS 38.214, 5.2.2.2.9)")
@Require(
    that =
        "!cjt || !portSelection || ports > 4 || max(ranks) <= 2 || min(beamCombinations) == size(cjtRows)",
    otherwise =
        "allowedRanks has rank {max(ranks)}, but row {min(beamCombinations)} of beamCombinations stops at rank 2 with {ports} ports (TS 38.214, 5.2.2.2.9)")
public interface CjtFormulas extends CodebookFormulas {
  /**
   * The rows of Table 5.2.2.2.9-1 or 5.2.2.2.8-1 for this many resources, with a digit for each
   * resource: α in quarters, or L.
   */
  @Formula(
      "resources == 1 ? (portSelection ? [2, 3, 4] : [2, 4, 6])"
          + " : resources == 2 ? (portSelection ? [22, 24, 42, 33, 44] : [22, 24, 42, 44])"
          + " : resources == 3 ? (portSelection ? [222, 223, 232, 322, 224, 242, 422, 444] : [222, 224, 242, 422, 444])"
          + " : [2222, 2224, 2244, 4444]")
  default List<Integer> cjtRows() {
    return List.of();
  }

  /**
   * Whether Table 5.2.2.2.9-3 or 5.2.2.2.8-3 marks a combination, if there is one. The digits of a
   * mark are the number of resources, the row and the column.
   */
  @Formula(
      "combination >= size(beamCombinations) || contains(portSelection"
          + " ? [114, 121, 124, 131, 132, 133, 134, 135,"
          + " 211, 214, 221, 231, 242, 252, 254,"
          + " 311, 314, 321, 331, 341, 352, 354, 362, 364, 372, 374, 382, 385,"
          + " 411, 421, 432, 433, 434, 443]"
          + " : [113, 114, 123, 124, 125, 126, 134, 135,"
          + " 211, 221, 231, 242, 244, 247,"
          + " 311, 312, 321, 322, 331, 332, 341, 342, 351, 352, 353, 354, 355, 357,"
          + " 411, 421, 434, 435, 442, 444, 445],"
          + " 100 * resources + 10 * beamCombinations[combination] + paramCombination)")
  default boolean isConfigurable(int combination) {
    return false;
  }

  /** Whether some combination has L = 6. */
  @Formula("cjt && !portSelection && resources == 1 && contains(beamCombinations, 3)")
  default boolean hasSixCjtBeams() {
    return false;
  }

  /** Whether some combination has α = 3/4. */
  @Formula(
      "cjt && portSelection && (contains([1, 3], resources) && contains(beamCombinations, 2)"
          + " || resources == 3 && contains(beamCombinations, 3)"
          + " || contains([2, 3], resources) && contains(beamCombinations, 4))")
  default boolean selectsThreeQuarters() {
    return false;
  }

  /** The beams, or ports of each polarization, that a combination gives a resource: L_n. */
  @Formula(
      "resource >= resources ? 0 : (portSelection ? ports : 8)"
          + " * (cjtRows[beamCombinations[combination] - 1] / [1, 10, 100, 1000][resources - 1 - resource] % 10) / 8")
  default int beamsOf(int combination, int resource) {
    return 0;
  }

  /** Whether part 1 has the bitmap that selects resources. */
  @Formula("cjt && resources > 1 && !restrictedCmrSelection")
  default boolean selectsResources() {
    return false;
  }

  /** 1 for a resource that is selected, else 0. Without a bitmap, all are. */
  @Formula(
      "resource >= resources ? 0 : resources == 1 || restrictedCmrSelection ? 1 : bitmap >> resource & 1")
  default int selects(int bitmap, int resource) {
    return 0;
  }

  /** The number of selected resources, N0. */
  @Formula("selects(bitmap, 0) + selects(bitmap, 1) + selects(bitmap, 2) + selects(bitmap, 3)")
  default int selectedCount(int bitmap) {
    return 0;
  }

  /** The place in the set of the j-th selected resource, both from 0: σ. */
  @Formula(
      "j < selects(bitmap, 0) ? 0"
          + " : j < selects(bitmap, 0) + selects(bitmap, 1) ? 1"
          + " : j < selects(bitmap, 0) + selects(bitmap, 1) + selects(bitmap, 2) ? 2 : 3")
  default int selectedResource(int bitmap, int j) {
    return 0;
  }

  /** The sum of L_n over the selected resources; 0 for a combination past the last. */
  @Formula(
      "combination >= size(beamCombinations) ? 0"
          + " : selects(bitmap, 0) * beamsOf(combination, 0)"
          + " + selects(bitmap, 1) * beamsOf(combination, 1)"
          + " + selects(bitmap, 2) * beamsOf(combination, 2)"
          + " + selects(bitmap, 3) * beamsOf(combination, 3)")
  default int selectedBeams(int combination, int bitmap) {
    return 0;
  }
}

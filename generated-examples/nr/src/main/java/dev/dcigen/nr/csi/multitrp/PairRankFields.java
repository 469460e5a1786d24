package dev.dcigen.nr.csi.multitrp;

import dev.dcigen.annotations.Define;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Fragment;
import dev.dcigen.annotations.Require;

/** The rows that every multi-TRP report starts with (TS 38.212, Tables 6.3.1.1.2-7A, -9A, -9B). */
@Fragment
@Define(name = "cris", value = "firstPairCri + resourcePairs")
public interface PairRankFields {
  /** CRI: the resource pair. In mode 2, the M single resources come before the pairs. */
  @Field(width = "ceilLog2(cris)", see = "Tables 6.3.1.1.2-3A/3B")
  @Require(
      that = "cri < cris",
      otherwise = "cri is {cri}, but must be 0 to {cris - 1}, as part 2 depends on what it names")
  int cri();

  /** Rank Combination Indicator: an index into the allowed rank combinations. */
  @Field(
      width = "ceilLog2(rankCombinations)",
      when = "cri >= firstPairCri",
      see = "Table 6.3.1.1.2-3A")
  @Require(
      that = "rankCombination < rankCombinations",
      otherwise =
          "rankCombination is {rankCombination}, but must be 0 to {rankCombinations - 1}, an index into allowedRankCombinations")
  int rankCombination();
}

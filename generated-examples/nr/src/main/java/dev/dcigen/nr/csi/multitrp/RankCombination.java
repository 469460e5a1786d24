package dev.dcigen.nr.csi.multitrp;

import dev.dcigen.annotations.Spelling;

/** The ranks of the two resources of a pair (TS 38.214, 5.2.1.4.2). */
public enum RankCombination {
  /** One layer from each. */
  @Spelling("1-1")
  ONE_ONE,
  /** One layer from the first, and two from the second. */
  @Spelling("1-2")
  ONE_TWO,
  /** Two layers from the first, and one from the second. */
  @Spelling("2-1")
  TWO_ONE,
  /** Two layers from each. */
  @Spelling("2-2")
  TWO_TWO
}

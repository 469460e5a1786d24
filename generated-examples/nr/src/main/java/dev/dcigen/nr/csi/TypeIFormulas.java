package dev.dcigen.nr.csi;

import dev.dcigen.annotations.Formula;
import dev.dcigen.annotations.Fragment;

/** The widths of a Type I PMI (TS 38.212, Tables 6.3.1.1.2-1 and -2). */
@Fragment
public interface TypeIFormulas extends ReportFormulas {
  /** Whether there are information fields X1, which the 2-port codebook lacks. */
  @Formula("reportsPmi && ports > 2")
  boolean reportsX1();

  /** Whether i1 picks a group of beams, and i2 one of them: single-panel mode 2, ranks 1 and 2. */
  @Formula("ports > 2 && !multiPanel && rank <= 2 && codebookMode == 2")
  boolean groupsBeams(int rank);

  /** Whether X2 has three fields: multi-panel mode 2. */
  @Formula("multiPanel && codebookMode == 2")
  boolean splitsI2();

  /** The number of values of i1,1. */
  @Formula("i11ValuesIn(1, rank)")
  int i11Values(int rank);

  /** The number of values of i1,2. */
  @Formula("i12ValuesIn(1, rank)")
  int i12Values(int rank);

  /** The width of i1,3. */
  @Formula("i13BitsIn(1, rank)")
  int i13Bits(int rank);

  /** N1 in resource group 1 or 2. A report without groups has only the first. */
  @Formula("group == 2 && has(group2N1) ? group2N1 : n1")
  default int n1In(int group) {
    return 0;
  }

  /** N2 in a resource group. */
  @Formula("group == 2 && has(group2N2) ? group2N2 : n2")
  default int n2In(int group) {
    return 0;
  }

  /** The number of values of i1,1 in a resource group. */
  @Formula(
      "n1In(group) * o1 / (groupsBeams(rank) || !multiPanel && ((rank == 3 || rank == 4) && ports >= 16"
          + " || rank >= 7 && n1In(group) == 4 && n2In(group) == 1) ? 2 : 1)")
  default int i11ValuesIn(int group, int rank) {
    return 0;
  }

  /** The number of values of i1,2 in a resource group. O2 is 4 wherever N2 is above 1. */
  @Formula(
      "n2In(group) == 1 ? 1 : n2In(group) * 4"
          + " / (groupsBeams(rank) || rank >= 7 && n1In(group) > 2 && n2In(group) == 2 ? 2 : 1)")
  default int i12ValuesIn(int group, int rank) {
    return 0;
  }

  /** The width of i1,3 in a resource group. */
  @Formula("rank == 1 || rank > 4 ? 0 : n1In(group) * n2In(group) > 2 ? 2 : rank == 2 ? 1 : 0")
  default int i13BitsIn(int group, int rank) {
    return 0;
  }

  /** Whether part 2 keeps its wideband fields (TS 38.214, Table 5.2.3-1). */
  @Formula("keepsLevel(0)")
  default boolean keepsWideband() {
    return false;
  }

  /** The number of fields i1,4,q, which have 2 bits each. */
  @Formula("splitsI2 ? 2 : multiPanel ? panels - 1 : 0")
  int i14Fields();

  /** The width of i2, of i2,0 and of the 2-port codebook index. */
  @Formula("(rank == 1 ? 2 : 1) + (groupsBeams(rank) ? 2 : 0)")
  int i2Bits(int rank);
}

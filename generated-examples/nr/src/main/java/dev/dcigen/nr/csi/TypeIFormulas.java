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
  @Formula(
      "groupsBeams(rank) || !multiPanel && ((rank == 3 || rank == 4) && ports >= 16"
          + " || rank >= 7 && n1 == 4 && n2 == 1) ? n1 * o1 / 2 : n1 * o1")
  int i11Values(int rank);

  /** The number of values of i1,2. */
  @Formula("n2 > 1 && groupsBeams(rank) || rank >= 7 && n1 > 2 && n2 == 2 ? n2 * o2 / 2 : n2 * o2")
  int i12Values(int rank);

  /** The width of i1,3. */
  @Formula("rank == 1 || rank > 4 ? 0 : n1 * n2 > 2 ? 2 : rank == 2 ? 1 : 0")
  int i13Bits(int rank);

  /** The number of fields i1,4,q, which have 2 bits each. */
  @Formula("splitsI2 ? 2 : multiPanel ? panels - 1 : 0")
  int i14Fields();

  /** The width of i2, of i2,0 and of the 2-port codebook index. */
  @Formula("(rank == 1 ? 2 : 1) + (groupsBeams(rank) ? 2 : 0)")
  int i2Bits(int rank);
}

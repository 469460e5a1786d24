package dev.dcigen.nr.csi.enhanced;

import dev.dcigen.annotations.Define;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Fragment;
import dev.dcigen.annotations.Repeat;

/**
 * The rows that choose the beams or ports of each selected resource (TS 38.212, Tables 6.3.2.1.2-1B
 * and -2C). For the rows that follow, L is the sum over those resources.
 */
@Fragment
@Define(name = "n0", value = "selectedCount(input.selectedResources)")
@Define(
    name = "combinedBeams",
    value = "selectedBeams(input.beamCombination, input.selectedResources)")
public interface CjtBeamRows {
  /** i1,1,j: the rotation q1, q2 of each selected resource. Group 0 starts here. */
  @Repeat(count = "n0")
  @Field(width = "ceilLog2(beamOffsets)", when = "keepsLevel(0)", see = "Table 6.3.2.1.2-1B")
  int i11(int j);

  /** i1,2,j: the combinatorial index of the beams or ports of each. */
  @Repeat(count = "n0")
  @Field(
      width =
          "ceilLog2(choicesOf(beamsOf(input.beamCombination, selectedResource(input.selectedResources, j))))",
      when = "keepsLevel(0)",
      see = "Tables 6.3.2.1.2-1B/2C")
  int i12(int j);
}

package dev.dcigen.nr.csi.enhanced;

import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Fragment;

/** The rows that choose the beams or ports of one resource (TS 38.212, 6.3.2.1.2). */
@Fragment
public interface BeamRows {
  /** i1,1: the rotation q1, q2, or the first selected port. Group 0 starts here. */
  @Field(width = "ceilLog2(beamOffsets)", when = "keepsLevel(0)", see = "Tables 6.3.2.1.2-1A/1C/2A")
  int i11();

  /** i1,2: the combinatorial index of the beams or ports. */
  @Field(
      width = "ceilLog2(beamChoices)",
      when = "keepsLevel(0)",
      see = "Tables 6.3.2.1.2-1A/1C/2B/2D")
  int i12();
}

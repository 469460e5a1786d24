package com.example.beams;

import dev.dcigen.annotations.After;
import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Field;
import dev.dcigen.nr.dci.Dci1_1;

/** Format 1_1 with a beam index. */
@DciFormat(config = BeamConfig.class)
public interface Beam1_1 extends Dci1_1 {
  /** The beam that carries the PDSCH. */
  @After("antennaPorts")
  @Field(width = "ceilLog2(beams)")
  int beamIndex();
}

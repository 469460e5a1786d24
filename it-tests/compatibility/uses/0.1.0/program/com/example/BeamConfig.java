package com.example;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Formula;
import dev.dcigen.annotations.Key;
import dev.dcigen.nr.config.CellConfig;

@Config
public interface BeamConfig extends CellConfig {
  @Key(min = 1, max = 64, orElse = "16", rrc = "example-NrofBeams")
  int beams();

  @Formula("ceilLog2(beams)")
  int beamBits();
}

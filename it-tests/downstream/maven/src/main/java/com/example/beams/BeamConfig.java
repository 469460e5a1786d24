package com.example.beams;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Key;
import dev.dcigen.nr.config.CellConfig;

/** A cell that has beams. */
@Config
public interface BeamConfig extends CellConfig {
  /** The number of beams. */
  @Key(min = 1, max = 64, rrc = "nrofBeams")
  int beams();
}

package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Key;

/** The TCI presence of one CORESET (TS 38.331, ControlResourceSet). */
@Config
public interface CoresetConfig {
  /** The CORESET's identity. */
  @Key(max = 15, rrc = "controlResourceSetId")
  int id();

  /** Whether 1_1 has a TCI field in this CORESET. */
  @Key(rrc = "tci-PresentInDCI")
  boolean tciPresentInDci();

  /** The width of the TCI field of 1_2 in this CORESET. */
  @Key(max = 3, orElse = "0", rrc = "tci-PresentDCI-1-2-r16")
  int format1_2TciBits();
}

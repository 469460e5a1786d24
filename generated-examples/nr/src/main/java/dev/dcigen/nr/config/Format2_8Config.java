package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Key;

/**
 * The aperiodic forwarding of a network-controlled repeater (TS 38.331, NCR-AperiodicFwdConfig).
 */
@Config
public interface Format2_8Config {
  /** The width of each beam index. */
  @Key(min = 1, max = 6, rrc = "aperiodicBeamFieldWidth-r18")
  int beamFieldWidth();

  /** The number of beam indices, and of time resource indications. */
  @Key(min = 1, max = 32, rrc = "numberOfFields-r18")
  int numberOfFields();

  /** The number of time resources to choose from. */
  @Key(min = 1, max = 112, rrc = "aperiodicFwdTimeRsrcToAddModList-r18")
  int timeResources();
}

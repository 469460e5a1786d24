package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Key;

/** One available RB set indicator of format 2_0 (TS 38.213, 11.1.1). */
@Config
public interface RbSetIndicatorConfig {
  /** The position of the first bit, counted from 0. */
  @Key(max = 127, rrc = "positionInDCI-r16")
  int position();

  /** The number of downlink RB sets of the cell: 1 where it has no guard bands. */
  @Key(min = 1, max = 5, rrc = "intraCellGuardBandsDL-List-r16")
  int rbSets();
}

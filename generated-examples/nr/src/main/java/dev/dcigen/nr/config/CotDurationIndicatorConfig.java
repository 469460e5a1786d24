package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Key;

/** One COT duration indicator of format 2_0 (TS 38.213, 11.1.1). */
@Config
public interface CotDurationIndicatorConfig {
  /** The position of the first bit, counted from 0. */
  @Key(max = 127, rrc = "positionInDCI-r16, -r17")
  int position();

  /** The number of durations to choose from. */
  @Key(min = 1, max = 64, rrc = "co-DurationList-r16, -r17")
  int durations();
}

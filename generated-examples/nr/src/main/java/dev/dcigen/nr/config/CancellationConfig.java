package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Key;

/** One cancellation indication of format 2_4 (TS 38.213, 11.2A). */
@Config
public interface CancellationConfig {
  /** The position of the first bit, counted from 0. */
  @Key(max = 125, rrc = "positionInDCI-r16, positionInDCI-ForSUL-r16")
  int position();

  /** The width. */
  @Key(
      values = {1, 2, 4, 5, 7, 8, 10, 14, 16, 20, 28, 32, 35, 42, 56, 112},
      rrc = "ci-PayloadSize-r16")
  int bits();
}

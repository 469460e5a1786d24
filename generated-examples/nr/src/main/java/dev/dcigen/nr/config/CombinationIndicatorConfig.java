package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Formula;
import dev.dcigen.annotations.Key;

/**
 * A field that picks one configured combination: a slot format indicator of 2_0, or an availability
 * indicator of 2_5 (TS 38.213, 11.1.1 and 14).
 */
@Config
public interface CombinationIndicatorConfig {
  /** The position of the first bit, counted from 0. */
  @Key(max = 127, rrc = "positionInDCI, positionInDCI-AI-r16, positionInDCI-AI-RBGroups-v1720")
  int position();

  /** The highest identity of a combination. */
  @Key(max = 511, rrc = "slotFormatCombinationId, availabilityCombinationId-r16")
  int maxCombinationId();

  /** The width of the field (TS 38.213, 11.1.1 and 14). */
  @Formula("max(ceilLog2(maxCombinationId + 1), 1)")
  int indicatorBits();
}

package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Key;
import java.util.List;

/**
 * The fields of format 2_0 (TS 38.213, 11.1.1). A UE lists its own, and a base station all of them.
 * A field that several cells share is listed once.
 */
@Config
public interface Format2_0Config {
  /** The payload size in bits. */
  @Key(min = 1, max = 128, rrc = "dci-PayloadSize")
  int payloadSize();

  /** The slot format indicators. */
  @Key(maxSize = 16, rrc = "slotFormatCombToAddModList")
  List<CombinationIndicatorConfig> slotFormats();

  /** The available RB set indicators. */
  @Key(maxSize = 16, rrc = "availableRB-SetsToAddModList-r16")
  List<RbSetIndicatorConfig> availableRbSets();

  /** The COT duration indicators. */
  @Key(maxSize = 16, rrc = "co-DurationsPerCellToAddModList-r16, -r17")
  List<CotDurationIndicatorConfig> cotDurations();

  /** The position of each search space set group switching flag, counted from 0. */
  @Key(max = 127, maxSize = 16, rrc = "switchTriggerToAddModList-r16, positionInDCI-r16")
  List<Integer> switchingFlagPositions();
}

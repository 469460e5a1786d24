package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Key;
import java.util.List;

/** The fields of format 2_5 (TS 38.213, 14). */
@Config
public interface Format2_5Config {
  /** The payload size in bits. */
  @Key(min = 1, max = 128, rrc = "dci-PayloadSizeAI-r16")
  int payloadSize();

  /** The availability indicators. List one that several cells share once. */
  @Key(maxSize = 128, rrc = "availableCombToAddModList-r16")
  List<CombinationIndicatorConfig> indicators();
}

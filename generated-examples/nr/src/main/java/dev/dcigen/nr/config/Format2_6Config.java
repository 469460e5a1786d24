package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Key;
import java.util.List;

/** The blocks of format 2_6 (TS 38.213, 10.3). */
@Config
public interface Format2_6Config {
  /** The payload size in bits. */
  @Key(min = 1, max = 140, rrc = "sizeDCI-2-6-r16")
  int payloadSize();

  /** The blocks: a UE's own, or all that a base station sends. */
  @Key(maxSize = 140, rrc = "dcp-Config-r16")
  List<WakeUpBlockConfig> blocks();
}

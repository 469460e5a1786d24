package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Key;
import java.util.List;

/** The blocks of format 2_3 (TS 38.213, 11.4). */
@Config
public interface Format2_3Config {
  /** The blocks: a UE's own, or all that a base station sends. */
  @Key(maxSize = 16, rrc = "tpc-SRS")
  List<SrsBlockConfig> blocks();
}

package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Key;
import java.util.List;

/** The blocks of format 2_2 for one RNTI type (TS 38.213, 11.3). */
@Config
public interface Format2_2Config {
  /** The blocks: a UE's own, or all that a base station sends. */
  @Key(maxSize = 15, rrc = "tpc-PUSCH, tpc-PUCCH")
  List<TpcBlockConfig> blocks();
}

package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Key;
import java.util.List;

/** The blocks of format 2_9 (TS 38.213, 11.5). */
@Config
public interface Format2_9Config {
  /** The payload size in bits. */
  @Key(min = 1, max = 140, rrc = "sizeDCI-2-9-r18")
  int payloadSize();

  /** The blocks, one for each serving cell: a UE's own, or all that a base station sends. */
  @Key(maxSize = 140, rrc = "positionInDCI-cellDTRX-r18")
  List<CellDtxDrxBlockConfig> blocks();
}

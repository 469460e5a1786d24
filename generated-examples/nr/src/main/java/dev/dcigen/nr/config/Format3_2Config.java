package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Key;
import java.util.List;

/** The scheduling of SL PRS in dedicated pools (TS 38.331, SL-BWP-PRS-PoolConfig). */
@Config
public interface Format3_2Config {
  /** The transmit pools, in the order of the resource pool index. */
  @Key(maxSize = 8, rrc = "sl-PRS-TxPoolScheduling-r18")
  List<SidelinkPrsPoolConfig> pools();

  /** Whether the UE monitors the format with SL-PRS-CS-RNTI. */
  @Key(rrc = "sl-PRS-CS-RNTI-r18")
  boolean slPrsCsRnti();
}

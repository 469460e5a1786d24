package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Key;
import java.util.List;

/** The scheduling of the NR sidelink (TS 38.331, SL-ScheduledConfig). */
@Config
public interface Format3_0Config {
  /** The transmit pools, in the order of the resource pool index. */
  @Key(maxSize = 16, rrc = "sl-TxPoolScheduling-r16, sl-DiscTxPoolScheduling-r17")
  List<SidelinkPoolConfig> pools();

  /** The number of feedback timings to choose from. */
  @Key(max = 8, orElse = "0", rrc = "sl-PSFCH-ToPUCCH-r16")
  int psfchToPucchEntries();

  /** Whether the UE monitors the format with SL-CS-RNTI. */
  @Key(rrc = "sl-CS-RNTI-r16")
  boolean slCsRnti();
}

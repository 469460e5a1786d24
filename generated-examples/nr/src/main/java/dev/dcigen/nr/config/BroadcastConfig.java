package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Key;
import java.util.List;

/** The PDSCH that format 4_0 schedules (TS 38.331, PDSCH-ConfigBroadcast). */
@Config
public interface BroadcastConfig {
  /** The time domain list. */
  @Key(maxSize = 16, rrc = "pdsch-TimeDomainAllocationList-r17")
  List<TimeDomainRow> timeDomainTable();

  /** The MCS table. */
  @Key(orElse = "qam64", rrc = "mcs-Table-r17")
  McsTable mcsTable();
}

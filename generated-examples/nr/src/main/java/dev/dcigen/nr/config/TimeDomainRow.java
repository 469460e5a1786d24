package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Key;
import java.util.List;

/** A row of a time domain allocation list (TS 38.214, 5.1.2.1 and 6.1.2.1). */
@Config
public interface TimeDomainRow extends TimeDomainKeys {
  /** The allocations after the first, in a row that schedules several PDSCHs or PUSCHs. */
  @Key(maxSize = 7, rrc = "pdsch-TDRA-List-r17, puschAllocationList-r16")
  List<TimeDomainAllocation> further();
}

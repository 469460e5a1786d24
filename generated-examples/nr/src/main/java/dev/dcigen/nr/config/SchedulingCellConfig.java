package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Key;

/** An SCell that schedules the primary cell (TS 38.213, 10.1.1). */
@Config
public interface SchedulingCellConfig extends PdcchKeys {
  /** The width of the TCI field of 1_2, in every CORESET of the SCell. */
  @Key(max = 3, orElse = "0", rrc = "tci-PresentDCI-1-2-r16")
  int format1_2TciBits();
}

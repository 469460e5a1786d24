package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Key;

/** The scheduling of the LTE sidelink (TS 38.331, SL-ConfigDedicatedEUTRA-Info). */
@Config
public interface Format3_1Config {
  /** The number of subchannels of the LTE pool. */
  @Key(min = 1, max = 20, rrc = "sl-ConfigDedicatedEUTRA-r16, numSubchannel-r14")
  int subchannels();

  /** Whether the format lacks the SL index, as TS 38.213, 16.6 allows. */
  boolean slIndexAbsent();
}

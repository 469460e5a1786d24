package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Key;

/** Semi-persistent scheduling of the downlink (TS 38.331, SPS-Config). */
@Config
public interface SpsConfig {
  /** The number of configurations in the bandwidth part. Missing where it is not known. */
  @Key(min = 1, max = 8, rrc = "sps-ConfigToAddModList-r16")
  int configurations();

  /** Whether CS-RNTI uses the MCS table for low spectral efficiency. */
  @Key(rrc = "mcs-Table")
  boolean lowSpectralEfficiency();
}

package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Key;

/** Configured grants (TS 38.331, ConfiguredGrantConfig). */
@Config
public interface ConfiguredGrantConfig {
  /** Whether the UE monitors 0_1 with CS-RNTI and has a retransmission timer, so gets CG-DFI. */
  @Key(rrc = "cg-RetransmissionTimer-r16, cs-RNTI")
  boolean downlinkFeedback();

  /** Whether a grant has more than 16 HARQ processes. */
  @Key(rrc = "nrofHARQ-Processes-v1700")
  boolean extendedHarqProcesses();
}

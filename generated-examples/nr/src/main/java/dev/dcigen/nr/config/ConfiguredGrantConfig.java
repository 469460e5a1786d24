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

  /** The number of COT sharing combinations that CG-UCI chooses from, or 0 without a list. */
  @Key(max = 50722, orElse = "0", rrc = "cg-COT-SharingList-r16, -r17")
  int cotSharingCombinations();

  /** Whether an energy detection threshold for COT sharing is configured. */
  @Key(rrc = "ul-toDL-COT-SharingED-Threshold-r16")
  boolean cotSharingThreshold();

  /** Whether an offset for COT sharing is configured. */
  @Key(rrc = "cg-COT-SharingOffset-r16")
  boolean cotSharingOffset();

  /** The number of HARQ-ACK bits that are encoded with the CG-UCI at hand. */
  @Key(max = 1706, orElse = "0", rrc = "cg-UCI-Multiplexing-r16")
  int harqAckBits();

  /** The number of grants in the bandwidth part, for meanings. Missing where it is not known. */
  @Key(min = 1, max = 12, rrc = "configuredGrantConfigToAddModList-r16")
  int configurations();

  /**
   * The types of frequency allocation of an activation, for meanings. Where it is missing, this
   * key, rbgSize, transformPrecoder and dmrs are taken to be those of the format.
   */
  @Key(rrc = "resourceAllocation")
  ResourceAllocation resourceAllocation();

  /** The column of the table of nominal RBG sizes, for meanings. */
  @Key(orElse = "config1", rrc = "rbg-Size")
  RbgSize rbgSize();

  /** Whether transform precoding is enabled, for meanings. */
  @Key(rrc = "transformPrecoder, msg3-transformPrecoder")
  boolean transformPrecoder();

  /** The DM-RS of both mapping types, for meanings. */
  @Key(rrc = "cg-DMRS-Configuration")
  DmrsConfig dmrs();

  /** The MCS table of CS-RNTI, for meanings. */
  @Key(orElse = "qam64", rrc = "mcs-Table")
  McsTable mcsTable();

  /** The same with transform precoding. */
  @Key(orElse = "qam64", rrc = "mcs-TableTransformPrecoder")
  McsTable mcsTableTransformPrecoder();
}

package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Formula;
import dev.dcigen.annotations.Key;

/** The resource pool that carries an SCI (TS 38.331, SL-ResourcePool). */
@Config
public interface SidelinkConfig extends SidelinkPoolKeys {
  /** The number of reservation periods, or 0 where reserving for another block is not enabled. */
  @Key(
      max = 16,
      orElse = "0",
      rrc = "sl-ResourceReservePeriodList-r16, sl-MultiReserveResource-r16")
  int reservationPeriods();

  /** The number of DM-RS patterns. */
  @Key(min = 1, max = 3, rrc = "sl-PSSCH-DMRS-TimePatternList-r16")
  int dmrsPatterns();

  /** The number of additional MCS tables. */
  @Key(max = 2, orElse = "0", rrc = "sl-Additional-MCS-Table-r16")
  int additionalMcsTables();

  /** The period of PSFCH in slots, or 0 without any. */
  @Key(
      values = {0, 1, 2, 4},
      orElse = "0",
      rrc = "sl-PSFCH-Period-r16")
  int psfchPeriod();

  /** The number of reserved bits of SCI 1-A, with those that its two flags take. */
  @Key(min = 2, max = 4, rrc = "sl-NumReservedBits-r16")
  int reservedBits();

  /** Whether SCI 1-A has the conflict information receiver flag. */
  @Key(rrc = "sl-IndicationUE-B-r17")
  boolean conflictReceiverFlag();

  /** Whether a request in SCI 2-C says which type of resource set it asks for. */
  @Key(rrc = "sl-DetermineResourceType-r17")
  boolean requestedResourceSetType();

  /** The subcarrier spacing of the sidelink bandwidth part in kHz. */
  @Key(
      values = {15, 30, 60, 120},
      rrc = "sl-BWP-r16, subcarrierSpacing")
  int subcarrierSpacing();

  /** The structure in shared spectrum, also for the pools of 3_0. Missing elsewhere. */
  @Key(rrc = "sl-TransmissionStructureForPSCCHandPSSCH-r18")
  default TransmissionStructure transmissionStructure() {
    return TransmissionStructure.CONTIGUOUS_RB;
  }

  /** Whether the SCI 1-A before the 2nd-stage SCI at hand had its COT sharing flag set. */
  @Key
  default boolean cotSharing() {
    return false;
  }

  /** The number of SL PRS resource IDs within a slot, where the pool is shared with SL PRS. */
  @Key(min = 1, max = 17, rrc = "sl-PRS-ResourcesSharedSL-PRS-RP-r18")
  default int prsResources() {
    return 0;
  }

  /** Whether SCI 2-D can ask for an SL PRS. */
  @Key(rrc = "sl-SCI-basedSL-PRS-TxTriggerSCI2-D-r18")
  default boolean prsRequest() {
    return false;
  }

  /** Whether the sidelink is in shared spectrum, with either structure. */
  @Formula("has(transmissionStructure)")
  default boolean unlicensed() {
    return false;
  }

  /** Whether PSCCH and PSSCH are sent in interlaces. */
  @Formula("unlicensed && transmissionStructure == INTERLACE_RB")
  default boolean interlaced() {
    return false;
  }

  /** The width of a slot within a frame (TS 38.212, 8.4.1.1). */
  @Formula("ceilLog2(10 * (subcarrierSpacing / 15))")
  default int slotBits() {
    return 0;
  }

  /** The width of a frame number and a slot within the frame (TS 38.212, 8.4.1.3). */
  @Formula("10 + slotBits")
  int slotLocationBits();
}

package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Key;

/** The dedicated SL PRS pool that carries SCI 1-B (TS 38.331, SL-PRS-ResourcePool). */
@Config
public interface SidelinkPrsConfig extends SidelinkPrsPoolKeys {
  /** The width of the source ID. */
  @Key(
      values = {12, 24},
      rrc = "sl-SRC-ID-LenDedicatedSL-PRS-RP-r18")
  int sourceIdBits();

  /** The number of reservation periods, or 0 without any. */
  @Key(max = 16, orElse = "0", rrc = "sl-PRS-ResourceReservePeriodList-r18")
  int reservationPeriods();

  /** Whether SCI 1-B can ask for an SL PRS. */
  @Key(rrc = "sl-SCI-basedSL-PRS-TxTriggerSCI1-B-r18")
  boolean prsRequest();

  /** The number of reserved bits of SCI 1-B. */
  @Key(max = 20, orElse = "0", rrc = "sl-NumReservedBitsSCI1B-DedicatedSL-PRS-RP-r18")
  int reservedBits();
}

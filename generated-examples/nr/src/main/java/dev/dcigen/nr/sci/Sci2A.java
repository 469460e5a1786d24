package dev.dcigen.nr.sci;

import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.FieldTable;
import dev.dcigen.nr.config.CellConfig;

/** SCI format 2-A: decodes a PSSCH of any cast type (8.4.1.1). */
@FieldTable(name = "SCI 2-A", clause = "8.4.1.1", config = CellConfig.class)
public interface Sci2A extends SecondStage {
  /** Cast type indicator. */
  @Field(bits = 2, see = "Table 8.4.1.1-1")
  int castType();

  /** CSI request. */
  @Field(bits = 1, see = "TS 38.214, 8.2.1")
  int csiRequest();

  /** CAPC: the channel access priority class less 1. */
  @Field(bits = 2, when = "sidelink.cotSharing", see = "TS 37.213, Table 4.5-1")
  default int capc() {
    return 0;
  }

  /** COT sharing cast type. */
  @Field(bits = 2, when = "sidelink.cotSharing", see = "Table 8.4.1.1-1")
  default int cotSharingCastType() {
    return 0;
  }

  /**
   * COT sharing additional ID: a source ID of 8 bits, reserved for cast types 0 and 1, above a
   * destination ID of 16.
   */
  @Field(bits = 24, when = "sidelink.cotSharing")
  default int cotSharingAdditionalId() {
    return 0;
  }

  /** Remaining COT duration. */
  @Field(width = "sidelink.slotBits", when = "sidelink.cotSharing", see = "TS 37.213, 4.5.3")
  default int remainingCotDuration() {
    return 0;
  }
}

package dev.dcigen.nr.uci;

import dev.dcigen.annotations.Define;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.FieldTable;
import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.runtime.BitString;

/**
 * The UCI of a configured grant (TS 38.212, Table 6.3.2.1.3-1), and any HARQ-ACK bits that are
 * encoded with it (6.3.2.1.4).
 */
@FieldTable(name = "CG-UCI", clause = "6.3.2.1.3", config = CellConfig.class)
@Define(name = "combinations", value = "configuredGrant.cotSharingCombinations")
@Define(
    name = "sharesByList",
    value = "configuredGrant.cotSharingThreshold || semiStaticChannelAccessUe")
public interface CgUci {
  /** HARQ process number. */
  @Field(width = "configuredGrant.extendedHarqProcesses ? 5 : 4")
  int harqProcess();

  /** Redundancy version. */
  @Field(bits = 2)
  int rv();

  /** New data indicator. */
  @Field(bits = 1)
  int ndi();

  /** Channel Occupancy Time (COT) sharing information. */
  @Field(
      width =
          "combinations > 0 && (sharesByList || frequencyRange == FR2_2) ? ceilLog2(combinations)"
              + " : !sharesByList && configuredGrant.cotSharingOffset ? 1 : 0")
  int cotSharing();

  /** HARQ-ACK bits. */
  @Field(width = "configuredGrant.harqAckBits", see = "6.3.2.1.4")
  BitString harqAck();
}

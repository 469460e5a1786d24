package dev.dcigen.nr.dci;

import dev.dcigen.annotations.Constant;
import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Define;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.IfRoom;
import dev.dcigen.annotations.Padding;
import dev.dcigen.annotations.Reserved;
import dev.dcigen.annotations.ReservedWhen;
import dev.dcigen.annotations.Truncatable;
import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.runtime.BitString;

/** Format 0_0 with TC-RNTI: schedules a retransmission of message 3 (7.3.1.1.1). */
@DciFormat(name = "0_0", rnti = "TC", clause = "7.3.1.1.1", config = CellConfig.class)
@Define(
    name = "carrier",
    value =
        "has(supplementaryUplink) && fallbackOnSupplementaryUplink ? supplementaryUplink : uplink")
public interface Dci0_0Tc {
  /** Identifier for DCI formats: 0 for the uplink. */
  @Constant(bits = 1, value = 0)
  int identifier();

  /** Frequency domain resource assignment. */
  @Field(
      width =
          "carrier.commonInterlacedAllocation"
              + " ? carrier.interlaceBits : carrier.rivBits(carrier.initialBwpSize)",
      see = "TS 38.214, 6.1.2.2")
  @Truncatable
  int frequencyDomainAssignment();

  /** Time domain resource assignment. */
  @Field(bits = 4, see = "TS 38.214, 6.1.2.1")
  int timeDomainAssignment();

  /** Frequency hopping flag. */
  @Field(bits = 1, see = "Table 7.3.1.1.1-3")
  int frequencyHopping();

  /** Modulation and coding scheme. */
  @Field(bits = 5, see = "TS 38.214, 6.1.4.1")
  int mcs();

  /** New data indicator, reserved. */
  @Reserved(bits = 1)
  int ndi();

  /** Redundancy version. */
  @Field(bits = 2, see = "Table 7.3.1.1.1-2")
  int rv();

  /** HARQ process number, reserved. */
  @Reserved(bits = 4)
  int harqProcess();

  /** TPC command for scheduled PUSCH. */
  @Field(bits = 2, see = "TS 38.213, 7.1.1")
  int tpcCommand();

  /** ChannelAccess-CPext. */
  @Field(bits = 2, when = "signalsChannelAccess", see = "Tables 7.3.1.1.1-4, -4A, -4B")
  int channelAccess();

  /** Padding bits, if required. */
  @Padding
  BitString padding();

  /** UL/SUL indicator, reserved: the PUSCH stays on the carrier of its first transmission. */
  @Field(bits = 1, when = "has(supplementaryUplink)")
  @IfRoom
  @ReservedWhen("has(supplementaryUplink)")
  int ulSulIndicator();
}

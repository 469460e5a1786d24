package dev.dcigen.nr.dci;

import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Define;
import dev.dcigen.annotations.Field;
import dev.dcigen.nr.config.CellConfig;

/** Format 3_1: activates or releases a semi-persistent grant of the LTE sidelink (7.3.1.4.2). */
@DciFormat(
    name = "3_1",
    rnti = "V",
    clause = "7.3.1.4.2",
    config = CellConfig.class,
    monitoredWhen = "has(format3_1)")
@Define(name = "subchannels", value = "format3_1.subchannels")
public interface Dci3_1 {
  /** Timing offset. */
  @Field(bits = 3, see = "TS 38.213, 16.6")
  int timingOffset();

  /** Carrier indicator. */
  @Field(bits = 3, see = "TS 36.212, 5.3.3.1.9A")
  int carrierIndicator();

  /** Lowest index of the subchannel allocation to the initial transmission. */
  @Field(width = "ceilLog2(subchannels)", see = "TS 36.212, 5.3.3.1.9A")
  int lowestSubchannel();

  /** Frequency resource location of initial transmission and retransmission. */
  @Field(width = "ceilLog2(subchannels * (subchannels + 1) / 2)", see = "TS 36.212, 5.4.3.1.2")
  int frequencyResourceLocation();

  /** Time gap between initial transmission and retransmission. */
  @Field(bits = 4, see = "TS 36.212, 5.4.3.1.2")
  int retransmissionGap();

  /** SL index. */
  @Field(bits = 2, when = "!format3_1.slIndexAbsent", see = "TS 36.212, 5.3.3.1.9A")
  int slIndex();

  /** SL SPS configuration index. */
  @Field(bits = 3, see = "TS 36.212, 5.3.3.1.9A")
  int spsConfigurationIndex();

  /** Activation/release indication. */
  @Field(bits = 1, see = "TS 36.212, 5.3.3.1.9A")
  int activationRelease();
}

package dev.dcigen.nr.dci;

import dev.dcigen.annotations.Constant;
import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Reserved;
import dev.dcigen.annotations.ReservedWhen;
import dev.dcigen.nr.config.CellConfig;

/** Format 1_0 with TC-RNTI: schedules message 4 (7.3.1.2.1). */
@DciFormat(name = "1_0", rnti = "TC", clause = "7.3.1.2.1", config = CellConfig.class)
public interface Dci1_0Tc {
  /** Identifier for DCI formats: 1 for the downlink. */
  @Constant(bits = 1, value = 1)
  int identifier();

  /** Frequency domain resource assignment. */
  @Field(width = "downlink.rivBits(coreset0Size)", see = "TS 38.214, 5.1.2.2.2")
  int frequencyDomainAssignment();

  /** Time domain resource assignment. */
  @Field(bits = 4, see = "TS 38.214, 5.1.2.1")
  int timeDomainAssignment();

  /** VRB-to-PRB mapping. */
  @Field(bits = 1, see = "Table 7.3.1.2.2-5")
  int vrbToPrbMapping();

  /** Modulation and coding scheme. */
  @Field(bits = 5, see = "TS 38.214, Table 5.1.3.1-1")
  int mcs();

  /** New data indicator. */
  @Field(bits = 1)
  int ndi();

  /** Redundancy version. */
  @Field(bits = 2, see = "Table 7.3.1.1.1-2")
  int rv();

  /** HARQ process number. */
  @Field(bits = 4)
  int harqProcess();

  /**
   * Downlink assignment index: the repetitions of the PUCCH, where there is a choice (Table
   * 7.3.1.2.1-4).
   */
  @Reserved(bits = 2)
  @ReservedWhen("size(msg4HarqAckRepetitions) < 2")
  int dai();

  /** TPC command for scheduled PUCCH. */
  @Field(bits = 2, see = "TS 38.213, 7.2.1")
  int tpcCommand();

  /** PUCCH resource indicator. */
  @Field(bits = 3, see = "TS 38.213, 9.2.3")
  int pucchResource();

  /** PDSCH-to-HARQ_feedback timing indicator. */
  @Field(bits = 3, see = "TS 38.213, 9.2.3")
  int harqFeedbackTiming();

  /** ChannelAccess-CPext. */
  @Field(bits = 2, when = "signalsChannelAccess", see = "Tables 7.3.1.1.1-4, -4A, -4B")
  int channelAccess();

  /** Reserved bits. */
  @Reserved(bits = 2, when = "frequencyRange == FR2_2 && !sharedSpectrum")
  int reserved();
}

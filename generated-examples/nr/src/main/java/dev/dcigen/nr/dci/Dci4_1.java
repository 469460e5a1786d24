package dev.dcigen.nr.dci;

import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Reserved;
import dev.dcigen.nr.config.CellConfig;

/** Format 4_1: schedules a PDSCH for multicast (7.3.1.5.2). */
@DciFormat(
    name = "4_1",
    rnti = {"G", "G-CS"},
    clause = "7.3.1.5.2",
    config = CellConfig.class,
    monitoredWhen = "contains(multicast.monitored, FORMAT_4_1)")
public interface Dci4_1 {
  /** Frequency domain resource assignment. */
  @Field(width = "downlink.rivBits(commonBandwidth)", see = "TS 38.214, 5.1.2.2")
  int frequencyDomainAssignment();

  /** Time domain resource assignment. */
  @Field(bits = 4, see = "TS 38.214, 5.1.2.1")
  int timeDomainAssignment();

  /** VRB-to-PRB mapping. */
  @Field(bits = 1, see = "Table 7.3.1.2.2-5")
  int vrbToPrbMapping();

  /** Modulation and coding scheme. */
  @Field(bits = 5, see = "TS 38.214, 5.1.3")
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

  /** Downlink assignment index: the counter DAI. */
  @Field(bits = 2, see = "TS 38.213, 9.1.3")
  int dai();

  /** PUCCH resource indicator. */
  @Field(bits = 3, see = "TS 38.213, 9.2.3")
  int pucchResource();

  /** PDSCH-to-HARQ_feedback timing indicator. */
  @Field(bits = 3, see = "TS 38.213, 9.2.3")
  int harqFeedbackTiming();

  /** Reserved bits. */
  @Reserved(bits = 3)
  int reserved();
}

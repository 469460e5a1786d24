package dev.dcigen.nr.dci;

import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Reserved;
import dev.dcigen.annotations.ReservedWhen;
import dev.dcigen.nr.config.CellConfig;

/** Format 4_0: schedules a PDSCH for broadcast, or for multicast in RRC_INACTIVE (7.3.1.5.1). */
@DciFormat(
    name = "4_0",
    rnti = {"MCCH", "G", "Multicast-MCCH"},
    clause = "7.3.1.5.1",
    config = CellConfig.class,
    monitoredWhen = "contains(multicast.monitored, FORMAT_4_0)")
public interface Dci4_0 {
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

  /** Redundancy version. */
  @Field(bits = 2, see = "Table 7.3.1.1.1-2")
  int rv();

  /** MCCH change notification; reserved with G-RNTI. */
  @Field(bits = 2, see = "TS 38.331, 5.9.1.3, 5.10.1.3")
  @ReservedWhen("pdcch.rnti == G")
  int mcchChangeNotification();

  /** Reserved bits. */
  @Reserved(bits = 14)
  int reserved();
}

package dev.dcigen.nr.dci;

import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Reserved;
import dev.dcigen.nr.config.CellConfig;

/** Format 1_0 with SI-RNTI: schedules system information (7.3.1.2.1). */
@DciFormat(name = "1_0", rnti = "SI", clause = "7.3.1.2.1", config = CellConfig.class)
public interface Dci1_0Si {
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

  /** Redundancy version. */
  @Field(bits = 2, see = "Table 7.3.1.1.1-2")
  int rv();

  /** System information indicator. */
  @Field(bits = 1, see = "Table 7.3.1.2.1-2")
  int systemInformationIndicator();

  /** Reserved bits. */
  @Reserved(width = "longCommonFormat1_0 ? 17 : 15")
  int reserved();
}

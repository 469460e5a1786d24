package dev.dcigen.nr.dci;

import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Reserved;
import dev.dcigen.annotations.ReservedWhen;
import dev.dcigen.nr.config.CellConfig;

/** Format 1_0 with P-RNTI: schedules paging, or carries a short message (7.3.1.2.1). */
@DciFormat(name = "1_0", rnti = "P", clause = "7.3.1.2.1", config = CellConfig.class)
public interface Dci1_0Paging {
  /** Short Messages Indicator, which says which of the following rows are reserved. */
  @Field(bits = 2, see = "Table 7.3.1.2.1-1")
  int shortMessagesIndicator();

  /** Short Messages. */
  @Field(bits = 8, see = "TS 38.331, 6.5")
  @ReservedWhen("shortMessagesIndicator == 1")
  int shortMessages();

  /** Frequency domain resource assignment. */
  @Field(width = "downlink.rivBits(coreset0Size)", see = "TS 38.214, 5.1.2.2.2")
  @ReservedWhen("shortMessagesIndicator == 2")
  int frequencyDomainAssignment();

  /** Time domain resource assignment. */
  @Field(bits = 4, see = "TS 38.214, 5.1.2.1")
  @ReservedWhen("shortMessagesIndicator == 2")
  int timeDomainAssignment();

  /** VRB-to-PRB mapping. */
  @Field(bits = 1, see = "Table 7.3.1.2.2-5")
  @ReservedWhen("shortMessagesIndicator == 2")
  int vrbToPrbMapping();

  /** Modulation and coding scheme. */
  @Field(bits = 5, see = "TS 38.214, Table 5.1.3.1-1")
  @ReservedWhen("shortMessagesIndicator == 2")
  int mcs();

  /** TB scaling. */
  @Field(bits = 2, see = "TS 38.214, 5.1.3.2")
  @ReservedWhen("shortMessagesIndicator == 2")
  int tbScaling();

  /** TRS availability indication. */
  @Field(width = "trsAvailabilityBits")
  int trsAvailability();

  /** Reserved bits. */
  @Reserved(width = "(longCommonFormat1_0 ? 8 : 6) - trsAvailabilityBits")
  int reserved();
}

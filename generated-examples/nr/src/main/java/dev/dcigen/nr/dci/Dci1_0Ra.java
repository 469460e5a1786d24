package dev.dcigen.nr.dci;

import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Define;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Reserved;
import dev.dcigen.nr.config.CellConfig;

/** Format 1_0 with RA-RNTI or MsgB-RNTI: schedules a random access response (7.3.1.2.1). */
@DciFormat(
    name = "1_0",
    rnti = {"RA", "MsgB"},
    clause = "7.3.1.2.1",
    config = CellConfig.class)
@Define(
    name = "sfnBits",
    value =
        "(pdcch.rnti == MSG_B ? longMsgBResponseWindow : sharedSpectrum && longRaResponseWindow) ? 2 : 0")
public interface Dci1_0Ra {
  /** Frequency domain resource assignment. */
  @Field(width = "downlink.rivBits(commonBandwidth)", see = "TS 38.214, 5.1.2.2.2")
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

  /** TB scaling. */
  @Field(bits = 2, see = "TS 38.214, 5.1.3.2")
  int tbScaling();

  /** LSBs of SFN. */
  @Field(width = "sfnBits", see = "TS 38.213, 8.2 and 8.2A")
  int sfnLsbs();

  /** Reserved bits. */
  @Reserved(width = "(longCommonFormat1_0 ? 18 : 16) - sfnBits")
  int reserved();
}

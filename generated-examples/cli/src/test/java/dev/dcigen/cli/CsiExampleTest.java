package dev.dcigen.cli;

import static com.google.common.truth.Truth.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

/** The manual's dump with reports of Releases 17 and 18. */
class CsiExampleTest {
  private static final String DUMP = " --config ../../docs/examples/csi-reports.asn1 ";

  private static Map<?, ?> fields(String arguments) {
    String json = Run.fed("", "csi decode --json" + DUMP + arguments).ok();
    return (Map<?, ?>) Run.parse(json).get("fields");
  }

  /** The first set has two resources and the second has one, so only one CRI has a bit. */
  @Test
  void aTriggerStateChoosesTheTwoSetsOfAGroup() {
    assertThat(fields("--report-id 0 0110100000011").toString())
        .contains("resourceIndicators=[1, 0], rsrp=80, differentialRsrp=[3]");
  }

  /**
   * Four ports and two ranks: RI 1 bit, CQI 4 and 4 x 2; at rank 1, i11 has 3 bits and i2 has 2.
   */
  @Test
  void aSubReportIsChosenByItsTriggerStateOrItsId() {
    String parts = " 0100100000000 10111";

    assertThat(fields("--report-id 3 --trigger-state 3" + parts).toString())
        .contains("i11=5, subReport1.i2=3");
    assertThat(fields("--report-id 3 --sub-configs 1" + parts))
        .isEqualTo(fields("--report-id 3 --trigger-state 3" + parts));
  }
}

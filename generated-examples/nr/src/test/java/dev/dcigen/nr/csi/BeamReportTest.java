package dev.dcigen.nr.csi;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.nr.csi.Reports.assertBits;
import static dev.dcigen.nr.csi.Reports.decode;

import dev.dcigen.runtime.BitString;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BeamReportTest {
  @Test
  void sinrHasTheLayoutOfRsrp() {
    assertBits(
        "reportQuantity=cri-SINR resources=5 reportedResources=3",
        "resourceIndicators[0]=100 resourceIndicators[1]=001 resourceIndicators[2]=010 sinr=1001101 differentialSinr[0]=0010 differentialSinr[1]=1110",
        "");
    assertBits(
        "reportQuantity=ssb-Index-SINR channel=pusch resources=64",
        "resourceIndicators[0]=100110 sinr=1001101",
        "");
  }

  @ParameterizedTest
  @CsvSource({
    "cri-RSRP-Index, rsrp, Rsrp",
    "ssb-Index-RSRP-Index, rsrp, Rsrp",
    "cri-SINR-Index, sinr, Sinr",
    "ssb-Index-SINR-Index, sinr, Sinr"
  })
  void capabilityIndicesComeLast(String quantity, String first, String others) {
    assertBits(
        "resources=2 reportedResources=2 reportQuantity=" + quantity,
        "resourceIndicators[0]=1 resourceIndicators[1]=0 "
            + first
            + "=1001101 differential"
            + others
            + "[0]=0010 capabilityIndex[0]=01 capabilityIndex[1]=10",
        "");
  }

  @Test
  void repetitionRemovesTheCriButNotTheSsbri() {
    assertBits("reportQuantity=cri-RSRP resources=4 repetition=true", "rsrp=1001101", "");
    assertBits(
        "reportQuantity=ssb-Index-RSRP resources=4 repetition=true",
        "resourceIndicators[0]=10 rsrp=1001101",
        "");
    assertThat(
            CsiInterpretation.of(
                    decode("reportQuantity=cri-RSRP resources=4 repetition=true", "1001101", ""))
                .measurements()
                .get(0)
                .resource())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "RSRP, 16, 1, < -140, < -142", "RSRP, 17, 0, -140, -140", "RSRP, 77, 3, -80, -86",
        "RSRP, 112, 15, -45, <= -75",
    "RSRP, 113, 1, >= -44, >= -46", "RSRP, 113, 15, >= -44, none", "RSRP, 15, 1, none, none",
        "RSRP, 114, 1, none, none",
    "SINR, 0, 0, < -23, < -23", "SINR, 1, 2, -23, -25", "SINR, 126, 15, 39.5, <= 24.5",
        "SINR, 127, 1, >= 40, >= 39"
  })
  void codepointsGiveLevels(String kind, int code, int differential, String first, String second) {
    CsiInterpretation meaning =
        CsiInterpretation.of(
            decode(
                "resources=2 reportedResources=2 reportQuantity=cri-" + kind,
                "10" + BitString.of(code, 7) + BitString.of(differential, 4),
                ""));
    assertThat(
            meaning.measurements().stream()
                .map(one -> one.level().map(Level::toString).orElse("none"))
                .toList())
        .containsExactly(first, second)
        .inOrder();
    assertThat(meaning.measurements().get(0).resource()).hasValue(1);
    assertThat(meaning.warnings()).hasSize(first.equals("none") ? 1 : 0);
  }

  @Test
  void resourcesOutsideTheSetOrTwiceInAReportGetWarnings() {
    assertThat(
            decode(
                    "reportQuantity=cri-RSRP resources=3 reportedResources=3",
                    "11 01 01 1001101 0000 0000",
                    "")
                .warnings())
        .comparingElementsUsing(Reports.MESSAGES)
        .containsExactly(
            "resourceIndicators[0] is 3, but only 0 to 2 have a meaning",
            "resourceIndicators[2] is 1, which is reported twice");
  }
}

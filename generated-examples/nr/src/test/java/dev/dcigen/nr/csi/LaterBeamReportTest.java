package dev.dcigen.nr.csi;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.nr.csi.Reports.assertBits;
import static dev.dcigen.nr.csi.Reports.bits;
import static dev.dcigen.nr.csi.Reports.config;
import static dev.dcigen.nr.csi.Reports.decode;
import static dev.dcigen.nr.csi.Reports.refusal;
import static dev.dcigen.nr.csi.Reports.report;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.nr.csi.beam.BeamGroupReportCodec;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.Reason;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables 6.3.1.1.2-8B, 6.3.1.1.2-8C and 6.3.2.1.2-3C. */
class LaterBeamReportTest {
  private static final String GROUPS =
      "reportQuantity=cri-RSRP resources=3 secondSetResources=9 reportedGroups=2 ";
  private static final String LTM =
      "reportQuantity=ssb-Index-RSRP resources=300 reportedCells=2 reportedResources=2 ";
  private static final String TDCP = "reportQuantity=tdcp delays=2 ";
  private static final String LEVELS =
      " rsrp=1001101 differentialRsrp[0]=0001 differentialRsrp[1]=0010 differentialRsrp[2]=1111";

  @Test
  void theIndicatedSetGoesFirstInEveryGroupWithItsOwnWidth() {
    assertBits(
        GROUPS,
        "resourceSetIndicator=0 resourceIndicators[0]=10 resourceIndicators[1]=1000 resourceIndicators[2]=01 resourceIndicators[3]=0011"
            + LEVELS,
        "");
    assertBits(
        GROUPS,
        "resourceSetIndicator=1 resourceIndicators[0]=1000 resourceIndicators[1]=10 resourceIndicators[2]=0011 resourceIndicators[3]=01"
            + LEVELS,
        "");
  }

  @Test
  void theTypedBuilderFollowsTheIndicator() {
    BeamGroupReportCodec codec = BeamGroupReportCodec.of(config(GROUPS + "reportedGroups=1"));
    assertThat(
            codec
                .builder()
                .resourceSetIndicator(1)
                .resourceIndicators(0, 8)
                .resourceIndicators(1, 2)
                .rsrp(77)
                .build()
                .toBits())
        .isEqualTo(bits("1 1000 10 1001101 0000"));
  }

  @Test
  void eachMeasurementOfAGroupNamesItsSetAndMayRecur() {
    CsiInterpretation meaning =
        CsiInterpretation.of(decode(GROUPS, "1 1000 10 1000 11" + LEVELS, ""));
    assertThat(meaning.resourceSets()).containsExactly(1, 0, 1, 0).inOrder();
    assertThat(meaning.toMap())
        .containsExactly(
            "measurements",
            List.of(
                Map.of("resourceSet", 1, "resource", 8, "rsrpDbm", -80),
                Map.of("resourceSet", 0, "resource", 2, "rsrpDbm", -82),
                Map.of("resourceSet", 1, "resource", 8, "rsrpDbm", -84),
                Map.of("resourceSet", 0, "resource", 3, "rsrpDbm", -110, "bound", "atMost")));
    assertThat(meaning.warnings())
        .comparingElementsUsing(Reports.MESSAGES)
        .containsExactly("resourceIndicators[3] is 3, but only 0 to 2 have a meaning");
  }

  @Test
  void repetitionRemovesTheCriOfItsOwnSet() {
    assertBits(
        GROUPS + "repetition=true",
        "resourceSetIndicator=0 resourceIndicators[1]=1000 resourceIndicators[3]=0011" + LEVELS,
        "");
    CsiMessage message = decode(GROUPS + "secondSetRepetition=true", "0 10 01" + LEVELS, "");
    assertThat(
            CsiInterpretation.of(message).measurements().stream()
                .map(one -> one.resource().orElse(-1))
                .toList())
        .containsExactly(2, -1, 1, -1)
        .inOrder();
    assertThat(
            report(GROUPS + "reportQuantity=ssb-Index-RSRP secondSetRepetition=true").part1Size())
        .isEqualTo(32);
  }

  @Test
  void ltmHasOneListOverAllCellsInWhichNoResourceRecurs() {
    String part1 =
        "resourceIndicators[0]=100101011 resourceIndicators[1]=000000001 resourceIndicators[2]=100101100 resourceIndicators[3]=000000001"
            + LEVELS;
    assertBits(LTM, part1, "");
    CsiInterpretation meaning = CsiInterpretation.of(decode(LTM, part1, ""));
    assertThat(
            meaning.measurements().stream()
                .map(one -> one.resource().getAsInt() + ": " + one.level().get())
                .toList())
        .containsExactly("299: -80", "1: -82", "300: -84", "1: <= -110")
        .inOrder();
    assertThat(meaning.warnings())
        .comparingElementsUsing(Reports.MESSAGES)
        .containsExactly(
            "resourceIndicators[2] is 300, but only 0 to 299 have a meaning",
            "resourceIndicators[3] is 1, which is reported twice");
  }

  @Test
  void tdcpHasAllAmplitudesAndThenAllPhases() {
    String part1 = "amplitudes[0]=0000 amplitudes[1]=1110 phases[0]=0100 phases[1]=1111";
    assertBits(TDCP + "phaseReporting=true", part1, "");
    assertThat(CsiInterpretation.of(decode(TDCP + "phaseReporting=true", part1, "")).toMap())
        .containsExactly(
            "correlations",
            List.of(
                Map.of("amplitude", 255 / 256.0, "degrees", 90),
                Map.of("amplitude", 0.5, "degrees", 337.5)));
  }

  /** The denominators of TS 38.214, Table 5.2.1.4.5-1, which odd rows multiply by the root of 2. */
  @Test
  void aTdcpAmplitudeIsOneLessTheTablesValue() {
    int[] denominators = {256, 128, 128, 64, 64, 32, 32, 16, 16, 8, 8, 4, 4, 2, 2, 1};
    CsiReport report = report(TDCP + "delays=1");
    for (int k = 0; k < denominators.length; k++) {
      var correlation =
          CsiInterpretation.of(report.encode(Map.of("amplitudes[0]", k))).correlations().get(0);
      assertThat(correlation.amplitude())
          .isWithin(1e-12)
          .of(1 - 1 / (denominators[k] * Math.sqrt(1 + k % 2)));
      assertThat(correlation.degrees().isPresent()).isFalse();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        GROUPS
            + "reportQuantity=cri-SINR | but must be cri-RSRP or ssb-Index-RSRP with reportedGroups",
        GROUPS + "reportQuantity=cri-RSRP-Index | Table 6.3.1.1.2-8B",
        GROUPS + "reportQuantity=cri-RI-CQI | Table 6.3.1.1.2-8B",
        GROUPS + "reportedCells=1 | an LTM report has no groups",
        "reportQuantity=cri-RSRP reportedGroups=1 | secondSetResources",
        LTM + "reportQuantity=cri-RSRP | but must be ssb-Index-RSRP with reportedCells",
        TDCP + "channel=pucch | must be pusch for tdcp"
      })
  void refusesWhatTheSpecificationForbids(String keys, String reason) {
    assertThat(refusal(() -> report(keys))).contains(reason);
  }

  @ParameterizedTest
  @CsvSource({
    GROUPS + ", resources, 65, 64",
    "reportQuantity=ssb-Index-RSRP, resources, 512, 64",
    "reportQuantity=cri-RSRP, paramCombination, 9, 8",
    "reportQuantity=cri-RI-PMI-CQI codebookType=typeII-r16, paramCombination, 9, 8"
  })
  void onlyLtmAndDopplerHaveTheWiderRanges(String keys, String key, int value, int most) {
    ConfigException refusal =
        assertThrows(ConfigException.class, () -> report(keys + " " + key + "=" + value));

    assertThat(refusal)
        .hasMessageThat()
        .isEqualTo(key + " is " + value + ", but must be 1 to " + most);
    assertThat(refusal.reason()).isEqualTo(Reason.OUT_OF_RANGE);
    assertThat(refusal.subject()).hasValue(key);
  }
}

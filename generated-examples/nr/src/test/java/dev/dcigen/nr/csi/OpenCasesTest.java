package dev.dcigen.nr.csi;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.nr.csi.MultiTrpBitsTest.TYPE_I;
import static dev.dcigen.nr.csi.Reports.PMI;
import static dev.dcigen.nr.csi.Reports.assertBits;
import static dev.dcigen.nr.csi.Reports.decode;

import dev.dcigen.nr.meaning.Warning;
import org.junit.jupiter.api.Test;

/**
 * Configurations that no sentence forbids. Each has the bits of its table, and any doubt is told.
 */
final class OpenCasesTest {
  private static final String MODE_2 =
      PMI
          + TYPE_I
          + "channel=pusch ports=4 n1=2 n2=1 csiReportMode=2 group1Resources=1 subbands=1"
          + " subbandPmi=true allowedRankCombinations=1-1,2-2 omittedLevels=3 ";

  private static void assertAnswer(String keys, String part1, String... doubtedFields) {
    assertBits(keys, part1, "");
    assertThat(decode(keys, part1, "").warnings().stream().map(Warning::field).toList())
        .containsExactlyElementsIn(doubtedFields);
  }

  @Test
  void mode2WithoutSingleResourcesHasNoPadding() {
    String keys = MODE_2 + "resources=2 resourcePairs=1 ";
    String part1 = "rankCombination=1 widebandCqi=1001";

    assertAnswer(keys + "allowedRanks=1,2", part1);
    assertAnswer(keys + "allowedRanks=1,2,3", part1, "padding");
  }

  /** M1 is 0 and M2 is 3 - 2, so the CRI has three values. */
  @Test
  void twoPairsShareTheOnlyResourceOfAGroup() {
    assertAnswer(
        MODE_2 + "resources=4 resourcePairs=2 allowedRanks=1,2",
        "cri=10 rankCombination=1 widebandCqi=1001");
  }

  @Test
  void twoPairsOfTheSameResourcesHaveACriEach() {
    String keys = MODE_2 + "resourcePairs=2 allowedRanks=1,2 ";
    String rest = " rankCombination=1 widebandCqi=1001";

    assertAnswer(keys + "resources=2", "cri=1" + rest, "cri");
    assertAnswer(keys + "resources=3 pairedResources=0,1,0,1", "cri=10" + rest, "cri");
  }

  @Test
  void aSubReportMayHaveMorePortsThanASetOfItsSize() {
    String keys =
        PMI + TYPE_I + "channel=pucch ports=12 n1=6 n2=1 allowedRanks=1 subReports[0].resources=";
    String rest = " subReport1.i11=10110 subReport1.i2=01 subReport1.widebandCqi=1001";

    assertAnswer(keys + 2, "subReport1.cri=1" + rest);
    assertAnswer(keys + 3, "subReport1.cri=10" + rest, "subReport1.cri");
  }

  @Test
  void oneDelayHasNoPhase() {
    assertAnswer(
        "reportQuantity=tdcp delays=1 phaseReporting=true", "amplitudes[0]=0110", "phases");
  }

  @Test
  void anLtmListThatIsTooShortHasAResourceReportedTwice() {
    assertAnswer(
        "reportQuantity=ssb-Index-RSRP resources=2 reportedCells=3",
        "resourceIndicators[0]=1 resourceIndicators[1]=0 resourceIndicators[2]=1"
            + " rsrp=1001101 differentialRsrp[0]=0001 differentialRsrp[1]=0010",
        "resourceIndicators[2]");
  }

  @Test
  void groupsDoNotReadTheNumberOfReportedResources() {
    assertAnswer(
        "reportQuantity=cri-RSRP resources=1 secondSetResources=2 reportedGroups=1 reportedResources=4",
        "resourceSetIndicator=0 resourceIndicators[1]=1 rsrp=1001101 differentialRsrp[0]=0001");
  }
}

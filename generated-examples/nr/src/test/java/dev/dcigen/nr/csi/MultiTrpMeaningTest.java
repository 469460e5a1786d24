package dev.dcigen.nr.csi;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.nr.csi.MultiTrpBitsTest.MODE_2;
import static dev.dcigen.nr.csi.MultiTrpBitsTest.THREE_LEVELS;
import static dev.dcigen.nr.csi.MultiTrpBitsTest.THREE_PART1;
import static dev.dcigen.nr.csi.MultiTrpBitsTest.THREE_REPORTS;
import static dev.dcigen.nr.csi.Reports.report;

import dev.dcigen.nr.csi.multitrp.ResourceMeaning;
import dev.dcigen.nr.meaning.Warning;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Meanings worked out from TS 38.214, 5.2.1.4.2 and 5.2.2.2.1. */
final class MultiTrpMeaningTest {
  private static CsiInterpretation threeReports(String keys) {
    return CsiInterpretation.of(
        Reports.decode(THREE_REPORTS + keys, THREE_PART1, String.join("", THREE_LEVELS)));
  }

  private static CsiInterpretation meaning(String keys, Map<String, ?> fields) {
    return CsiInterpretation.of(report(keys).encode(fields));
  }

  /** Each resource's name, group, place and rank. */
  private static List<String> outline(CsiInterpretation meaning) {
    return meaning.resources().stream()
        .map(
            one ->
                "%s %s %d %d"
                    .formatted(
                        one.name(),
                        one.resourceGroup().orElse(null),
                        one.resource().orElse(-1),
                        one.rank()))
        .toList();
  }

  private static String text(List<CsiInterpretation.Beam> beams) {
    return beams.stream().map(beam -> beam.m1() + "/" + beam.m2()).collect(Collectors.joining(" "));
  }

  @Test
  void aSingleCriSkipsThePairedResources() {
    CsiInterpretation meaning = threeReports("pairedResources=1,3");

    assertThat(meaning.pair()).hasValue(0);
    assertThat(meaning.rank()).hasValue(3);
    assertThat(outline(meaning))
        .containsExactly(
            "trp1 GROUP1 1 2", "trp2 GROUP2 3 1", "single1 GROUP1 2 5", "single2 GROUP2 4 5")
        .inOrder();
    assertThat(meaning.warnings()).isEmpty();
  }

  @Test
  void withoutThePairedResourcesOnlyTheGroupsAreKnown() {
    assertThat(outline(threeReports("")))
        .containsExactly(
            "trp1 GROUP1 -1 2", "trp2 GROUP2 -1 1", "single1 GROUP1 -1 5", "single2 GROUP2 -1 5");
  }

  @Test
  void thePairAndEachSingleReportHaveTheirOwnSubbandCqis() {
    CsiInterpretation meaning = threeReports("");

    assertThat(meaning.subbandCqi().stream().map(one -> one.cqi().toString()))
        .containsExactly("7", "8", "<= 6")
        .inOrder();
    assertThat(meaning.resources().get(3).subbandCqi().stream().map(one -> one.cqi().toString()))
        .containsExactly("<= 2", "3", "4", ">= 12", "11", "10")
        .inOrder();
  }

  @Test
  void mode2NamesAResourceOrAPair() {
    String keys = MODE_2 + "channel=pusch pairedResources=0,3,1,2";
    CsiInterpretation pair = meaning(keys, Map.of("cri", 5, "rankCombination", 1));

    // Only the array of group 2 has so many beams.
    assertThat(meaning(keys, Map.of("cri", 3, "i11", 30)).toMap().toString())
        .isEqualTo("{rank=1, beams=[{n1=7, n2=0, m1=30, m2=0}], resource=3, resourceGroup=group2}");
    assertThat(pair.pair()).hasValue(1);
    assertThat(outline(pair)).containsExactly("trp1 GROUP1 1 1", "trp2 GROUP2 2 2").inOrder();
    assertThat(pair.toMap().keySet()).containsExactly("pair", "rank", "trp1", "trp2").inOrder();
  }

  @Test
  void codepointsWithoutAMeaningDrawWarningsUnderTheirGroup() {
    CsiInterpretation meaning =
        meaning(
            THREE_REPORTS + "sharedCmr=true allowedRanks=3",
            Map.of("single1.cri", 3, "single2.i13", 3, "subbandCqi[1]", 3));

    assertThat(meaning.warnings().stream().map(Warning::field))
        .containsExactly("subbandCqi[1]", "single1.cri", "single2.i13");
    assertThat(outline(meaning)).contains("single1 null -1 3");
    assertThat(meaning.resources().get(3).beams()).isEmpty();
  }

  @Test
  void paddingThatIsNotZeroDrawsOneWarning() {
    String keys = MODE_2 + "channel=pusch";

    assertThat(meaning(keys, Map.of("cri", 4, "padding", "1")).warnings()).hasSize(1);
    assertThat(meaning(keys + " allowedRanks=1", Map.of("padding", "01")).warnings()).hasSize(1);
  }

  /** Tables 5.2.2.2.1-3 to -12. The beams are l/m, l'/m' and so on. */
  @ParameterizedTest
  @CsvSource({
    "4, 2, 1, 1, 5, 3, 0, 2, 5/3",
    "4, 2, 2, 1, 5, 3, 0, 9, 10/7",
    "8, 1, 2, 1, 15, 0, 0, 14, 1/0",
    "4, 2, 1, 2, 5, 3, 3, 0, 5/3 13/3",
    "4, 4, 1, 2, 5, 3, 3, 0, 5/3 9/7",
    "4, 1, 1, 2, 5, 0, 3, 0, 5/0 1/0",
    "4, 2, 2, 2, 1, 1, 2, 3, 3/2 3/6",
    "3, 2, 1, 3, 1, 2, 3, 0, 1/2 9/2",
    "2, 2, 2, 4, 1, 2, 2, 0, 1/2 5/6",
    "6, 1, 1, 4, 1, 0, 3, 0, 1/0 17/0",
    "4, 2, 1, 3, 3, 5, 2, 0, 6/5",
    "4, 2, 1, 5, 1, 2, 0, 0, 1/2 5/2 5/6",
    "4, 1, 1, 6, 1, 0, 0, 0, 1/0 5/0 9/0",
    "4, 1, 1, 7, 1, 0, 0, 0, 1/0 5/0 9/0 13/0",
    "4, 2, 1, 8, 1, 2, 0, 0, 1/2 5/2 1/6 5/6"
  })
  void beamsFollowTheCodebook(
      int n1, int n2, int mode, int rank, int i11, int i12, int i13, int i2, String beams) {
    String keys =
        Reports.PMI
            + "channel=pusch codebookType=typeI-SinglePanel subReports[0].ports=%d n1=%d n2=%d codebookMode=%d allowedRanks=%d"
                .formatted(2 * n1 * n2, n1, n2, mode, rank);
    Map<String, ?> pmi = Map.of("i11", i11, "i12", i12, "i13", i13, "i2", i2);

    assertThat(text(meaning(keys, Map.of("subReport1", pmi)).resources().get(0).beams()))
        .isEqualTo(beams);
  }

  @Test
  void inCodebookMode2EachSubbandThatWasSentHasItsBeam() {
    ResourceMeaning second =
        meaning(
                THREE_REPORTS + "codebookMode=2 omittedLevels=1",
                Map.of("trp2.i11", 2, "trp2.subbandI2", List.of(4, 8, 13)))
            .resources()
            .get(1);

    assertThat(second.beams()).isEmpty();
    assertThat(second.subbandBeams().keySet()).containsExactly(0, 2);
    assertThat(second.subbandBeams().values().stream().map(MultiTrpMeaningTest::text))
        .containsExactly("5/0", "7/0")
        .inOrder();
  }
}

package dev.dcigen.inspect.csi;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.nr.csi.CsiMultiplex;
import dev.dcigen.nr.csi.CsiReport;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Message;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class CsiSizesTest {
  @Test
  void typeIHasOneSizeForEachRankAndLevel() {
    CsiSizes sizes = CsiSizes.of(Reports.of(Reports.TYPE_I));

    assertThat(sizes.part1Size()).isEqualTo(6);
    assertThat(sizes.dependsOn()).containsExactly("ri");
    assertThat(sizes.byRank().toString())
        .isEqualTo("[{rank=1}: [13, 9, 3, 0], {rank=2}: [9, 7, 4, 0], {rank=4}: [8, 6, 3, 0]]");
    assertThat(sizes.byRank().get(2).fields()).containsExactly("ri", 2L);
    assertThat(sizes.part2().toString()).isEqualTo("[8-13, 6-9, 3-4, 0]");
  }

  /**
   * At rank 4, group 0 has 27 bits, and group 1 has 32 and the 64 of the bitmaps less half the
   * count. Up to a count of 8 it has no coefficient, so it is smallest there and not at 4.
   */
  @Test
  void theSmallestSizeNeedNotBeThatOfTheSmallestCount() {
    CsiReport report = Reports.of(Reports.ENHANCED);

    assertThat(CsiSizes.of(report, Map.of("ri", 3)).part2().toString())
        .isEqualTo("[123-319, 119-192, 27, 0]");
    assertThat(CsiSizes.of(report, Map.of("ri", 3, "nonZeroCoefficients", 3)).part2().toString())
        .isEqualTo("[123, 121, 27, 0]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "paramCombination=5",
        "paramCombination=1 subbands=3",
        "codebookType=typeII allowedRanks=1,2 beams=3 phaseAlphabetSize=8 subbandPmi=true subbandAmplitude=true",
      })
  void theSearchFindsWhatEveryPart1Gives(String keys) {
    CsiReport report = Reports.of(Reports.ENHANCED + " " + keys);
    List<Message> all = new ArrayList<>();
    for (long bits = 0; bits < 1L << report.part1Size(); bits++) {
      try {
        Message part1 = report.decodePart1(BitString.of(bits, report.part1Size()));
        if (part1.get("widebandCqi") == 0) {
          all.add(part1);
        }
      } catch (DciException impossible) {
        // No UE sends this part 1.
      }
    }

    for (RankSizes rank : CsiSizes.of(report).byRank()) {
      for (int levels = 0; levels < 3; levels++) {
        IntSummaryStatistics sizes =
            all.stream()
                .filter(part1 -> rank.fields().equals(Map.of("ri", part1.get("ri"))))
                .mapToInt(report.omitting(levels)::part2Size)
                .summaryStatistics();
        assertThat(rank.part2().get(levels))
            .isEqualTo(new SizeRange(sizes.getMin(), sizes.getMax()));
      }
    }
  }

  @Test
  void aReportOfOnePartHasNoPart2() {
    CsiSizes sizes = CsiSizes.of(Reports.of(Reports.RSRP));

    assertThat(sizes.part1Size()).isEqualTo(9);
    assertThat(sizes.part2()).isEmpty();
  }

  @Test
  void aChannelOmitsTheLastReportFirstAndPadsOnlyTheSum() {
    List<CsiReport> reports = List.of(Reports.of(Reports.RSRP), Reports.of(Reports.TWO_PORTS));

    UciSizes pucch = UciSizes.of(CsiMultiplex.onPucch(reports).withHarqAck(2).withSr(1));

    assertThat(pucch.part1Size()).isEqualTo(2 + 1 + 9 + 5);
    assertThat(pucch.part2().toString()).isEqualTo("[3-6, 3-4, 0, 0, 0, 0]");
    assertThat(UciSizes.of(CsiMultiplex.onPusch(reports)).part2().get(1).toString())
        .isEqualTo("2-4");
  }

  @Test
  void valuesThatNoPart1HasAreRefused() {
    CsiReport report = Reports.of(Reports.ENHANCED);
    Map<String, Integer> tooFew = Map.of("ri", 3, "nonZeroCoefficients", 1);

    assertThat(assertThrows(DciException.class, () -> CsiSizes.of(report, tooFew)))
        .hasMessageThat()
        .contains("nonZeroCoefficients is 1");
  }
}

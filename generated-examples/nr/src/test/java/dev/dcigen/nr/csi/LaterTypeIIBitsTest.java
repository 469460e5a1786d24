package dev.dcigen.nr.csi;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.nr.csi.LaterTypeII.CJT;
import static dev.dcigen.nr.csi.LaterTypeII.CJT_PORT_SELECTION;
import static dev.dcigen.nr.csi.LaterTypeII.DOPPLER;
import static dev.dcigen.nr.csi.LaterTypeII.PORT_SELECTION;
import static dev.dcigen.nr.csi.Reports.assertBits;
import static dev.dcigen.nr.csi.Reports.bits;
import static dev.dcigen.nr.csi.Reports.refusal;
import static dev.dcigen.nr.csi.Reports.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Widths are from Tables 6.3.2.1.2-1B, -1C, -2B to -2D and -8A to -9A of TS 38.212. */
class LaterTypeIIBitsTest {
  static Stream<LaterTypeII> reports() {
    return Stream.of(
        PORT_SELECTION,
        PORT_SELECTION.with(
            "codebookType=typeII-Doppler-PortSelection-r18 resources=8 vectorLengthDd=1"),
        CJT,
        CJT_PORT_SELECTION,
        // R is 1 where M is, whatever the key says.
        CJT_PORT_SELECTION.with("pmiSubbandsPerCqiSubband=2"),
        DOPPLER);
  }

  @ParameterizedTest
  @MethodSource("reports")
  void eachGroupHasItsFieldsAndIsOmittedWhole(LaterTypeII report) {
    for (int levels = 0; levels <= 3; levels++) {
      assertBits(report.keys() + " omittedLevels=" + levels, report.part1(), report.part2(levels));
      assertThat(report.message().omitting(levels).part2Bits())
          .isEqualTo(bits(report.part2(levels)));
    }
  }

  @Test
  void aBitmapOfOnesIsNotReported() {
    // K1 M = K0 = 4.
    assertBits(
        PORT_SELECTION.keys() + " ports=4 paramCombination=4 allowedRanks=1",
        "widebandCqi=1101 nonZeroCoefficients=11",
        """
        i18[0]=10 i23[0]=1011 i24Group1[0]=101 i25Group1[0]=0100
        i24Group2[0]=111 i24Group2[1]=011 i25Group2[0]=1000 i25Group2[1]=0001
        """);
  }

  @Test
  void withOneSlotIntervalDopplerHasTheLayoutOfRelease16() {
    assertBits(
        EnhancedTypeIIBitsTest.NARROW
            + " codebookType=typeII-Doppler-r18 vectorLengthDd=1 timeDomainCqis=2",
        EnhancedTypeIIBitsTest.RANK_2,
        EnhancedTypeIIBitsTest.GROUP_0
            + EnhancedTypeIIBitsTest.GROUP_1
            + EnhancedTypeIIBitsTest.GROUP_2);
  }

  @Test
  void cjtAtRank3InMode2HasAWindowAndNoOffsets() {
    // N3 = 24, so M is 2 for the count and 1 at rank 3. Resources 0 and 2 have L = 2 each.
    assertBits(
        CJT.keys() + " codebookMode=2 pmiSubbandsPerCqiSubband=2 narrowEdgeSubbands=0",
        "ri=10 widebandCqi=1101 selectedResources=101 beamCombination=1 nonZeroCoefficients=00010",
        """
        i11[0]=01 i11[1]=11 i12[0]=101 i12[1]=100 i18[0]=000 i18[1]=001 i18[2]=111
        i23[0]=1011 i23[1]=0111 i23[2]=0001 i15=1 i17Group1=10001000000000000000000 i17Group2=1
        """);
  }

  @Test
  void aResourceWithOneChoiceHasChoice0AndAnOmittedSubbandHasNone() {
    assertThat(CJT.message().fields()).containsEntry("i12", List.of(0L, 4L));
    assertThat(DOPPLER.message().omitting(1).fields())
        .containsEntry(
            "secondSubbandCqi", Arrays.asList(1L, null, 1L, null, 1L, null, 1L, null, 1L));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "01 1101 000 1 00100 | selectedResources is all zeros, but must select at least one resource",
        // One resource with L = 2 has K0 = 4.
        "00 1101 001 1 00100 | nonZeroCoefficients is 4, which means 5, but rank 1 has at least 1 and at most 4",
        "01 1101 010 0 01000 | nonZeroCoefficients is 8, which means 9, but rank 2 has at least 2 and at most 8",
        "01 1101 010 1 10000 | nonZeroCoefficients is 16, which means 17, but rank 2 has at least 2 and at most 16",
        "11 1101 111 1 00010 | nonZeroCoefficients is 2, which means 3, but rank 4 has at least 4 and at most 32"
      })
  void aPart1ThatNoPart2CanFollowIsRefusedByField(String part1, String reason) {
    assertThat(refusal(() -> report(CJT.keys()).decodePart1(bits(part1))))
        .isEqualTo("CSI part 1: " + reason);
  }
}

package dev.dcigen.nr.csi;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.nr.csi.Reports.PMI;
import static dev.dcigen.nr.csi.Reports.assertBits;
import static dev.dcigen.nr.csi.Reports.refusal;
import static dev.dcigen.nr.csi.Reports.report;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Widths are from Tables 6.3.2.1.2-1A, -2A and -8, and the order from Table 6.3.2.1.2-5A. */
class EnhancedTypeIIBitsTest {
  private static final String ENHANCED =
      PMI
          + "channel=pusch codebookType=typeII-r16 allowedRanks=1,2,3,4 pmiSubbandsPerCqiSubband=1 ";

  /** L = 2, N3 = 10, K0 = 6, and M is 3 up to rank 2 and then 2. */
  static final String NARROW = ENHANCED + "ports=16 n1=4 n2=2 paramCombination=2 subbands=10";

  /** L = 2, N3 = 21, K0 = 3, and M is 3 up to rank 2 and then 2. */
  static final String WIDE =
      ENHANCED
          + "codebookType=typeII-PortSelection-r16 ports=32 portSelectionSamplingSize=2"
          + " paramCombination=1 subbands=11 pmiSubbandsPerCqiSubband=2 narrowEdgeSubbands=1";

  static final String RANK_2 = "ri=01 widebandCqi=1101 nonZeroCoefficients=0110";
  static final String GROUP_0 = "i11=0110 i12=10011 i18[0]=01 i18[1]=10 ";
  static final String GROUP_1 =
      """
      i23[0]=1011 i23[1]=0111 i16[0]=010101 i16[1]=011101
      i24Group1[0]=111 i24Group1[1]=101 i25Group1[0]=0100 i25Group1[1]=1000
      i17Group1=011001101000000000010
      """;
  static final String GROUP_2 =
      """
      i24Group2[0]=011 i24Group2[1]=101 i24Group2[2]=001
      i25Group2[0]=0001 i25Group2[1]=0010 i25Group2[2]=1111 i17Group2=010
      """;

  @Test
  void atRank1TheStrongestIsCountedAmongTheNonZero() {
    assertBits(
        NARROW,
        "ri=00 widebandCqi=1101 nonZeroCoefficients=0100",
        """
        i11=0110 i12=10011 i18[0]=001 i23[0]=1011 i16[0]=010101
        i24Group1[0]=110 i24Group1[1]=001 i25Group1[0]=0100 i25Group1[1]=1011 i17Group1=0101100001
        i24Group2[0]=011 i24Group2[1]=100 i25Group2[0]=0001 i25Group2[1]=1110 i17Group2=10
        """);
  }

  @Test
  void atRank2TheCoefficientsSplitBetweenGroups1And2() {
    assertBits(NARROW, RANK_2, GROUP_0 + GROUP_1 + GROUP_2);
  }

  @Test
  void atRanks3And4FewCoefficientsLeaveGroup1WithoutAny() {
    assertBits(
        NARROW,
        "ri=10 widebandCqi=1101 nonZeroCoefficients=0100",
        """
        i11=0110 i12=10011 i18[0]=00 i18[1]=01 i18[2]=10
        i23[0]=1011 i23[1]=0001 i23[2]=1110 i16[0]=0001 i16[1]=1000 i16[2]=0011
        i17Group1=1000100010000100000000
        i24Group2[0]=011 i24Group2[1]=100 i25Group2[0]=0001 i25Group2[1]=1110 i17Group2=10
        """);
    assertBits(
        NARROW,
        "ri=11 widebandCqi=1101 nonZeroCoefficients=0100",
        """
        i11=0110 i12=10011 i18[0]=00 i18[1]=01 i18[2]=10 i18[3]=11
        i23[0]=1011 i23[1]=0001 i23[2]=1110 i23[3]=0101
        i16[0]=0001 i16[1]=1000 i16[2]=0011 i16[3]=0100
        i17Group1=100001000010000100000000000000 i24Group2[0]=011 i25Group2[0]=0001 i17Group2=01
        """);
  }

  @Test
  void above19MatricesTheBasisComesFromAWindow() {
    assertBits(
        WIDE,
        "ri=00 widebandCqi=1101 nonZeroCoefficients=010",
        """
        i11=100 i18[0]=01 i23[0]=1011 i15=011 i16[0]=0110
        i24Group1[0]=110 i25Group1[0]=0100 i17Group1=10100000000
        i24Group2[0]=011 i25Group2[0]=0001 i17Group2=1
        """);
    assertBits(
        WIDE,
        "ri=01 widebandCqi=1101 nonZeroCoefficients=010",
        """
        i11=100 i18[0]=00 i18[1]=01 i23[0]=1011 i23[1]=0010 i15=011 i16[0]=0110 i16[1]=1001
        i17Group1=10010000010000000000000 i24Group2[0]=011 i25Group2[0]=0001 i17Group2=0
        """);
    assertBits(
        WIDE,
        "ri=10 widebandCqi=1101 nonZeroCoefficients=010",
        """
        i11=100 i18[0]=00 i18[1]=01 i18[2]=10 i23[0]=1011 i23[1]=0010 i23[2]=1100
        i15=10 i16[0]=01 i16[1]=10 i16[2]=00 i17Group1=10001000100000000000000 i17Group2=0
        """);
    assertBits(
        WIDE,
        "ri=11 widebandCqi=1101 nonZeroCoefficients=101",
        """
        i11=100 i18[0]=00 i18[1]=01 i18[2]=10 i18[3]=11
        i23[0]=1011 i23[1]=0010 i23[2]=1100 i23[3]=0001 i15=10 i16[0]=01 i16[1]=10 i16[2]=00 i16[3]=01
        i17Group1=10000100001000010000000000000
        i24Group2[0]=011 i24Group2[1]=100 i25Group2[0]=0001 i25Group2[1]=1110 i17Group2=110
        """);
  }

  @Test
  void theWindowStartsAt20Matrices() {
    Map<String, Integer> fields = Map.of("i23[0]", 1);
    assertThat(report(WIDE + " subbands=10 narrowEdgeSubbands=1").encode(fields).fields())
        .doesNotContainKey("i15");
    assertThat(report(WIDE + " subbands=10 narrowEdgeSubbands=0").encode(fields).fields())
        .containsKey("i15");
  }

  @Test
  void withOnlyRank1AllowedTheCountIsOneBitShorter() {
    // 4 + 2 x 10 bits of CQI, and K0 = 6.
    assertThat(report(NARROW + " allowedRanks=1 subbandCqi=true").part1Size()).isEqualTo(24 + 3);
    assertThat(report(NARROW + " allowedRanks=2 subbandCqi=true").part1Size()).isEqualTo(24 + 4);
  }

  /** With N3 = 13, p = 1/8, 1/4 and 1/2 give M = 2, 4 and 7. */
  @ParameterizedTest
  @CsvSource({
    "1,  4, 3,  62, 4, 111", "2,  8, 4,  91, 4, 167", "3,  8, 4, 111, 4, 207",
        "4, 16, 5, 168, 4, 319",
    "5, 24, 6, 225, 4, 511", "6, 28, 6, 279, 4, 567", "7, 24, 6, 243, 2, 467",
        "8, 36, 7, 328, 2, 635"
  })
  void everyCombinationHasItsLargestSizes(
      int combination, int k0, int countBits, int atRank1, int rank, int atRank) {
    CsiReport report =
        report(
            ENHANCED
                + "ports=32 n1=4 n2=4 subbands=13 allowedRanks=1,"
                + rank
                + " paramCombination="
                + combination);
    assertThat(report.part1Size()).isEqualTo(1 + 4 + countBits);
    assertThat(report.encode(Map.of("nonZeroCoefficients", k0 - 1)).part2Bits().length())
        .isEqualTo(atRank1);
    assertThat(
            report.encode(Map.of("ri", 1, "nonZeroCoefficients", 2 * k0 - 1)).part2Bits().length())
        .isEqualTo(atRank);
    assertThat(refusal(() -> report.encode(Map.of("nonZeroCoefficients", k0))))
        .contains("at most " + k0);
  }

  @Test
  void omissionDropsGroup2AndThenGroup1() {
    assertBits(NARROW + " omittedLevels=1", RANK_2, GROUP_0 + GROUP_1);
    assertBits(NARROW + " omittedLevels=2", RANK_2, GROUP_0);
    assertBits(NARROW + " omittedLevels=3", RANK_2, "");
  }
}

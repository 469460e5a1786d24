package dev.dcigen.nr.csi;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.nr.csi.Reports.LI_PMI;
import static dev.dcigen.nr.csi.Reports.PMI;
import static dev.dcigen.nr.csi.Reports.assertBits;
import static dev.dcigen.nr.csi.Reports.bits;
import static dev.dcigen.nr.csi.Reports.refusal;
import static dev.dcigen.nr.csi.Reports.report;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.nr.csi.multitrp.Mode1Part2;
import dev.dcigen.runtime.ConfigException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bits worked out from TS 38.212, Tables 6.3.1.1.2-3A, -3B, -7A and -9A to -11B. */
final class MultiTrpBitsTest {
  static final String TYPE_I = " codebookType=typeI-SinglePanel codebookMode=1 ";
  static final String ALL_COMBINATIONS = " allowedRankCombinations=1-1,1-2,2-1,2-2 ";

  /** Two pairs, whose groups have the arrays (4, 2) and (8, 1). */
  static final String TWO_ARRAYS =
      LI_PMI
          + TYPE_I
          + ALL_COMBINATIONS
          + "ports=16 n1=4 n2=2 group2N1=8 group2N2=1 resources=4 group1Resources=2 resourcePairs=2 ";

  /** M1 is 2 and M2 is 1. */
  static final String THREE_REPORTS =
      LI_PMI
          + TYPE_I
          + "channel=pusch ports=8 n1=4 n2=1 resources=5 group1Resources=3 resourcePairs=1"
          + " csiReportMode=1 singleTrpReports=2 allowedRankCombinations=2-1,2-2 allowedRanks=2,5"
          + " subbands=3 subbandPmi=true subbandCqi=true ";

  static final String THREE_PART1 =
      """
      rankCombination=0 widebandCqi=0111 subbandCqi[0]=00 subbandCqi[1]=01 subbandCqi[2]=11
      single1.cri=1 single1.ri=1 single1.widebandCqi=1000
      single1.subbandCqi[0]=01 single1.subbandCqi[1]=10 single1.subbandCqi[2]=00
      single2.ri=1 single2.widebandCqi=0011
      single2.subbandCqi[0]=11 single2.subbandCqi[1]=00 single2.subbandCqi[2]=01
      """;

  static final List<String> THREE_LEVELS =
      List.of(
          """
          trp1.li=1 trp1.i11=0110 trp1.i13=11 trp2.i11=1001
          single1.widebandCqi2=0101 single1.li=10 single1.i11=1110
          single2.widebandCqi2=1010 single2.li=01 single2.i11=0001
          """,
          """
          trp1.subbandI2[0]=1 trp1.subbandI2[2]=0 trp2.subbandI2[0]=10 trp2.subbandI2[2]=11
          single1.subbandCqi2[0]=01 single1.subbandCqi2[2]=11 single1.subbandI2[0]=0 single1.subbandI2[2]=1
          single2.subbandCqi2[0]=10 single2.subbandCqi2[2]=00 single2.subbandI2[0]=1 single2.subbandI2[2]=1
          """,
          """
          trp1.subbandI2[1]=1 trp2.subbandI2[1]=01
          single1.subbandCqi2[1]=00 single1.subbandI2[1]=1 single2.subbandCqi2[1]=01 single2.subbandI2[1]=0
          """);

  /** CRIs 0 and 1 are of group 1, 2 and 3 of group 2, and 4 and 5 are the pairs. */
  static final String MODE_2 =
      TWO_ARRAYS
          + "csiReportMode=2 sharedCmr=true allowedRanks=1,2,3,4,5 subbands=2 subbandPmi=true ";

  @Test
  void aWidebandPairIsPaddedAfterBothLayerIndicators() {
    // Rank 2 has li, i13 and one bit of i2 where rank 1 has two bits of i2.
    assertBits(
        TWO_ARRAYS + "channel=pucch csiReportMode=1 singleTrpReports=0 omittedLevels=3",
        """
        cri=1 rankCombination=01 trp2.li=1 padding=00 trp1.i11=1001 trp1.i12=101 trp1.i2=10
        trp2.i11=10011 trp2.i13=11 trp2.i2=0 widebandCqi=1100
        """,
        "");
  }

  @Test
  void aWidebandPairOnPuschHasTwoPartsAndNoPadding() {
    assertBits(
        TWO_ARRAYS + "channel=pusch csiReportMode=1 singleTrpReports=0",
        "cri=1 rankCombination=01 widebandCqi=1100",
        "trp2.li=1 trp1.i11=1001 trp1.i12=101 trp1.i2=10 trp2.i11=10011 trp2.i13=11 trp2.i2=0");
  }

  @Test
  void onePortHasOnlyItsCriAndCqi() {
    assertBits(
        LI_PMI
            + "channel=pucch ports=1 resources=4 group1Resources=2 resourcePairs=2 csiReportMode=1 singleTrpReports=0",
        "cri=1 widebandCqi=0110",
        "");
  }

  @Test
  void aShortPart2OnPucchIsPaddedToThreeBits() {
    assertBits(
        PMI
            + TYPE_I
            + "channel=pucch ports=2 resources=2 group1Resources=1 resourcePairs=1 csiReportMode=1"
            + " singleTrpReports=0 allowedRankCombinations=2-2 subbands=1 subbandCqi=true cqiBitsPerSubband=4",
        "widebandCqi=0110 subbandCqi[0]=0111",
        "trp1.i2=1 trp2.i2=0 0");
  }

  @Test
  void mode1SendsEachLevelOfAllThreeReportsBeforeTheNext() {
    for (int omitted = 0; omitted <= 3; omitted++) {
      assertBits(
          THREE_REPORTS + "omittedLevels=" + omitted,
          THREE_PART1,
          String.join("", THREE_LEVELS.subList(0, 3 - omitted)));
    }
  }

  @Test
  void groupsAreTyped() {
    CsiMessage message = Reports.decode(THREE_REPORTS, THREE_PART1, String.join("", THREE_LEVELS));
    Mode1Part2 part2 = (Mode1Part2) message.part2().orElseThrow();

    assertThat(part2.trp2().subbandI2(2)).isEqualTo(3);
    assertThat(part2.single2().widebandCqi2()).isEqualTo(10);
  }

  @Test
  void theOnlySingleTrpReportTakesTheArrayOfTheGroupThatItsCriNames() {
    String keys =
        TWO_ARRAYS
            + "channel=pucch csiReportMode=1 singleTrpReports=1 sharedCmr=true allowedRanks=1 subbands=1 subbandCqi=true";
    String pair = "cri=0 rankCombination=00 widebandCqi=0001 subbandCqi[0]=00 ";
    String cqi = " single1.widebandCqi=0010 single1.subbandCqi[0]=01";
    String pmi = "trp1.i11=0001 trp1.i12=010 trp1.i2=11 trp2.i11=00100 trp2.i2=01 ";

    assertBits(
        keys,
        pair + "single1.cri=01" + cqi,
        pmi + "single1.i11=1000 single1.i12=001 single1.i2=10");
    assertBits(keys, pair + "single1.cri=10" + cqi, pmi + "single1.i11=10001 single1.i2=10");
  }

  @ParameterizedTest
  @CsvSource({"pucch", "pusch"})
  void mode2PadsTheNarrowerIndicatorAndFollowsItsCri(String channel) {
    String keys = MODE_2 + "channel=" + channel;

    assertBits(
        keys,
        "cri=101 rankCombination=11 padding=0 widebandCqi=1001",
        """
        trp1.li=0 trp2.li=1 trp1.i11=0011 trp1.i12=100 trp1.i13=01 trp2.i11=11000 trp2.i13=10
        trp1.subbandI2[0]=1 trp2.subbandI2[0]=0 trp1.subbandI2[1]=0 trp2.subbandI2[1]=1
        """);
    assertBits(
        keys,
        "cri=001 ri=100 widebandCqi=1001",
        "widebandCqi2=0100 li=11 i11=0011 i12=100 subbandI2[0]=1 subbandI2[1]=0");
    // Rank 3 of 16 ports halves the range of i11.
    assertBits(
        keys,
        "cri=010 ri=010 widebandCqi=1001",
        "li=10 i11=1011 i13=01 subbandI2[0]=1 subbandI2[1]=0");
  }

  @Test
  void mode2PadsARankIndicatorTooAndNeedsNoRanksWithoutSingleResources() {
    assertBits(
        MODE_2 + "channel=pucch allowedRanks=1 omittedLevels=3",
        "cri=011 padding=00 widebandCqi=1001",
        "");
    assertBits(
        TWO_ARRAYS + "channel=pucch csiReportMode=2 subbands=2 subbandPmi=true omittedLevels=3",
        "cri=1 rankCombination=10 widebandCqi=1001",
        "");
  }

  /** Seven resources in groups of three and four, below Table 6.3.1.1.2-3B. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          resourcePairs=2 sharedCmr=true             | 3 | 4
          resourcePairs=1                            | 2 | 3
          resourcePairs=2                            | 1 | 2
          resourcePairs=2 sharedPairResource=group1  | 2 | 2
          resourcePairs=2 sharedPairResource=group2  | 1 | 3
          resourcePairs=2 pairedResources=0,5,1,5    | 1 | 3
          """)
  void pairedResourcesHaveNoCriOfTheirOwnUnlessShared(String pairs, int m1, int m2) {
    CsiConfig config =
        Reports.config(
            PMI + "ports=1 resources=7 group1Resources=3 csiReportMode=2 subbandCqi=true " + pairs);

    assertThat(List.of(config.singleResourcesIn(1), config.singleResourcesIn(2)))
        .isEqualTo(List.of(m1, m2));
  }

  @Test
  void aPart1ThatLeavesPart2OpenIsRefusedByField() {
    CsiReport mode2 = report(MODE_2 + "channel=pusch allowedRankCombinations=1-1,1-2,2-2");
    CsiReport mode1 = report(THREE_REPORTS + "allowedRanks=1,2,5");
    CsiReport twoArrays =
        report(
            TWO_ARRAYS
                + "channel=pusch csiReportMode=1 singleTrpReports=1 sharedCmr=true resources=3 allowedRanks=1 subbands=1 subbandPmi=true");

    assertThat(refusal(() -> mode2.decodePart1(bits("110 000 0000"))))
        .startsWith("CSI part 1: cri is 6, but must be 0 to 5");
    assertThat(refusal(() -> mode2.decodePart1(bits("100 110 0000"))))
        .startsWith("CSI part 1: rankCombination is 3, but must be 0 to 2");
    assertThat(refusal(() -> mode2.decodePart1(bits("000 101 0000"))))
        .startsWith("CSI part 1: ri is 5, but must be 0 to 4");
    assertThat(refusal(() -> mode1.encode(Map.of("single2.ri", 3))))
        .startsWith("CSI part 1: single2: ri is 3, but must be 0 to 2");
    assertThat(refusal(() -> twoArrays.encode(Map.of("single1.cri", 3))))
        .startsWith("CSI part 1: single1.cri is 3, but must be 0 to 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          reportQuantity=cri-RI-CQI                           | must be cri-RI-PMI-CQI or cri-RI-LI-PMI-CQI
          codebookType=typeI-MultiPanel panels=2 n1=2         | must be typeI-SinglePanel
          repetition=true                                     | repetition is true
          subReports[0].ports=2                               | no table for resource pairs
          resources=9                                         | must be 2 to 8
          group1Resources=5                                   | must be less than resources
          ports=12 n1=6                                       | 8 where it has more
          resources=4 group1Resources=2 ports=24 n1=12        | at most 16
          csiReportMode=2                                     | only csiReportMode 1 has
          subbandPmi=false subbandCqi=false                   | can be wideband (TS 38.214, 5.2.1.4)
          sharedPairResource=group1                           | missing with one resource pair
          pairedResources=0,3,1,4                             | two entries for each
          pairedResources=3,4                                 | one of 0 to 2 and then one of 3 to 4
          resourcePairs=2 pairedResources=0,3,1,4 sharedPairResource=group1 | differ in that group
          resourcePairs=2                                     | M1 = 1 and M2 = 0 leave a report without a resource
          resources=2 group1Resources=1 singleTrpReports=1    | M1 = 0 and M2 = 0
          allowedRankCombinations=2-1,1-2                     | in the order 1-1, 1-2, 2-1, 2-2
          allowedRankCombinations=2-2,2-2                     | each combination once
          ports=1 allowedRanks=1                              | can only have 1-1
          group2N1=2                                          | must be given together
          group2N1=4 group2N2=2                               | an array of 8 ports
          """)
  void whatTheTextRulesOutIsRefused(String keys, String reason) {
    assertThat(refusal(() -> report(THREE_REPORTS + keys))).contains(reason);
  }

  @ParameterizedTest
  @CsvSource({
    "allowedRanks",
    "allowedRankCombinations",
    "csiReportMode",
    "resources",
    "group1Resources",
    "singleTrpReports"
  })
  void aMissingKeyIsNamed(String key) {
    String keys = THREE_REPORTS.replaceAll(key + "=\\S+", "");

    assertThat(refusal(() -> report(keys))).contains(key);
  }

  @Test
  void theListOfMissingKeysIsThatOfAPair() {
    Map<String, Object> keys =
        Map.of(
            "channel",
            "pusch",
            "reportQuantity",
            "cri-RI-PMI-CQI",
            "csiReportMode",
            1,
            "resources",
            2);

    ConfigException refusal =
        assertThrows(
            ConfigException.class,
            () -> CsiReport.from(more -> ImmutableCsiConfig.schema().bind(List.of(keys, more))));

    assertThat(refusal.missingKeys())
        .containsExactly("ports", "group1Resources", "resourcePairs", "singleTrpReports");
    assertThat(refusal.possiblyMissingKeys()).contains("allowedRankCombinations");
    assertThat(refusal.possiblyMissingKeys()).doesNotContain("paramCombination");
  }

  /** Binding runs a table's rules once for each condition, and once for each refused value. */
  @Test
  void bindingDoesNotMultiplyTheValuesOfPart1() {
    String widest =
        THREE_REPORTS
            + ALL_COMBINATIONS
            + "resources=8 resourcePairs=2 sharedCmr=true allowedRanks=1,2,3,4,5,6,7,8 ";

    // Of 2 * 4 * 8 * 8 values, and of 8 * 8 + 2 * 4.
    assertThat(conditions(report(widest))).isEqualTo(1);
    assertThat(conditions(report(widest + "csiReportMode=2 singleTrpReports=0"))).isEqualTo(2);
  }

  private static int conditions(CsiReport report) {
    return report.part1Codec().layouts().stream().mapToInt(each -> each.conditions().size()).sum();
  }
}

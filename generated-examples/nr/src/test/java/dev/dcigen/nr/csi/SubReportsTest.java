package dev.dcigen.nr.csi;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.nr.csi.Reports.LI_PMI;
import static dev.dcigen.nr.csi.Reports.PMI;
import static dev.dcigen.nr.csi.Reports.assertBits;
import static dev.dcigen.nr.csi.Reports.bits;
import static dev.dcigen.nr.csi.Reports.refusal;
import static dev.dcigen.nr.csi.Reports.report;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.JoinedCodec;
import dev.dcigen.runtime.JoinedMessage;
import dev.dcigen.runtime.Message;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bits worked out from TS 38.212, Tables 6.3.1.1.2-7, -11C and -12 to -14. */
final class SubReportsTest {
  private static final String TYPE_I = " codebookType=typeI-SinglePanel codebookMode=1 ";

  private static final String MIXED =
      PMI
          + TYPE_I
          + "channel=pusch subbands=2 subbandPmi=true subbandCqi=true"
          + subReports(
              "ports=8 n1=4 n2=1 allowedRanks=1,5",
              "ports=8 n1=2 n2=1 allowedRanks=2 codebookType=typeI-MultiPanel panels=2 codebookMode=2",
              "ports=2 allowedRanks=1,2");

  private static final String MIXED_PART1 =
      """
      subReport1.ri=1 subReport1.widebandCqi=1001 subReport1.subbandCqi[0]=01 subReport1.subbandCqi[1]=00
      subReport2.widebandCqi=0110 subReport2.subbandCqi[0]=11 subReport2.subbandCqi[1]=10
      subReport3.ri=0 subReport3.widebandCqi=0011 subReport3.subbandCqi[0]=00 subReport3.subbandCqi[1]=01
      """;

  /** What each step of omission takes off the end. */
  private static final List<String> MIXED_PIECES =
      List.of(
          """
          subReport1.widebandCqi2=0100 subReport1.i11=1101
          subReport2.i11=011 subReport2.i13=1 subReport2.i14[0]=10 subReport2.i14[1]=01
          """,
          "subReport1.subbandCqi2[0]=10 subReport1.subbandI2[0]=1",
          "subReport2.subband.i20[0]=1 subReport2.subband.i21[0]=0 subReport2.subband.i22[0]=1",
          "subReport3.subbandI2[0]=10",
          "subReport1.subbandCqi2[1]=01 subReport1.subbandI2[1]=0",
          "subReport2.subband.i20[1]=0 subReport2.subband.i21[1]=1 subReport2.subband.i22[1]=1",
          "subReport3.subbandI2[1]=11");

  private static final String TWO_WIDEBAND =
      LI_PMI
          + TYPE_I
          + "channel=pucch"
          + subReports(
              "ports=8 n1=4 n2=1 allowedRanks=1,2,5 resources=3",
              "ports=4 n1=2 n2=1 allowedRanks=1,4");

  private static String subReports(String... entries) {
    StringBuilder keys = new StringBuilder(" ");
    for (int k = 0; k < entries.length; k++) {
      keys.append(entries[k].replaceAll("(\\S+)", "subReports[" + k + "].$1")).append(' ');
    }
    return keys.toString();
  }

  @Test
  void eachWidebandSubReportIsPaddedToItsOwnLongestRank() {
    // After ri, rank 1 has 10 bits and rank 5 has 15; and rank 1 has 9 and rank 4 has 10.
    assertBits(
        TWO_WIDEBAND,
        """
        subReport1.cri=10 subReport1.ri=00 subReport1.padding=00000 subReport1.i11=0110
        subReport1.i2=11 subReport1.widebandCqi=1010
        subReport2.ri=0 subReport2.padding=0 subReport2.i11=101 subReport2.i2=01 subReport2.widebandCqi=0111
        """,
        "");
  }

  @Test
  void subbandsAreOmittedFromTheLastSubReportFirst() {
    for (int gone = 0; gone <= 6; gone++) {
      assertBits(
          MIXED + "omittedLevels=" + gone / 3 + " omittedSubReports=" + gone % 3,
          MIXED_PART1,
          String.join(" ", MIXED_PIECES.subList(0, 7 - gone)));
    }
    assertBits(MIXED + "omittedLevels=3", MIXED_PART1, "");
  }

  @Test
  void anotherReportComesBetweenTheWidebandFieldsAndTheSubbands() {
    CsiReport other = report(PMI + TYPE_I + "channel=pusch ports=2 allowedRanks=1");
    CsiMultiplex channel = CsiMultiplex.onPusch(List.of(report(MIXED), other));
    BitString part1 = bits(MIXED_PART1 + "1111");
    BitString part2 =
        bits(MIXED_PIECES.get(0) + "01 " + String.join(" ", MIXED_PIECES.subList(1, 5)));

    CsiMultiplex sent = channel.omittingUntil(part1, size -> size <= part2.length());
    List<CsiMessage> messages = sent.decode(part1, part2).reports();

    assertThat(List.of(sent.omittedLevels(), sent.omittedSubReports())).isEqualTo(List.of(2, 2));
    assertThat(messages.get(0).fields()).containsEntry("subReport1.subbandCqi2", List.of(2L, 1L));
    assertThat(messages.get(0).fields())
        .containsEntry("subReport3.subbandI2", Arrays.asList(2L, null));
    assertThat(messages.get(1).fields()).containsEntry("i2", 1L);
  }

  @Test
  void withoutAPmiTheRankIndicatorIsTheRankLessOne() {
    String keys =
        "reportQuantity=cri-RI-CQI channel=pucch"
            + subReports("ports=8 allowedRanks=2,6", "ports=2 allowedRanks=1,2");

    assertBits(
        keys,
        "subReport1.ri=001 subReport1.padding=0000 subReport1.widebandCqi=1010 subReport2.ri=1 subReport2.widebandCqi=0001",
        "");
    assertBits(
        keys + "subbands=1 subbandCqi=true",
        """
        subReport1.ri=101 subReport1.widebandCqi=1010 subReport1.subbandCqi[0]=01
        subReport2.ri=0 subReport2.widebandCqi=0001 subReport2.subbandCqi[0]=00
        """,
        "subReport1.widebandCqi2=0111 subReport1.subbandCqi2[0]=11");
  }

  @Test
  void part2IsPaddedOnceForAllAndOnePortAddsNothingToIt() {
    assertBits(
        PMI
            + TYPE_I
            + "channel=pucch subbands=1 subbandPmi=true ports=2 allowedRanks=2"
            + subReports("resources=2", "ports=1 allowedRanks=1", "resources=1"),
        "subReport1.cri=1 subReport1.widebandCqi=0001 subReport2.widebandCqi=0010 subReport3.widebandCqi=0011",
        "subReport1.subbandI2[0]=1 subReport3.subbandI2[0]=1 0");
  }

  @Test
  void eachSubReportIsATypedMessageWithItsOwnMeanings() {
    CsiMessage message = Reports.decode(MIXED, MIXED_PART1, String.join(" ", MIXED_PIECES));
    Message second = ((JoinedMessage) message.part2().orElseThrow()).members().get("subReport2");

    assertThat(((TypeIPart2) second).subband(1).i21()).isEqualTo(1);
    assertThat(CsiInterpretation.of(message).toMap().get("subReport2").toString())
        .isEqualTo(
            "{resource=0, rank=2, subbandCqi=[{transportBlock=0, subband=0, cqi=5, bound=atMost},"
                + " {transportBlock=0, subband=1, cqi=8, bound=atLeast}],"
                + " beams=[{n1=0, n2=0, m1=3, m2=0}, {n1=1, n2=0, m1=7, m2=0}]}");
    assertThat(report(MIXED).decode(message.part1(), message.part2Bits())).isEqualTo(message);
  }

  @Test
  void warningsAndRefusalsNameTheSubReport() {
    CsiReport report = report(TWO_WIDEBAND);

    assertThat(report.encode(Map.of("subReport1.cri", 3, "subReport2.padding", "1")).warnings())
        .comparingElementsUsing(Reports.MESSAGES)
        .containsExactly(
            "subReport1.cri is 3, but only 0 to 2 have a meaning",
            "subReport2.padding is 1, but should be all zeros");
    assertThat(refusal(() -> report.encode(Map.of("subReport1.ri", 3))))
        .startsWith("subReport1: CSI report: ri is 3, but must be 0 to 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          reportQuantity=cri-RSRP                 | must have a rank where there are subReports
          reportQuantity=tdcp                     | must have a rank where there are subReports
          codebookType=typeII-PortSelection subReports[0].allowedRanks=1 | subReports[0]: codebookType must be typeI-SinglePanel or typeI-MultiPanel
          reportQuantity=cri-RI-i1                | subReports[1]: codebookType is typeI-MultiPanel
          subReports[2].allowedRanks=3            | subReports[2]: allowedRanks has rank 3
          subReports[2].resources=9               | subReports[2]: resources is 9, but must be at most 8
          """)
  void whatTheTextRulesOutIsRefused(String keys, String reason) {
    assertThat(refusal(() -> report(MIXED + keys))).contains(reason);
  }

  @Test
  void missingKeysAreNamedWhereTheyBelong() {
    Map<String, Object> keys =
        Map.of(
            "channel", "pusch",
            "reportQuantity", "cri-RI-PMI-CQI",
            "codebookType", "typeI-SinglePanel",
            "subbandPmi", true,
            "subReports", List.of(Map.of("ports", 4, "n1", 2, "n2", 1)));

    ConfigException refusal =
        assertThrows(
            ConfigException.class,
            () -> CsiReport.from(more -> ImmutableCsiConfig.schema().bind(List.of(keys, more))));

    assertThat(refusal.missingKeys()).containsExactly("subbands", "subReports[0].allowedRanks");
    assertThat(refusal.possiblyMissingKeys()).containsExactly("subReports[0].codebookMode");
  }

  /** Binding runs a member's rules once for each of its conditions, and makes no joint layout. */
  @Test
  void bindingAddsUpTheRanksOfTheSubReports() {
    String[] eight = new String[8];
    Arrays.fill(eight, "ports=16 n1=4 n2=2 allowedRanks=1,2,3,4,5,6,7,8");
    CsiReport report = report(LI_PMI + TYPE_I + "channel=pucch" + subReports(eight));
    JoinedCodec codec = (JoinedCodec) report.part1Codec();

    int conditions =
        codec.members().values().stream()
            .flatMap(member -> member.layouts().stream())
            .mapToInt(layout -> layout.conditions().size())
            .sum();

    assertThat(conditions).isAtMost(8 * 8);
    // Ranks 1, 2, 3 and 4, 5 and 6, and 7 and 8 have a layout each.
    assertThat(codec.layouts().size()).isEqualTo(390_625);
    assertThat(report.encode(Map.of("subReport8.ri", 7)).fields())
        .containsKey("subReport8.widebandCqi2");
  }
}

package dev.dcigen.nr.csi;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.nr.csi.Reports.PMI;
import static dev.dcigen.nr.csi.Reports.bits;
import static dev.dcigen.nr.csi.Reports.decode;
import static dev.dcigen.nr.csi.Reports.refusal;

import dev.dcigen.nr.csi.CsiPriority.Timing;
import dev.dcigen.runtime.BitString;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The order is that of Tables 6.3.1.1.2-12 to -14 and 6.3.2.1.2-6 and -7. */
class CsiMultiplexTest {
  private static final String TYPE_I =
      PMI + "channel=pucch codebookType=typeI-SinglePanel codebookMode=1 ";

  private final CsiMessage rsrp =
      decode("reportQuantity=cri-RSRP channel=pucch resources=2", "1 1001101", "");
  private final CsiMessage wideband = decode(TYPE_I + "ports=2 allowedRanks=1,2", "1 0 1 1101", "");
  // Wideband 110, even 01 11, odd 10.
  private final CsiMessage first =
      decode(
          TYPE_I + "ports=4 n1=2 n2=1 allowedRanks=1 subbands=3 subbandPmi=true",
          "1011",
          "110 01 11 10");
  // Wideband 0010 11, even 0, odd 1.
  private final CsiMessage second =
      decode(
          TYPE_I + "ports=8 n1=4 n2=1 allowedRanks=1,2 subbands=2 subbandPmi=true",
          "1 0110",
          "0010 11 0 1");
  private final List<CsiMessage> three = List.of(rsrp, first, second);

  private static List<CsiReport> reports(List<CsiMessage> messages) {
    return messages.stream().map(CsiMessage::report).toList();
  }

  @Test
  void harqAckAndSrGoAheadOfReportsOfOnePart() {
    List<CsiMessage> messages = List.of(rsrp, wideband);
    CsiMultiplex pucch = CsiMultiplex.onPucch(reports(messages)).withHarqAck(3).withSr(2);
    BitString sequence = bits("110 01 11001101 1011101");
    assertThat(pucch.part1Size()).isEqualTo(20);
    assertThat(pucch.encode(bits("110"), bits("01"), messages).part1Bits()).isEqualTo(sequence);
    MultiplexedCsi decoded = pucch.decode(sequence, BitString.EMPTY);
    assertThat(decoded.harqAck()).isEqualTo(bits("110"));
    assertThat(decoded.sr()).isEqualTo(bits("01"));
    assertThat(decoded.reports()).isEqualTo(messages);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 110 001011 0111 10 0 1, 0, 0",
    "1, 110 001011 0111 10 0, 0, 1",
    "2, 110 001011 0111 10, 0, 2",
    "3, 110 001011 0111, 1, 2",
    "4, 110 001011, 2, 2",
    "6, 110 001011, 2, 2",
    "7, '', 3, 3"
  })
  void allWidebandPartsGoFirstAndOmissionTakesFromTheEnd(
      int levels, String part2, int ofFirst, int ofSecond) {
    CsiMultiplex pucch = CsiMultiplex.onPucch(reports(three)).withHarqAck(1).omitting(levels);
    MultiplexedCsi sent = pucch.encode(bits("0"), BitString.EMPTY, three);
    assertThat(sent.part1Bits()).isEqualTo(bits("0 11001101 1011 10110"));
    assertThat(sent.part2Bits()).isEqualTo(bits(part2));
    assertThat(pucch.part2Size(sent.part1Bits())).isEqualTo(bits(part2).length());
    CsiMultiplex found = pucch.omitting(0).omittingTo(sent.part1Bits(), bits(part2).length());
    assertThat(found.decode(sent.part1Bits(), bits(part2)).reports())
        .containsExactly(rsrp, first.omitting(ofFirst), second.omitting(ofSecond))
        .inOrder();
  }

  @Test
  void group0GoesWithTheWidebandParts() {
    String groups1And2 = EnhancedTypeIIBitsTest.GROUP_1 + EnhancedTypeIIBitsTest.GROUP_2;
    CsiMessage enhanced =
        decode(
            EnhancedTypeIIBitsTest.NARROW,
            EnhancedTypeIIBitsTest.RANK_2,
            EnhancedTypeIIBitsTest.GROUP_0 + groups1And2);
    List<CsiMessage> messages = List.of(enhanced, first);
    CsiMultiplex pusch = CsiMultiplex.onPusch(reports(messages));
    MultiplexedCsi sent = pusch.encode(messages);
    assertThat(sent.part2Bits())
        .isEqualTo(bits(EnhancedTypeIIBitsTest.GROUP_0 + "110 " + groups1And2 + "0111 10"));
    assertThat(pusch.decode(sent.part1Bits(), sent.part2Bits())).isEqualTo(sent);
    assertThat(refusal(() -> CsiMultiplex.onPucch(reports(messages))))
        .contains("report #1 is configured for PUSCH");
  }

  /** Wideband 101 and 1100, even 00 11 and 10 01, odd 01 and 11, by Table 6.3.1.1.2-11C. */
  private static CsiMessage twoSubReports() {
    CsiConfig config =
        ImmutableCsiConfig.schema()
            .with(
                Reports.config("reportQuantity=cri-RSRP channel=pucch subbands=3 subbandPmi=true"),
                Map.of(
                    "reportQuantity",
                    "cri-RI-PMI-CQI",
                    "codebookType",
                    "typeI-SinglePanel",
                    "subReports",
                    List.of(subReport(2), subReport(4))));
    return CsiReport.of(config).decode(bits("0111 1000"), bits("101 1100 0011 1001 01 11"));
  }

  private static Map<String, Object> subReport(int n1) {
    return Map.of(
        "ports", 2 * n1, "n1", n1, "n2", 1, "codebookMode", 1, "allowedRanks", List.of(1));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 101 1100 110 0011 1001 01 11 0111 10",
    "1, 0, 101 1100 110 0011 1001 01 11 0111",
    "2, 0, 101 1100 110 0011 1001 01 11",
    "2, 1, 101 1100 110 0011 1001 01",
    "3, 0, 101 1100 110 0011 1001",
    "3, 1, 101 1100 110 0011",
    "4, 0, 101 1100 110",
    "5, 0, ''"
  })
  void aLevelOfSubbandsGoesSubReportBySubReport(int levels, int subReports, String part2) {
    List<CsiMessage> messages = List.of(twoSubReports(), first);
    CsiMultiplex pucch = CsiMultiplex.onPucch(reports(messages));
    BitString part1 = bits("0111 1000 1011");
    MultiplexedCsi sent = pucch.omitting(levels, subReports).encode(messages);
    assertThat(sent.part1Bits()).isEqualTo(part1);
    assertThat(sent.part2Bits()).isEqualTo(bits(part2));
    int room = bits(part2).length() + 1;
    for (CsiMultiplex found :
        List.of(
            pucch.omittingUntil(part1, size -> size <= room), pucch.omittingTo(part1, room - 1))) {
      assertThat(found.omittedLevels()).isEqualTo(levels);
      assertThat(found.omittedSubReports()).isEqualTo(subReports);
      assertThat(found.decode(part1, bits(part2))).isEqualTo(sent);
    }
  }

  @Test
  void onlyALevelOfSubbandsOfSeveralSubReportsGoesInPart() {
    CsiMessage message = twoSubReports();
    CsiMultiplex pucch = CsiMultiplex.onPucch(reports(List.of(message, first)));
    assertThat(refusal(() -> pucch.omitting(0, 1))).contains("must be 0 where omittedLevels is 0");
    assertThat(refusal(() -> pucch.omitting(2, 2))).contains("must be 0 to 1");
    assertThat(refusal(() -> pucch.omitting(4, 1))).contains("must be 0 where omittedLevels is 4");
    assertThat(refusal(() -> message.omitting(2, 1))).contains("omittedSubReports is 1");
    assertThat(refusal(() -> first.omitting(0, 1))).contains("omittedSubReports is 1");
    assertThat(refusal(() -> message.report().decode(message.part1(), bits("101 1100 0011"))))
        .contains("set omittedLevels=1 and omittedSubReports=1");
  }

  @Test
  void omissionStopsAtTheFirstSizeThatFits() {
    CsiMultiplex pusch = CsiMultiplex.onPusch(reports(three));
    BitString part1 = pusch.encode(three).part1Bits();
    // The sizes are 17, 16, 15, 13, 9 and 0.
    assertThat(pusch.omittingUntil(part1, size -> true).omittedLevels()).isEqualTo(0);
    assertThat(pusch.omittingUntil(part1, size -> size <= 14).part2Size(part1)).isEqualTo(13);
    assertThat(pusch.omittingUntil(part1, size -> size == 15 || size == 9).part2Size(part1))
        .isEqualTo(15);
    assertThat(pusch.omittingUntil(part1, size -> false).part2Size(part1)).isEqualTo(0);
    assertThat(refusal(() -> pusch.omittingTo(part1, 14)))
        .contains("has 14 bits, but must have one of [17, 16, 15, 13, 9, 0]");
  }

  @Test
  void wholeReportsAreDroppedFromTheLowestPriority() {
    CsiMultiplex pucch = CsiMultiplex.onPucch(reports(List.of(rsrp, wideband))).withHarqAck(2);
    assertThat(pucch.droppingUntil(size -> size <= 17).reports()).hasSize(2);
    assertThat(pucch.droppingUntil(size -> size <= 16).reports()).containsExactly(rsrp.report());
    assertThat(pucch.droppingUntil(size -> size <= 9).part1Size()).isEqualTo(2);
  }

  @Test
  void onlyTheWholeOfPart2IsPaddedAndOnlyOnPucch() {
    CsiMessage tiny =
        decode(TYPE_I + "ports=2 allowedRanks=2 subbands=1 subbandPmi=true", "1011", "1 00");
    List<CsiMessage> two = List.of(tiny, tiny);
    CsiMultiplex pucch = CsiMultiplex.onPucch(reports(two));
    assertThat(pucch.encode(two).part2Bits()).isEqualTo(bits("1 1 0"));
    assertThat(CsiMultiplex.onPusch(reports(two)).encode(two).part2Bits()).isEqualTo(bits("1 1"));
    assertThat(pucch.decode(bits("1011 1011"), bits("1 1 1")).warnings())
        .comparingElementsUsing(Reports.MESSAGES)
        .containsExactly("the padding of part 2 is 1, but should be all zeros");
    assertThat(refusal(() -> pucch.omittingTo(bits("1011 1011"), 3))).contains("several omissions");
  }

  @Test
  void refusesWhatDoesNotFitTheChannel() {
    CsiMultiplex pusch = CsiMultiplex.onPusch(reports(three));
    BitString part1 = pusch.encode(three).part1Bits();
    assertThat(refusal(() -> pusch.decode(part1, bits("1111"))))
        .isEqualTo("CSI part 2 has 4 bits, but must have 17");
    assertThat(refusal(() -> pusch.part2Size(bits("1111"))))
        .isEqualTo("CSI part 1 has 4 bits, but must have 17");
    assertThat(refusal(() -> pusch.withHarqAck(2))).contains("takes none");
    assertThat(refusal(() -> pusch.omitting(8))).contains("must be 0 to 7");
    assertThat(refusal(() -> pusch.encode(List.of(rsrp)))).contains("1 messages, but 3 reports");
    assertThat(refusal(() -> pusch.encode(List.of(rsrp, second, first))))
        .contains("not a part 1 of this report");
  }

  @Test
  void anLtmReportOutranksAllOthers() {
    CsiConfig ltm = Reports.config("reportQuantity=ssb-Index-RSRP reportedCells=1");
    int last = CsiPriority.value(ltm, Timing.PERIODIC, 31, 47);
    assertThat(last).isLessThan(CsiPriority.value(rsrp.report().config(), Timing.APERIODIC, 0, 0));
    assertThat(last - CsiPriority.value(ltm, Timing.APERIODIC, 0, 0))
        .isEqualTo(3 * 3072 + 31 * 48 + 47);
  }

  @Test
  void tdcpRanksBelowBeamsAndIsOnlyAperiodicOnPusch() {
    CsiMessage tdcp = decode("reportQuantity=tdcp delays=1", "0110", "");
    CsiConfig config = tdcp.report().config();
    assertThat(CsiPriority.value(config, Timing.APERIODIC, 0, 1)).isEqualTo(1537);
    assertThat(refusal(() -> CsiPriority.value(config, Timing.PERIODIC, 0, 1)))
        .contains("always aperiodic");
    List<CsiMessage> messages = List.of(tdcp, first);
    assertThat(CsiMultiplex.onPusch(reports(messages)).encode(messages).part1Bits())
        .isEqualTo(bits("0110 1011"));
    assertThat(refusal(() -> CsiMultiplex.onPucch(reports(messages))))
        .contains("a PUCCH cannot carry it");
  }

  @Test
  void timingOutranksContentWhichOutranksCellAndId() {
    CsiConfig beams = rsrp.report().config();
    CsiConfig pmi = first.report().config();
    assertThat(CsiPriority.value(pmi, Timing.APERIODIC, 31, 47)).isEqualTo(3071);
    assertThat(CsiPriority.value(beams, Timing.SEMI_PERSISTENT_ON_PUSCH, 0, 0)).isEqualTo(3072);
    assertThat(CsiPriority.value(beams, Timing.PERIODIC, 2, 5)).isEqualTo(3 * 3072 + 2 * 48 + 5);
    assertThat(refusal(() -> CsiPriority.value(pmi, Timing.PERIODIC, 0, 48)))
        .contains("reportConfigId is 48, but must be 0 to 47");
  }
}

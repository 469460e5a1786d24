package dev.dcigen.nr.uci;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.nr.uci.Puschs.symbols;
import static dev.dcigen.nr.uci.Puschs.withData;
import static dev.dcigen.nr.uci.Puschs.withoutData;
import static dev.dcigen.nr.uci.UciType.CG_UCI;
import static dev.dcigen.nr.uci.UciType.CSI_PART_1;
import static dev.dcigen.nr.uci.UciType.CSI_PART_2;
import static dev.dcigen.nr.uci.UciType.HARQ_ACK;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.nr.ratematching.CodeBlocks;
import dev.dcigen.nr.ratematching.CodeRate;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.DciException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UciOnPuschTest {
  @ParameterizedTest
  @CsvSource({
    // O, L, (O + L) x offset x 2
    "1, 0, 20",
    "2, 0, 40",
    "3, 0, 30",
    "11, 0, 110",
    "12, 6, 144",
    "19, 6, 200",
    "20, 11, 248",
    // No more than the elements after the first DM-RS
    "360, 11, 1200"
  })
  void harqAckTakesItsCrcAndOffsetFromItsSize(int bits, int crc, int symbols) {
    for (UciOnPusch.Builder pusch : List.of(withData(), withoutData())) {
      CodedUci ack = pusch.layers(3).build().allocate(Map.of(HARQ_ACK, bits)).sequences().get(0);
      assertThat(ack.crcBits()).isEqualTo(crc);
      assertThat(ack.symbols()).isEqualTo(symbols);
      assertThat(ack.codedBits()).isEqualTo(3 * 2 * symbols);
    }
  }

  @Test
  void csiRoundsUp() {
    // 7 x 3.125 x 2 = 43.75 and (13 + 6) x 1.25 x 2 = 47.5
    assertThat(symbols(withData(), Map.of(CSI_PART_1, 7, CSI_PART_2, 13)))
        .isEqualTo(List.of(44, 48));
  }

  @Test
  void aWholeQuotientIsNotRoundedUp() {
    BetaOffsets tenth = BetaOffsets.builder().harqAck(19, 19, 19).build();
    // K = 120 and 1200 elements: 3 x 0.1 x 10 is 3, but just above 3 in doubles.
    PuschResources resources =
        PuschResources.builder().resourceBlocks(10).symbols(11).dmrsSymbols(0).build();
    UciOnPusch.Builder pusch =
        withData()
            .resources(resources)
            .ulSch(CodeBlocks.of(56, CodeRate.per1024(30)))
            .betaOffsets(tenth);
    assertThat(symbols(pusch, Map.of(HARQ_ACK, 3))).containsExactly(3);
  }

  @ParameterizedTest
  @CsvSource({"F0P5, 600, 120", "F0P65, 780, 156", "F0P8, 960, 192", "F1, 1200, 240"})
  void scalingLimitsHarqAckAfterTheDmrsAndCsiEverywhere(Scaling alpha, int ack, int csi) {
    assertThat(
            symbols(
                withData().scaling(alpha), Map.of(HARQ_ACK, 200, CSI_PART_1, 100, CSI_PART_2, 5)))
        .isEqualTo(List.of(ack, csi, 0));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void part1AvoidsTheReservedElementsAndPart2FillsThem(int ackBits) {
    UciAllocation uci =
        withData().build().allocate(Map.of(HARQ_ACK, ackBits, CSI_PART_1, 400, CSI_PART_2, 100));
    assertThat(uci.reservedSymbols()).isEqualTo(40);
    assertThat(uci.symbols(HARQ_ACK)).isEqualTo(20 * ackBits);
    assertThat(uci.symbols(CSI_PART_1)).isEqualTo(1440 - 40);
    assertThat(uci.symbols(CSI_PART_2)).isEqualTo(40);
  }

  @Test
  void moreThanTwoHarqAckBitsReserveNothing() {
    UciAllocation uci =
        withData().build().allocate(Map.of(HARQ_ACK, 3, CSI_PART_1, 20, CSI_PART_2, 900));
    assertThat(uci.reservedSymbols()).isEqualTo(0);
    assertThat(symbols(uci)).isEqualTo(List.of(30, 124, 1440 - 30 - 124));
  }

  @Test
  void cgUciHasItsOwnOffsetAloneAndThatOfHarqAckJointly() {
    assertThat(symbols(withData(), Map.of(CG_UCI, 7, CSI_PART_1, 400)))
        .isEqualTo(List.of(35, 1405));
    assertThat(symbols(withData(), Map.of(CG_UCI, 7, HARQ_ACK, 1))).containsExactly(8 * 5 * 2);
    assertThat(symbols(withData(), Map.of(CG_UCI, 7, HARQ_ACK, 5)))
        .containsExactly((12 + 6) * 4 * 2);
  }

  @Test
  void cgUciComesBeforeHarqAckInTheirSequence() {
    UciAllocation uci = withData().build().allocate(Map.of(CG_UCI, 7, HARQ_ACK, 2));
    CodedUci joint = uci.sequenceOf(HARQ_ACK).orElseThrow();
    assertThat(uci.reservedSymbols()).isEqualTo(0);
    assertThat(
            joint
                .sequence(
                    Map.of(HARQ_ACK, BitString.parse("01"), CG_UCI, BitString.parse("1110000")))
                .toString())
        .isEqualTo("111000001");
    assertThat(assertThrows(DciException.class, () -> joint.sequence(Map.of())))
        .hasMessageThat()
        .isEqualTo("CG_UCI has 0 bits, not 7");
  }

  @Test
  void codeBlocksThatAreNotSentDoNotCount() {
    // Two blocks of 4576: 11 x 5 x 1440 / 9152 = 8.65, and twice that for one block.
    CodeBlocks blocks = CodeBlocks.of(8456, CodeRate.per1024(512));
    assertThat(symbols(withData().ulSch(blocks), Map.of(HARQ_ACK, 11))).containsExactly(9);
    assertThat(symbols(withData().ulSch(blocks, 1), Map.of(HARQ_ACK, 11))).containsExactly(18);
  }

  @Test
  void aBlockOverSeveralSlotsCountsOneSlotsShare() {
    assertThat(symbols(withData().slots(4), Map.of(HARQ_ACK, 3, CSI_PART_1, 7, CSI_PART_2, 13)))
        .isEqualTo(List.of(120, 175, 190));
  }

  @Test
  void repetitionTypeBIsSizedByTheNominalRepetitionAndLimitedByBoth() {
    PuschResources actual =
        PuschResources.builder().resourceBlocks(10).symbols(3).dmrsSymbols(0).build();
    assertThat(
            symbols(
                withData().actualRepetition(actual),
                Map.of(HARQ_ACK, 3, CSI_PART_1, 20, CSI_PART_2, 50)))
        .isEqualTo(List.of(30, 124, 240 - 30 - 124));
    assertThat(symbols(withData().actualRepetition(actual), Map.of(HARQ_ACK, 200)))
        .containsExactly(240);
    // Half of all 1440, not of the 1200 after the first DM-RS.
    assertThat(
            symbols(
                withData().actualRepetition(Puschs.SLOT).scaling(Scaling.F0P5),
                Map.of(HARQ_ACK, 200)))
        .containsExactly(720);
  }

  @Test
  void withoutUlSchTheLastCsiPartTakesTheRestWhateverTheScaling() {
    UciOnPusch.Builder pusch = withoutData().scaling(Scaling.F0P5);
    assertThat(symbols(pusch, Map.of(HARQ_ACK, 3, CSI_PART_1, 20))).isEqualTo(List.of(30, 1410));
    assertThat(symbols(pusch, Map.of(HARQ_ACK, 200, CSI_PART_1, 20, CSI_PART_2, 5)))
        .isEqualTo(List.of(600, 124, 716));
    assertThat(symbols(pusch, Map.of(HARQ_ACK, 1, CSI_PART_1, 20, CSI_PART_2, 5)))
        .isEqualTo(List.of(20, 124, 1316));
  }

  @ParameterizedTest
  @CsvSource({"'', 00", "1, 10", "01, 01"})
  void withOnlyCsiPart1HarqAckIsFilledToTwoBits(String ack, String sent) {
    UciAllocation uci =
        withoutData().build().allocate(Map.of(HARQ_ACK, ack.length(), CSI_PART_1, 20));
    assertThat(symbols(uci)).isEqualTo(List.of(40, 1400));
    assertThat(uci.sequences().get(0).sequence(Map.of(HARQ_ACK, BitString.parse(ack))).toString())
        .isEqualTo(sent);
  }

  @Test
  void part2FitsWhileItGetsAllTheSymbolsItAsksFor() {
    // 720 - 30 - 124 = 566 are left: (215 + 11) x 2.5 = 565.
    UciOnPusch pusch = withData().scaling(Scaling.F0P5).build();
    IntPredicate fits = pusch.csiPart2Fits(Map.of(HARQ_ACK, 3, CSI_PART_1, 20));
    assertThat(IntStream.range(0, 2000).filter(fits).boxed().toList())
        .isEqualTo(IntStream.rangeClosed(0, 215).boxed().toList());
    // 720 - 140 = 580 = (221 + 11) x 2.5 exactly; one HARQ-ACK bit takes nothing away.
    fits = pusch.csiPart2Fits(Map.of(HARQ_ACK, 1, CSI_PART_1, 24));
    assertThat(fits.test(221)).isTrue();
    assertThat(fits.test(222)).isFalse();
  }

  @Test
  void withoutUlSchPart2FitsOnlyBelowTheThresholdRate() {
    // 1440 - 140 = 1300 symbols, and the threshold is 0.25 / 1.25: (509 + 11) / 2600 just meets it.
    IntPredicate fits = withoutData().build().csiPart2Fits(Map.of(CSI_PART_1, 24));
    assertThat(fits.test(508)).isTrue();
    assertThat(fits.test(509)).isFalse();
    fits = withoutData().layers(2).build().csiPart2Fits(Map.of(CSI_PART_1, 24));
    assertThat(fits.test(1028)).isTrue();
    assertThat(fits.test(1029)).isFalse();
  }

  @Test
  void noPart2FitsBeyondAPolarCode() {
    IntPredicate fits = withoutData().layers(4).build().csiPart2Fits(Map.of(CSI_PART_1, 24));
    assertThat(fits.test(1706)).isTrue();
    assertThat(fits.test(1707)).isFalse();
  }

  @Test
  void ptrsAndDoubleDmrsTakeElementsAway() {
    PuschResources resources =
        PuschResources.builder()
            .resourceBlocks(4)
            .symbols(7)
            .dmrsSymbols(3, 2)
            .ptrs(2, List.of(0, 5))
            .build();
    assertThat(resources.elements()).isEqualTo(5 * 48 - 4);
    assertThat(resources.elementsAfterDmrs()).isEqualTo(3 * 48 - 2);
  }

  @Test
  void theOffsetTablesEndWhereTheReservedIndexesStart() {
    assertThat(BetaOffsets.harqAckOffset(15)).isEqualTo(new BigDecimal("126.000"));
    assertThat(BetaOffsets.harqAckOffset(20)).isEqualTo(new BigDecimal("0.050"));
    assertThat(BetaOffsets.csiOffset(18)).isEqualTo(new BigDecimal("20.000"));
    assertThrows(ConfigException.class, () -> BetaOffsets.harqAckOffset(21));
    assertThat(assertThrows(ConfigException.class, () -> BetaOffsets.builder().csiPart1(0, 19)))
        .hasMessageThat()
        .isEqualTo("an index of betaOffsets.csiPart1 is 19, not in 0..18");
  }

  @Test
  void uciWithoutARuleIsRefused() {
    assertThat(refusal(withData(), Map.of(CSI_PART_2, 5))).contains("without CSI part 1");
    assertThat(refusal(withoutData(), Map.of(CG_UCI, 7))).contains("CG-UCI without UL-SCH");
    assertThat(refusal(withData().actualRepetition(Puschs.SLOT), Map.of(CG_UCI, 7)))
        .contains("type B");
    assertThat(refusal(withData(), Map.of(HARQ_ACK, -1))).contains("HARQ_ACK bits is -1");
    assertThat(refusal(withData(), Map.of(HARQ_ACK, 1707))).contains("1706");
    assertThat(refusal(withData(), Map.of(HARQ_ACK, 1_000_000_000))).contains("1706");
    assertThat(refusal(withData().betaOffsets(BetaOffsets.builder().build()), Map.of(CG_UCI, 7)))
        .isEqualTo("betaOffsets.cgUci is needed and not set");
  }

  @Test
  void aPuschWithoutARuleIsRefused() {
    assertThat(refusal(withoutData().slots(2), Map.of())).contains("only to a PUSCH with UL-SCH");
    assertThat(refusal(withData().slots(2).actualRepetition(Puschs.SLOT), Map.of()))
        .contains("type B");
    assertThat(refusal(UciOnPusch.builder(), Map.of()))
        .isEqualTo("resources is needed and not set");
    assertThat(
            assertThrows(
                ConfigException.class,
                () -> PuschResources.builder().resourceBlocks(1).symbols(7).dmrsSymbols(7).build()))
        .hasMessageThat()
        .isEqualTo("a DM-RS symbol is 7, not in 0..6");
  }

  private static String refusal(UciOnPusch.Builder pusch, Map<UciType, Integer> bits) {
    return assertThrows(DciException.class, () -> pusch.build().allocate(bits)).getMessage();
  }
}

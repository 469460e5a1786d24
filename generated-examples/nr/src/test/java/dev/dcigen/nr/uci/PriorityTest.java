package dev.dcigen.nr.uci;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.nr.uci.Puschs.symbols;
import static dev.dcigen.nr.uci.Puschs.withData;
import static dev.dcigen.nr.uci.Puschs.withoutData;
import static dev.dcigen.nr.uci.UciType.CG_UCI;
import static dev.dcigen.nr.uci.UciType.CROSS_PRIORITY_HARQ_ACK;
import static dev.dcigen.nr.uci.UciType.CSI_PART_1;
import static dev.dcigen.nr.uci.UciType.CSI_PART_2;
import static dev.dcigen.nr.uci.UciType.HARQ_ACK;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The four paragraphs of 6.3.2.1.5, 6.3.2.4.1.6 and 6.3.2.4.2.6. */
class PriorityTest {
  private static final Map<UciType, String> NAMES =
      Map.of(
          CG_UCI,
          "cg",
          HARQ_ACK,
          "own",
          CROSS_PRIORITY_HARQ_ACK,
          "cross",
          CSI_PART_1,
          "csi1",
          CSI_PART_2,
          "csi2");

  // Symbols are bits x offset x 2: cg 7 x 2.5, own 3 x 5, both 10 x 5, cross 4 x 8,
  // csi1 (20 + 11) x 2 and csi2 6 x 1.75.
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | 0 | 0 |  0 | 0 |            | cross 64   |          |
          1 | 0 | 0 | 20 | 0 |            | csi1 124   | cross 64 |
          0 | 0 | 0 |  0 | 0 | cross 64   |            |          |
          0 | 0 | 0 | 20 | 6 | cross 64   | csi1 124   | csi2 21  |
          1 | 0 | 3 |  0 | 0 | own 30     | cross 64   |          |
          1 | 7 | 0 |  0 | 0 | cg 35      | cross 64   |          |
          1 | 7 | 3 | 20 | 0 | cg own 100 | csi1 124   | cross 64 |
          0 | 0 | 3 | 20 | 0 | cross 64   | own 30     | csi1 124 |
          0 | 7 | 0 | 20 | 0 | cross 64   | cg 35      | csi1 124 |
          0 | 7 | 3 |  0 | 0 | cross 64   | cg own 100 |          |
          1 | 0 | 0 | 20 | 6 |            | csi1 124   | csi2 21  | CROSS_PRIORITY_HARQ_ACK
          0 | 0 | 3 | 20 | 6 | cross 64   | own 30     | csi1 124 | CSI_PART_2
          0 | 7 | 0 | 20 | 6 | cross 64   | cg 35      | csi1 124 | CSI_PART_2
          """)
  void eachKindTakesItsPositionAndKeepsItsOffset(
      int priority,
      int cg,
      int own,
      int csi1,
      int csi2,
      String ack,
      String part1,
      String part2,
      UciType dropped) {
    UciAllocation uci =
        withData()
            .priorityIndex(priority)
            .build()
            .allocate(
                Map.of(
                    CROSS_PRIORITY_HARQ_ACK,
                    4,
                    CG_UCI,
                    cg,
                    HARQ_ACK,
                    own,
                    CSI_PART_1,
                    csi1,
                    CSI_PART_2,
                    csi2));
    assertThat(at(uci, CodedUci.Position.HARQ_ACK)).isEqualTo(ack);
    assertThat(at(uci, CodedUci.Position.CSI_PART_1)).isEqualTo(part1);
    assertThat(at(uci, CodedUci.Position.CSI_PART_2)).isEqualTo(part2);
    assertThat(uci.dropped()).isEqualTo(dropped == null ? Set.of() : Set.of(dropped));
  }

  private static String at(UciAllocation uci, CodedUci.Position position) {
    for (CodedUci coded : uci.sequences()) {
      if (coded.position() == position) {
        return coded.contents().keySet().stream().map(NAMES::get).collect(Collectors.joining(" "))
            + " "
            + coded.symbols();
      }
    }
    return null;
  }

  @Test
  void lowPriorityHarqAckAloneStillLeavesTheReservedElements() {
    // (1200 + 11) x 0.6 x 2 is more than there is.
    assertThat(symbols(withData().priorityIndex(1), Map.of(CROSS_PRIORITY_HARQ_ACK, 1200)))
        .containsExactly(1440 - 40);
  }

  @Test
  void oneHighPriorityBitReservesByItsOwnOffset() {
    UciAllocation uci =
        withData().build().allocate(Map.of(CROSS_PRIORITY_HARQ_ACK, 1, CG_UCI, 7, CSI_PART_1, 400));
    assertThat(uci.reservedSymbols()).isEqualTo(2 * 20 * 2);
    assertThat(symbols(uci)).isEqualTo(List.of(40, 35, 1440 - 35));
  }

  @Test
  void withoutUlSchOneHighPriorityBitIsFilledOnlyBesideALoneCsiPart1() {
    assertThat(symbols(withoutData(), Map.of(CROSS_PRIORITY_HARQ_ACK, 1, CSI_PART_1, 20)))
        .isEqualTo(List.of(80, 1360));
    assertThat(
            symbols(withoutData(), Map.of(CROSS_PRIORITY_HARQ_ACK, 1, HARQ_ACK, 3, CSI_PART_1, 20)))
        .isEqualTo(List.of(40, 30, 1410));
    assertThat(
            symbols(
                withoutData().priorityIndex(1), Map.of(CROSS_PRIORITY_HARQ_ACK, 1, CSI_PART_1, 20)))
        .isEqualTo(List.of(124, 1316));
  }

  @Test
  void aDroppedPart2NeverFits() {
    Map<UciType, Integer> bits = Map.of(CROSS_PRIORITY_HARQ_ACK, 4, HARQ_ACK, 3, CSI_PART_1, 20);
    assertThat(withData().build().csiPart2Fits(bits).test(1)).isFalse();
    assertThat(withData().build().csiPart2Fits(bits).test(0)).isTrue();
    assertThat(withData().priorityIndex(1).build().csiPart2Fits(bits).test(1)).isTrue();
  }
}

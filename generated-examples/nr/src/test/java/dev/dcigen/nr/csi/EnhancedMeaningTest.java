package dev.dcigen.nr.csi;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.nr.csi.EnhancedTypeIIBitsTest.GROUP_0;
import static dev.dcigen.nr.csi.EnhancedTypeIIBitsTest.GROUP_1;
import static dev.dcigen.nr.csi.EnhancedTypeIIBitsTest.GROUP_2;
import static dev.dcigen.nr.csi.EnhancedTypeIIBitsTest.NARROW;
import static dev.dcigen.nr.csi.EnhancedTypeIIBitsTest.RANK_2;
import static dev.dcigen.nr.csi.EnhancedTypeIIBitsTest.WIDE;
import static dev.dcigen.nr.csi.Reports.decode;

import dev.dcigen.nr.csi.CsiInterpretation.EnhancedCoefficient;
import dev.dcigen.nr.csi.internal.Selections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values follow TS 38.214, 5.2.2.2.5 and 5.2.3. */
class EnhancedMeaningTest {
  /** The vectors go 0, 9, 1, 8, 2; within one, the beams; within a beam, the layers. */
  private static final List<EnhancedCoefficient> IN_PRIORITY_ORDER =
      List.of(
          coefficient(1, 0, 0, 1, 0.25, 90),
          coefficient(0, 1, 0, 0, 1, 0),
          coefficient(1, 2, 0, 0, 1, 0),
          coefficient(0, 3, 0, 1, 0.25, 180),
          coefficient(0, 0, 9, 2, 0.25, 22.5),
          coefficient(1, 3, 8, 2, 0.5, 45),
          coefficient(0, 2, 2, 2, 0.0625, 337.5));

  private final CsiMessage message = decode(NARROW, RANK_2, GROUP_0 + GROUP_1 + GROUP_2);

  private static EnhancedCoefficient coefficient(
      int layer, int i, int vector, int group, double amplitude, double degrees) {
    return new EnhancedCoefficient(
        layer, i / 2, i % 2, vector, group, OptionalDouble.of(amplitude), degrees);
  }

  @Test
  void eachCoefficientFindsItsLayerBeamAndBasisVector() {
    CsiInterpretation meaning = CsiInterpretation.of(message);
    // 19 = C(6, 2) + C(4, 1); 21 = C(7, 2) + C(0, 1); 29 = C(8, 2) + C(1, 1).
    assertThat(meaning.beams())
        .containsExactly(
            new CsiInterpretation.Beam(1, 0, 5, 2), new CsiInterpretation.Beam(3, 0, 13, 2))
        .inOrder();
    assertThat(meaning.basisVectors())
        .containsExactly(List.of(0, 2, 9), List.of(0, 1, 8))
        .inOrder();
    assertThat(meaning.enhancedCoefficients()).isEqualTo(IN_PRIORITY_ORDER);
    assertThat(meaning.warnings()).isEmpty();
  }

  @Test
  void whatIsLeftAfterOmissionKeepsItsMeaning() {
    assertThat(CsiInterpretation.of(message.omitting(1)).enhancedCoefficients())
        .isEqualTo(IN_PRIORITY_ORDER.subList(0, 4));
    assertThat(message.omitting(1).warnings()).isEmpty();
    assertThat(CsiInterpretation.of(message.omitting(2)).beams()).hasSize(2);
    assertThat(CsiInterpretation.of(message.omitting(2)).basisVectors()).isEmpty();
    assertThat(CsiInterpretation.of(message.omitting(3)).beams()).isEmpty();
  }

  @Test
  void theWindowReachesBackPastVectorZero() {
    // M_initial = 3 - 6, and 5 = C(3, 2) + C(2, 1) chooses n = 2 and 3, of which 3 wraps to 18.
    CsiInterpretation meaning =
        CsiInterpretation.of(
            decode(WIDE, "00 1101 010", "100 01 1011 011 0101 111 0100 1010 0000 000 101 1000 1"));
    assertThat(meaning.ports()).containsExactly(8, 9).inOrder();
    assertThat(meaning.basisVectors()).containsExactly(List.of(0, 2, 18));
    // i1,8,1 = 1 is the second set bit of vector 0, so the first polarization is the weaker.
    assertThat(meaning.enhancedCoefficients())
        .containsExactly(
            coefficient(0, 0, 0, 1, 0.5, 90),
            coefficient(0, 2, 0, 0, 1, 0),
            coefficient(0, 3, 18, 2, 0.5, 180))
        .inOrder();
  }

  @Test
  void aStrongestCoefficientWhoseBitWasOmittedStillGivesThePolarization() {
    // L = 4, M = 1 and K = 4: the strongest is the last of the eight bits, and two are omitted.
    CsiInterpretation meaning =
        CsiInterpretation.of(
            decode(
                NARROW + " paramCombination=4 subbands=4 allowedRanks=1 omittedLevels=1",
                "1101 11",
                "0000 0000000 11 1011 111 0100 100011"));
    assertThat(meaning.enhancedCoefficients())
        .containsExactly(new EnhancedCoefficient(0, 0, 0, 0, 1, OptionalDouble.of(0.5), 90));
    assertThat(meaning.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "i17Group2 | 110 | the bitmap marks 8 coefficients, but part 1 says 7",
        "i18[0] | 0 | i18[0] is 0, but the bitmap marks no such coefficient",
        "i16[1] | 36 | i16[1] is 36, but only 0 to 35 have a meaning"
      })
  void contradictionsGiveAWarningAndNoCoefficients(String field, String value, String warning) {
    CsiInterpretation meaning = with(field, value);
    assertThat(meaning.warnings())
        .comparingElementsUsing(Reports.MESSAGES)
        .containsExactly(warning);
    assertThat(meaning.enhancedCoefficients()).isEmpty();
  }

  @Test
  void aReservedReferenceAmplitudeGivesNoAmplitude() {
    CsiInterpretation meaning = with("i23[1]", "0");
    assertThat(meaning.warnings())
        .comparingElementsUsing(Reports.MESSAGES)
        .containsExactly("i23[1] is 0, which is reserved");
    assertThat(meaning.enhancedCoefficients().get(0).amplitude()).isEmpty();
  }

  @Test
  void everyCombinatorialIndexIsTheSumOfItsChoice() {
    for (int set = 0; set < 1 << 12; set++) {
      int members = set;
      List<Integer> chosen =
          IntStream.range(0, 12).filter(n -> (members >> n & 1) == 1).boxed().toList();
      int index =
          IntStream.range(0, chosen.size())
              .map(i -> pascal(11 - chosen.get(i), chosen.size() - i))
              .sum();
      assertThat(Selections.combination(index, 12, chosen.size())).isEqualTo(chosen);
    }
  }

  private static int pascal(int x, int y) {
    return y == 0 ? 1 : x < y ? 0 : pascal(x - 1, y - 1) * x / y;
  }

  private CsiInterpretation with(String field, String value) {
    Map<String, Object> fields = new LinkedHashMap<>(message.fields());
    fields.put(field, value);
    return CsiInterpretation.of(message.report().encode(fields));
  }
}

package dev.dcigen.nr.csi;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.nr.csi.LaterTypeII.CJT;
import static dev.dcigen.nr.csi.LaterTypeII.CJT_PORT_SELECTION;
import static dev.dcigen.nr.csi.LaterTypeII.DOPPLER;
import static dev.dcigen.nr.csi.LaterTypeII.PORT_SELECTION;
import static dev.dcigen.nr.csi.Reports.decode;

import dev.dcigen.nr.csi.CsiInterpretation.Beam;
import dev.dcigen.nr.csi.CsiInterpretation.SubbandCqi;
import dev.dcigen.nr.csi.enhanced.SelectedResource;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values follow TS 38.214, 5.2.2.2.7 to 5.2.2.2.10 and 5.2.3. */
class LaterTypeIIMeaningTest {
  /** The values of each coefficient's JSON, in the order of its keys. */
  private static List<String> coefficients(CsiMessage message) {
    List<?> all =
        (List<?>)
            CsiInterpretation.of(message).toMap().getOrDefault("enhancedCoefficients", List.of());
    return all.stream()
        .map(one -> ((Map<?, ?>) one).values().toString().replaceAll("[\\[\\],]", ""))
        .toList();
  }

  private static CsiInterpretation meaningOf(CsiMessage message) {
    assertThat(message.warnings()).isEmpty();
    return CsiInterpretation.of(message);
  }

  @Test
  void theLayersOfPortSelectionShareTheirVectorsAndAnyMayHoldTheStrongest() {
    CsiMessage message = PORT_SELECTION.message();

    // 1 = C(3, 3) + C(1, 2) + C(0, 1).
    assertThat(meaningOf(message).ports()).containsExactly(0, 2, 3).inOrder();
    assertThat(meaningOf(message.omitting(2)).basisVectors())
        .containsExactly(List.of(0, 2), List.of(0, 2));
    // Layer, polarization, beam, basis vector, group, amplitude, degrees.
    assertThat(coefficients(message))
        .containsExactly(
            "0 0 0 0 1 0.5 90",
            "1 0 1 0 2 0.25 180",
            "1 1 1 0 0 1 0",
            "0 0 1 2 0 1 0",
            "1 1 2 2 2 0.25 22.5")
        .inOrder();
  }

  @Test
  void withoutABitmapEveryCoefficientIsThere() {
    CsiMessage message =
        decode(
            PORT_SELECTION.keys() + " ports=4 paramCombination=4 allowedRanks=1",
            "1101 11",
            "11 1011 101 0100 111 011 1000 0001");

    assertThat(coefficients(message))
        .containsExactly(
            "0 0 0 0 1 0.25 90", "0 0 1 0 2 0.5 180", "0 1 0 0 2 0.25 22.5", "0 1 1 0 0 1 0")
        .inOrder();
    assertThat(coefficients(message.omitting(1)))
        .containsExactly("0 0 0 0 1 0.25 90", "0 1 1 0 0 1 0");
  }

  @Test
  void cjtCountsBeamsAndPolarizationsWithinEachResource() {
    List<SelectedResource> selected = meaningOf(CJT.message()).selectedResources();

    assertThat(selected.stream().map(SelectedResource::resource)).containsExactly(1, 2).inOrder();
    assertThat(selected.get(0).beams().stream().map(Beam::m1))
        .containsExactly(1, 5, 9, 13)
        .inOrder();
    // 4 = C(3, 2) + C(1, 1).
    assertThat(selected.get(1).beams())
        .containsExactly(new Beam(0, 0, 3, 0), new Beam(2, 0, 11, 0))
        .inOrder();
    assertThat(selected.get(1).frequencyOffset()).hasValue(2.25);
    // The resource follows the layer.
    assertThat(coefficients(CJT.message()))
        .containsExactly(
            "0 1 1 0 0 1 0.25 90",
            "1 1 1 1 0 0 1 0",
            "0 2 0 1 0 0 1 0",
            "0 2 1 0 11 2 0.5 180",
            "1 2 1 1 1 2 0.25 22.5")
        .inOrder();
  }

  @Test
  void aSelectedResourceHasWhatWasNotOmitted() {
    CsiMessage message = CJT_PORT_SELECTION.message();
    List<String> byLevel =
        Stream.of(1, 2, 3)
            .map(
                levels -> "" + meaningOf(message.omitting(levels)).toMap().get("selectedResources"))
            .toList();

    assertThat(byLevel)
        .containsExactly(
            "[{resource=0, ports=[0, 2], frequencyOffset=0}, {resource=1, ports=[0, 1, 2, 3], frequencyOffset=3}]",
            "[{resource=0, ports=[0, 2], frequencyOffset=0}, {resource=1, ports=[0, 1, 2, 3]}]",
            "[{resource=0, frequencyOffset=0}, {resource=1}]")
        .inOrder();
    assertThat(coefficients(message))
        .containsExactly(
            "0 0 0 1 0 1 0.25 90", "0 0 1 1 0 2 1 180", "0 1 1 0 0 0 1 0", "0 1 1 3 0 2 0.25 22.5")
        .inOrder();
  }

  @Test
  void dopplerTakesItsVectorsInRisingOrder() {
    CsiInterpretation meaning = meaningOf(DOPPLER.message());

    // 15 = C(6, 2) + C(0, 1); 27 = C(7, 2) + C(6, 1).
    assertThat(meaning.basisVectors())
        .containsExactly(List.of(0, 2, 8), List.of(0, 1, 2))
        .inOrder();
    assertThat(meaning.dopplerVectors()).containsExactly(List.of(0, 3), List.of(0, 1)).inOrder();
    // The Doppler-domain vector follows the basis vector.
    assertThat(coefficients(DOPPLER.message()))
        .containsExactly(
            "1 0 1 0 0 0 1 0",
            "0 0 0 2 0 1 0.25 90",
            "0 0 0 8 0 2 0.5 180",
            "0 1 0 0 3 0 1 0",
            "1 1 1 2 1 2 0.0625 22.5")
        .inOrder();
    assertThat(meaning.secondSubbandCqi().subList(0, 2))
        .containsExactly(
            new SubbandCqi(0, 0, new Level(8, Level.Bound.EQUAL)),
            new SubbandCqi(0, 1, new Level(6, Level.Bound.AT_MOST)))
        .inOrder();
    assertThat(meaningOf(DOPPLER.message().omitting(1)).secondSubbandCqi()).hasSize(5);
  }

  @Test
  void atRank1TheCountRunsThroughBothDopplerVectorsAndOmissionCanHideThePolarization() {
    // L = 4, M = 1 and K0 = 12. Group 2 has the last 5 of 16 bits, the first of which is the
    // strongest.
    CsiMessage message =
        decode(
            DOPPLER.keys()
                + " paramCombination=6 subbands=4 allowedRanks=1 subbandCqi=false timeDomainCqis=1 vectorLengthDd=2",
            "1101 1001",
            "0000 0110 1011 "
                + "111".repeat(4)
                + "0000".repeat(4)
                + " 11001100 110 "
                + "111".repeat(5)
                + "0000".repeat(5)
                + " 11110");

    assertThat(coefficients(message))
        .containsAtLeast("0 0 0 0 0 1 1 0", "0 1 0 0 0 1 0.5 0", "0 0 3 0 1 0 1 0");
    assertThat(
            meaningOf(message.omitting(1)).enhancedCoefficients().stream()
                .map(one -> one.amplitude().isPresent()))
        .containsExactly(false, false, false, false);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 | i16 | 3 | 0 | i16 is 3, but only 0 to 2 have a meaning",
        "0 | i18[0] | 12 | 0 | i18[0] is 12, but only 0 to 11 have a meaning",
        "0 | i18[0] | 1 | 0 | i18[0] is 1, but the bitmap marks no such coefficient",
        "0 | i17Group2 | 00 | 0 | the bitmap marks 4 coefficients, but part 1 says 5",
        "1 | i12[1] | 6 | 5 | i12[1] is 6, but only 0 to 5 have a meaning",
        "1 | i19[0] | 48 | 5 | i19[0] is 48, but only 0 to 47 have a meaning",
        "1 | i18[1] | 12 | 0 | i18[1] is 12, but only 0 to 11 have a meaning",
        "2 | i110[1] | 3 | 0 | i110[1] is 3, but only 0 to 2 have a meaning",
        "2 | i18[0] | 2 | 0 | i18[0] is 2, but the bitmap marks no such coefficient"
      })
  void aContradictionGivesAWarningInPlaceOfWhatItSpoils(
      int report, String field, String value, int left, String warning) {
    CsiMessage sound = List.of(PORT_SELECTION, CJT, DOPPLER).get(report).message();
    Map<String, Object> fields = new LinkedHashMap<>(sound.fields());
    fields.put(field, value);
    CsiMessage message = sound.report().encode(fields);

    assertThat(message.warnings())
        .comparingElementsUsing(Reports.MESSAGES)
        .containsExactly(warning);
    assertThat(coefficients(message)).hasSize(left);
  }

  @Test
  void aVectorPastTheLastPrecoderGetsAWarning() {
    assertThat(PORT_SELECTION.with("subbands=2 pmiSubbandsPerCqiSubband=1").message().warnings())
        .comparingElementsUsing(Reports.MESSAGES)
        .containsExactly("i16 is 1, which means vector 2, but N3 is 2");
  }
}

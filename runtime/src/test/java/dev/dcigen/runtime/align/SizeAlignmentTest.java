package dev.dcigen.runtime.align;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.runtime.align.Role.FORMAT_0_0_COMMON;
import static dev.dcigen.runtime.align.Role.FORMAT_0_0_UE;
import static dev.dcigen.runtime.align.Role.FORMAT_0_1;
import static dev.dcigen.runtime.align.Role.FORMAT_0_2;
import static dev.dcigen.runtime.align.Role.FORMAT_1_0_COMMON;
import static dev.dcigen.runtime.align.Role.FORMAT_1_0_UE;
import static dev.dcigen.runtime.align.Role.FORMAT_1_1;
import static dev.dcigen.runtime.align.Role.FORMAT_3_0;
import static dev.dcigen.runtime.align.Role.FORMAT_3_1;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.DciException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** 0_0 has 20 bits and 1_0 has 28 beside the frequency domain resource assignment. */
class SizeAlignmentTest {
  /** The information bits in the order of {@link Role}; 0 is not monitored. */
  static SizeAlignment.Builder cell(int... bits) {
    SizeAlignment.Builder builder = SizeAlignment.builder();
    for (int i = 0; i < bits.length; i++) {
      if (bits[i] > 0) {
        builder.format(List.of(Role.values()).get(i), bits[i]);
      }
    }
    return builder;
  }

  static void assertSizes(SizeAlignment aligned, Integer... sizes) {
    assertThat(aligned.sizes().values()).containsExactlyElementsIn(sizes).inOrder();
  }

  static List<String> steps(SizeAlignment aligned) {
    return aligned.trace().stream().map(SizeAlignment.Step::name).toList();
  }

  static SizeAlignment.Step step(SizeAlignment aligned, String name) {
    return aligned.trace().get(steps(aligned).indexOf(name));
  }

  static String refusal(SizeAlignment.Builder builder) {
    return assertThrows(ConfigException.class, builder::align).getMessage();
  }

  @Test
  void coreset0Of48AndBandwidthPartOf106Give39And41() {
    SizeAlignment aligned = cell(20 + 13, 28 + 11, 20 + 13, 28 + 13).align();
    assertSizes(aligned, 39, 39, 41, 41);
    assertThat(aligned.fallbackReduced()).isFalse();
    assertThat(steps(aligned)).containsExactly("0", "1", "2", "2A", "3").inOrder();
  }

  @Test
  void step0TruncatesTheUplinkFormat() {
    SizeAlignment aligned = cell(20 + 16, 28 + 7).align();
    assertSizes(aligned, 35, 35);
    assertThat(step(aligned, "0").compared()).isEqualTo("0_0/common 36, 1_0/common 35");
    assertThat(step(aligned, "0").changed())
        .isEqualTo("0_0/common 36 -> 35 (truncated to 1_0/common)");
  }

  @Test
  void step1PadsTheDownlinkFormatInsteadOfTruncating() {
    assertSizes(cell(36, 39, 36, 35).align(), 39, 39, 36, 36);
  }

  @Test
  void step2AddsOneBitToEachFormatAsLongAsTheFallback() {
    assertSizes(cell(33, 39, 33, 41, 41, 41).align(), 39, 39, 41, 41, 42, 42);
  }

  @Test
  void step2IgnoresTheCommonSearchSpace() {
    assertSizes(cell(33, 39, 0, 0, 39, 50).align(), 39, 39, 39, 50);
    assertSizes(cell(33, 39, 33, 41, 39, 50).align(), 39, 39, 41, 41, 39, 50);
  }

  @Test
  void step4aRemovesTheBitOfStep2() {
    SizeAlignment aligned = cell(33, 39, 33, 41, 41, 50).align();
    assertSizes(aligned, 39, 39, 39, 39, 41, 50);
    assertThat(aligned.fallbackReduced()).isTrue();
    assertThat(step(aligned, "2").changed()).startsWith("0_1/ue 41 -> 42");
    assertThat(step(aligned, "3").compared()).contains("4 with C-RNTI");
    assertThat(step(aligned, "4A").changed()).startsWith("0_1/ue 42 -> 41 (padding removed)");
    assertThat(step(aligned, "4C").changed()).isEqualTo("nothing");
  }

  @Test
  void step4aTakesTheReducedBitsWhereGivenAndTruncates() {
    SizeAlignment.Builder cell = cell(36, 37, 36, 41, 50, 55);
    cell.reduced(FORMAT_0_0_UE, 36).reduced(FORMAT_1_0_UE, 35);
    // 37, 35, 50 and 55 are still four sizes, so 4C follows.
    assertSizes(cell.align(), 37, 37, 35, 35, 55, 55);
  }

  @Test
  void step4aNeedsTheReducedOrTheCommonBits() {
    assertThat(refusal(cell(0, 0, 33, 41, 50, 55, 30, 32))).contains("step 4A needs");
  }

  @Test
  void step4StopsAsSoonAsTheSizesFit() {
    assertSizes(cell(33, 39, 33, 41, 0, 0, 30, 32).align(), 39, 39, 39, 39, 30, 32);
    assertSizes(cell(33, 39, 33, 41, 50, 50, 30, 32).align(), 39, 39, 39, 39, 50, 50, 32, 32);
    assertSizes(cell(33, 39, 0, 0, 50, 55, 39, 32).align(), 39, 39, 50, 55, 39, 39);
    assertSizes(cell(33, 39, 33, 41, 55, 50, 30, 32).align(), 39, 39, 39, 39, 55, 55, 32, 32);
  }

  @Test
  void theSupplementaryUplinkIsPaddedFirstAndStaysPadded() {
    SizeAlignment.Builder cell = cell(30, 39, 30, 35, 34, 37);
    cell.supplementaryUplink(FORMAT_0_0_UE, 36).supplementaryUplink(FORMAT_0_1, 36);
    assertSizes(cell.align(), 39, 39, 36, 36, 37, 37);
    assertSizes(cell.format(FORMAT_1_1, 50).align(), 39, 39, 39, 39, 36, 50);
  }

  @Test
  void aSmallerSupplementaryUplinkChangesNoSize() {
    SizeAlignment aligned =
        cell(33, 39, 0, 0, 0, 0, 30, 32).supplementaryUplink(FORMAT_0_2, 25).align();
    assertSizes(aligned, 39, 39, 30, 32);
    assertThat(step(aligned, "2A").changed()).contains("for SUL 25 -> 30");
  }

  @Test
  void formatsHaveAtLeast12BitsBeforeSizesAreCounted() {
    assertSizes(
        cell(33, 39, 33, 41, 0, 0, 9, 11).other("2_6", 3).other("2_0", 20).align(),
        39,
        39,
        41,
        41,
        12,
        12);
  }

  @Test
  void otherFormatsCountOnlyTowardsTheFourSizes() {
    SizeAlignment.Builder cell = cell(33, 39, 33, 41, 50, 50).other("2_0", 20).other("2_2", 39);
    assertSizes(cell.align(), 39, 39, 41, 41, 50, 50);
    assertSizes(cell.other("2_1", 28).align(), 39, 39, 39, 39, 50, 50);
    assertThat(refusal(cell.other("2_4", 14)))
        .endsWith("0_1/ue 50, 1_1/ue 50, 2_0 20, 2_2 39, 2_1 28, 2_4 14");
  }

  @Test
  void fourSizesWithCrntiAfterStep4cAreRefused() {
    assertThat(refusal(cell(33, 39, 33, 41, 50, 55, 30, 32).reduced(FORMAT_1_0_UE, 37)))
        .contains("more than 3 with C-RNTI");
  }

  @Test
  void aClashWithTheFallbackAfterStep4IsRefused() {
    assertThat(refusal(cell(33, 39, 33, 41, 39, 50, 30, 30)))
        .isEqualTo(
            "the UE is not expected to handle 0_0/ue and 0_1/ue of the same size (TS 38.212,"
                + " 7.3.1.0): 0_0/common 39, 1_0/common 39, 0_0/ue 39, 1_0/ue 39, 0_1/ue 39,"
                + " 1_1/ue 50, 0_2/ue 30, 1_2/ue 30");
    assertThat(refusal(cell(33, 39, 33, 41, 50, 39, 30, 30))).contains("1_0/ue and 1_1/ue");
  }

  @Test
  void aClashWithACompactFormatIsAWarning() {
    List<String> warnings = cell(33, 39, 33, 41, 50, 50, 41, 50).align().warnings();
    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(0)).startsWith("0_0/ue and 0_2/ue both have 41 bits");
    assertThat(warnings.get(1)).startsWith("1_1/ue and 1_2/ue both have 50 bits");
  }

  @Test
  void theIdentifierBitTellsOppositeDirectionsApart() {
    assertThat(cell(33, 39, 0, 0, 45, 50, 50, 45).align().warnings()).isEmpty();
  }

  @Test
  void sidelinkFormatsArePaddedToEachOtherAndMayBeTheFourthSize() {
    SizeAlignment aligned = cell(33, 39, 0, 0, 45, 50, 0, 0, 25, 28).align();
    assertSizes(aligned, 39, 39, 45, 50, 28, 28);
    assertThat(aligned.fallbackReduced()).isFalse();
    assertThat(steps(aligned)).containsAtLeast("3", "7.3.1.4", "7.3.1.0.1").inOrder();
  }

  @ParameterizedTest
  @CsvSource({"15, 20", "20, 20", "21, 39", "40, 45", "45, 45", "49, 50"})
  void aFifthSizeForSidelinkIsPaddedToTheNextLarger(int bits, int size) {
    SizeAlignment.Builder cell = cell(33, 39, 0, 0, 45, 50).other("2_0", 20);
    assertSizes(cell.format(FORMAT_3_0, bits).align(), 39, 39, 45, 50, size);
    assertSizes(cell.format(FORMAT_3_1, 13).align(), 39, 39, 45, 50, size, size);
  }

  @Test
  void aFifthSizeForSidelinkThatIsTheLargestIsRefused() {
    SizeAlignment.Builder cell = cell(33, 39, 0, 0, 45, 50).format(FORMAT_3_1, 51);
    assertThat(cell.align().size(FORMAT_3_1)).isEqualTo(51);
    assertThat(refusal(cell.other("2_0", 20))).containsMatch("7.3.1.0.1.*3_1/ue 51, 2_0 20");
  }

  @Test
  void theResultDoesNotFollowItsBuilder() {
    SizeAlignment.Builder cell = cell(33, 39);
    SizeAlignment aligned = cell.align();
    cell.format(FORMAT_1_0_COMMON, 41).align();
    assertSizes(aligned, 39, 39);
    assertThrows(UnsupportedOperationException.class, () -> aligned.sizes().clear());
  }

  @Test
  void misuseIsRefusedByName() {
    assertThat(assertThrows(DciException.class, () -> cell(33, 39).align().size(FORMAT_0_1)))
        .hasMessageThat()
        .isEqualTo("0_1/ue is not monitored");
    assertThat(assertThrows(ConfigException.class, () -> cell().format(FORMAT_0_1, 0)))
        .hasMessageThat()
        .isEqualTo("0_1/ue cannot have 0 bits");
    assertThrows(ConfigException.class, () -> cell().supplementaryUplink(FORMAT_1_1, 40));
    assertThrows(ConfigException.class, () -> cell().reduced(FORMAT_0_0_COMMON, 40));
    assertThrows(ConfigException.class, () -> cell().other("2_0", -1));
  }

  @Test
  void rolesNameTheirFormatAndSearchSpace() {
    assertThat(FORMAT_0_0_COMMON.format()).isEqualTo("0_0");
    assertThat(FORMAT_0_0_COMMON.label()).isEqualTo("0_0/common");
    assertThat(FORMAT_3_0.label()).isEqualTo("3_0/ue");
  }
}

package dev.dcigen.runtime.align;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.runtime.align.SizeAlignmentTest.assertSizes;
import static dev.dcigen.runtime.align.SizeAlignmentTest.cell;
import static dev.dcigen.runtime.align.SizeAlignmentTest.refusal;
import static dev.dcigen.runtime.align.SizeAlignmentTest.step;
import static dev.dcigen.runtime.align.SizeAlignmentTest.steps;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Each collision that the proposal describes happens without it, and is gone with it. */
class ProposalTest {
  private static SizeAlignment resolves(SizeAlignment.Builder cell, String... clashes) {
    assertThat(cell.align().warnings().stream().map(w -> w.substring(0, 17)).toList())
        .containsExactlyElementsIn(clashes);
    SizeAlignment aligned = cell.proposal(true).align();
    assertThat(aligned.warnings()).isEmpty();
    return aligned;
  }

  @Test
  void step2aSeparatesCompactFromFallbackFormats() {
    SizeAlignment aligned =
        resolves(cell(33, 39, 33, 41, 0, 0, 41, 41), "0_0/ue and 0_2/ue", "1_0/ue and 1_2/ue");
    assertSizes(aligned, 39, 39, 41, 41, 42, 42);
    assertThat(step(aligned, "2A").changed()).contains("1_2/ue 41 -> 42");
  }

  @Test
  void step2bSeparatesSchedulingFromCompactFormats() {
    SizeAlignment aligned =
        resolves(cell(33, 39, 0, 0, 45, 45, 45, 45), "0_1/ue and 0_2/ue", "1_1/ue and 1_2/ue");
    assertSizes(aligned, 39, 39, 46, 46, 45, 45);
    assertThat(steps(aligned)).containsExactly("0", "1", "2", "2A", "2B", "3").inOrder();
  }

  @Test
  void step2bPadsPastBothOtherFormats() {
    // 0_1 and 1_1 meet the compact formats at 38 bits, then the fallback formats at 39.
    SizeAlignment aligned =
        resolves(cell(33, 39, 33, 39, 38, 38, 38, 38), "0_1/ue and 0_2/ue", "1_1/ue and 1_2/ue");
    assertSizes(aligned, 39, 39, 39, 39, 40, 40, 38, 38);
  }

  @Test
  void step4a1SeparatesSchedulingFromCompactFormatsAgain() {
    SizeAlignment aligned =
        resolves(cell(33, 39, 33, 41, 45, 45, 45, 45), "0_1/ue and 0_2/ue", "1_1/ue and 1_2/ue");
    assertSizes(aligned, 39, 39, 39, 39, 46, 46, 45, 45);
    assertThat(step(aligned, "4A").changed()).contains("0_1/ue 46 -> 45");
    assertThat(step(aligned, "4A-1").changed()).contains("0_1/ue 45 -> 46");
  }

  @Test
  void step4a1SeparatesCompactFromReducedFallbackFormats() {
    SizeAlignment aligned =
        resolves(cell(33, 39, 33, 41, 50, 55, 39, 39), "0_0/ue and 0_2/ue", "1_0/ue and 1_2/ue");
    assertSizes(aligned, 39, 39, 39, 39, 55, 55, 40, 40);
  }

  @Test
  void step4a1MendsAConfigurationThatIsOtherwiseRefused() {
    SizeAlignment.Builder cell = cell(33, 39, 33, 41, 39, 39, 30, 31);
    assertThat(refusal(cell)).contains("0_0/ue and 0_1/ue");
    assertSizes(cell.proposal(true).align(), 39, 39, 39, 39, 40, 40, 31, 31);
  }

  @Test
  void step4b1SeparatesTheUplinkFormatThatStep4bMet() {
    SizeAlignment aligned = resolves(cell(33, 39, 0, 0, 45, 50, 40, 45), "0_1/ue and 0_2/ue");
    assertThat(step(aligned, "4B-1").changed()).startsWith("0_1/ue 45 -> 46");
    assertSizes(aligned, 39, 39, 50, 50, 45, 45);
  }

  @Test
  void step4b1SeparatesTheDownlinkFormatThatStep4bMet() {
    SizeAlignment aligned = resolves(cell(33, 39, 0, 0, 42, 45, 45, 40), "1_1/ue and 1_2/ue");
    assertSizes(aligned, 39, 39, 46, 46, 45, 45);
  }

  @Test
  void step4cNoLongerEndsAtTheSizeOfTheCompactFormats() {
    SizeAlignment aligned = resolves(cell(33, 39, 0, 0, 45, 42, 40, 45), "0_1/ue and 0_2/ue");
    assertThat(step(aligned, "4C").changed()).startsWith("1_1/ue 42 -> 46");
    assertSizes(aligned, 39, 39, 46, 46, 45, 45);
  }

  @Test
  void keepingThePairsApartCanCostOneSizeTooMany() {
    SizeAlignment.Builder cell = cell(0, 0, 0, 0, 42, 45, 45, 40);
    cell.other("2_0", 20).other("2_1", 28);
    cell.format(Role.FORMAT_1_0_COMMON, 39);
    assertSizes(cell.align(), 39, 45, 45, 45, 45);
    assertThat(cell.align().warnings()).hasSize(2);
    // Kept apart, the two pairs need a fifth size.
    assertThat(refusal(cell.proposal(true))).contains("0_1/ue 46, 1_1/ue 46, 0_2/ue 45, 1_2/ue 45");
  }

  @Test
  void step4bTakesBackThePaddingOfStep4a1() {
    // 0_2 gets a bit in 4A-1 for meeting the fallback, which would otherwise spread to 0_1.
    SizeAlignment aligned = cell(33, 39, 33, 41, 40, 35, 39, 44).proposal(true).align();
    assertThat(step(aligned, "4A-1").changed()).contains("0_1/ue 40 -> 41");
    assertSizes(aligned, 39, 39, 39, 39, 40, 40, 44, 44);
  }

  @Test
  void noSizesOfAnyCellCollide() {
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      int[] bits = random.ints(8, 36, 43).toArray();
      SizeAlignment aligned = cell(bits).proposal(true).align();
      List<Integer> sizes = List.copyOf(aligned.sizes().values());
      assertThat(Set.copyOf(sizes).size()).isAtMost(3);
      assertThat(List.of(sizes.get(2), sizes.get(4), sizes.get(6))).containsNoDuplicates();
      assertThat(List.of(sizes.get(3), sizes.get(5), sizes.get(7))).containsNoDuplicates();
      for (int role = 4; role < 8; role++) {
        assertThat(sizes.get(role)).isAtLeast(bits[role]);
      }
    }
  }
}

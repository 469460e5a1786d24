package dev.dcigen.runtime.align;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.runtime.align.Role.FORMAT_0_3;
import static dev.dcigen.runtime.align.Role.FORMAT_1_3;
import static dev.dcigen.runtime.align.SizeAlignmentTest.assertSizes;
import static dev.dcigen.runtime.align.SizeAlignmentTest.cell;
import static dev.dcigen.runtime.align.SizeAlignmentTest.refusal;
import static dev.dcigen.runtime.align.SizeAlignmentTest.step;
import static dev.dcigen.runtime.align.SizeAlignmentTest.steps;

import org.junit.jupiter.api.Test;

/** Steps 2B and 4D of TS 38.212, 7.3.1.0, and formats that have no role. */
class FurtherFormatsTest {
  @Test
  void step2bBringsTheFormatsForSeveralCellsIn() {
    SizeAlignment aligned = cell(33, 39).format(FORMAT_0_3, 80).format(FORMAT_1_3, 90).align();
    assertSizes(aligned, 39, 39, 80, 90);
    assertThat(steps(aligned)).containsExactly("0", "1", "2", "2A", "2B", "3").inOrder();
    assertThat(step(aligned, "2B").compared()).isEqualTo("0_3/ue 80, 1_3/ue 90");
  }

  @Test
  void step4dComesAfterTheOtherPairs() {
    SizeAlignment aligned =
        cell(33, 39, 33, 41, 45, 50).format(FORMAT_0_3, 95).format(FORMAT_1_3, 90).align();
    assertSizes(aligned, 39, 39, 39, 39, 50, 50, 95, 95);
    assertThat(steps(aligned)).containsAtLeast("4A", "4B", "4C", "4D").inOrder();
    assertThat(step(aligned, "4D").changed()).isEqualTo("1_3/ue 90 -> 95 (padded to 0_3/ue)");
  }

  @Test
  void step4dPadsNothingOnceTheSizesFit() {
    SizeAlignment aligned =
        cell(33, 39, 33, 41).format(FORMAT_0_3, 80).format(FORMAT_1_3, 90).align();
    assertSizes(aligned, 39, 39, 39, 39, 80, 90);
    assertThat(step(aligned, "4D").changed()).isEqualTo("nothing");
  }

  @Test
  void fourPairsAreTooMany() {
    assertThat(refusal(cell(33, 39, 0, 0, 45, 50, 30, 32).format(FORMAT_1_3, 90)))
        .contains("more than 3 with C-RNTI");
  }

  @Test
  void theSizeOfAnotherFormatOfTheDirectionIsOnlyAWarning() {
    SizeAlignment aligned = cell(33, 39, 0, 0, 60, 70).format(FORMAT_1_3, 70).align();
    assertThat(aligned.warnings()).hasSize(1);
    assertThat(aligned.warnings().get(0)).startsWith("1_1/ue and 1_3/ue both have 70 bits");
    assertThat(cell(33, 39, 0, 0, 60, 70).format(FORMAT_1_3, 60).align().warnings()).isEmpty();
  }

  @Test
  void aFormatWithCRntiCountsTowardsTheThreeSizes() {
    assertSizes(cell(33, 39, 0, 0, 45, 50).other("1_A", 60).align(), 39, 39, 45, 50);
    assertSizes(cell(33, 39, 0, 0, 45, 50).otherWithCRnti("1_A", 60).align(), 39, 39, 50, 50);
  }

  @Test
  void aPairIsPaddedLastAndOnlyIfNeeded() {
    SizeAlignment crowded = withPair(cell(33, 39, 0, 0, 45, 50));
    assertThat(crowded.size("0_A")).isEqualTo(64);
    assertThat(step(crowded, "4-pair").changed()).isEqualTo("0_A 60 -> 64 (padded to 1_A)");
    assertThat(withPair(cell(33, 39, 33, 41)).size("0_A")).isEqualTo(60);
  }

  private static SizeAlignment withPair(SizeAlignment.Builder cell) {
    return cell.otherWithCRnti("0_A", 60).otherWithCRnti("1_A", 64).pair("0_A", "1_A").align();
  }

  @Test
  void aPairNeedsTwoFormatsThatCanBePadded() {
    assertThat(refusal(cell(33, 39).other("A", 60).pair("A", "B"))).contains("B is in a pair");
    assertThat(refusal(cell(33, 39, 33, 41).other("A", 60).pair("A", "1_0/ue")))
        .contains("1_0/ue cannot be in a pair");
  }

  @Test
  void aSidelinkFormatSharesTheSizeOfTheOthers() {
    SizeAlignment few = cell(33, 39).format(Role.FORMAT_3_0, 30).otherSidelink("3_A", 34).align();
    assertThat(few.size(Role.FORMAT_3_0)).isEqualTo(34);

    SizeAlignment fifth =
        cell(33, 39, 0, 0, 45, 50).other("2_0", 20).otherSidelink("3_A", 41).align();
    assertThat(fifth.size("3_A")).isEqualTo(45);
  }
}

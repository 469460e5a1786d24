package dev.dcigen.nr.meaning;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.nr.meaning.Cells.cell;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.meaning.FrequencyAllocation.Blocks;
import dev.dcigen.nr.meaning.FrequencyAllocation.Groups;
import dev.dcigen.nr.meaning.FrequencyAllocation.Hopping;
import dev.dcigen.nr.meaning.FrequencyAllocation.Interlaces;
import dev.dcigen.runtime.DciException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FrequencyDomainTest {
  private static final String INTERLACED = "uplink.interlacedAllocation=true uplink.rbSets=3 ";

  private static FrequencyDomain downlink(String keys) {
    return PdschMeanings.format1_1(cell(keys)).frequency();
  }

  private static void assertBothWays(
      FrequencyDomain domain, int codepoint, FrequencyAllocation allocation) {
    assertThat(domain.meaning(codepoint)).hasValue(allocation);
    assertThat(domain.codepoint(allocation)).isEqualTo(codepoint);
  }

  @Test
  void type1FollowsBothBranchesOfTheFormula() {
    assertBothWays(downlink(""), 106 * 53 + 7, new Blocks(7, 54));
    assertBothWays(downlink(""), 106 * 52 + 98, new Blocks(7, 55));
    assertBothWays(downlink(""), 211, new Blocks(0, 106));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 24, 51, 275})
  void everyRunOfBlocksHasOneCodepointAndTheRestHaveNone(int size) {
    FrequencyDomain domain = downlink("downlink.activeBwpSize=" + size);
    Set<Integer> used = new HashSet<>();
    for (int start = 0; start < size; start++) {
      for (int length = 1; start + length <= size; length++) {
        used.add(domain.codepoint(new Blocks(start, length)));
      }
    }
    assertThat(used).hasSize(size * (size + 1) / 2);
    for (int codepoint = 0; codepoint < 1 << domain.bits(); codepoint++) {
      assertThat(domain.meaning(codepoint).isPresent()).isEqualTo(used.contains(codepoint));
    }
  }

  @ParameterizedTest
  @CsvSource({"100,7", "-1,2", "0,0", "5,-3", "2147483647,2"})
  void blocksOutsideTheBandwidthPartAreRefused(int start, int length) {
    DciException e =
        assertThrows(DciException.class, () -> downlink("").codepoint(new Blocks(start, length)));
    assertThat(e).hasMessageThat().contains("type 1 over 106 RBs");
  }

  @Test
  void codepointWiderThanTheFieldIsRefused() {
    assertThat(assertThrows(DciException.class, () -> downlink("").meaning(8192)))
        .hasMessageThat()
        .contains("0 to 8191");
  }

  @Test
  void firstAndLastGroupsAreCutByTheCommonGrid() {
    // P = 8. From CRB 5, the first RBG has 3 blocks and the last has (5 + 106) mod 8 = 7.
    FrequencyDomain domain =
        downlink("downlink.resourceAllocation=resourceAllocationType0 downlink.activeBwpStart=5");
    Groups groups = new Groups(List.of(0, 1, 13), List.of(new Blocks(0, 11), new Blocks(99, 7)));
    assertBothWays(domain, 0b11000000000001, groups);
    assertThat(domain.groups(List.of(13, 0, 1))).isEqualTo(groups);
    assertThat(groups.text()).isEqualTo("RBGs 0,1,13 (RBs 0-10,99-105)");
    assertThat(domain.meaning(0)).isEmpty();
    assertThrows(DciException.class, () -> domain.groups(List.of(14)));
    assertThrows(DciException.class, () -> domain.codepoint(new Blocks(0, 3)));
  }

  @Test
  void topBitOfADynamicSwitchChoosesTheType() {
    FrequencyDomain domain = downlink("downlink.resourceAllocation=dynamicSwitch");
    assertThat(domain.bits()).isEqualTo(15);
    assertBothWays(domain, 1 << 14 | 211, new Blocks(0, 106));
    assertBothWays(domain, 1, new Groups(List.of(13), List.of(new Blocks(104, 2))));
    assertThat(domain.none()).isEqualTo(0);
  }

  @Test
  void compactFormatCountsInItsGranularity() {
    // From CRB 3, 106 blocks touch 28 groups of 4; the first and the last have one block.
    FrequencyDomain domain =
        PdschMeanings.format1_2(
                cell("downlink.format1_2.type1Granularity=4 downlink.activeBwpStart=3"))
            .frequency();
    assertBothWays(domain, 28, new Blocks(0, 5));
    assertBothWays(domain, 28 + 26, new Blocks(101, 5));
    assertThrows(DciException.class, () -> domain.codepoint(new Blocks(0, 4)));
  }

  @ParameterizedTest
  @CsvSource({"95,1", "96,2", "191,2", "192,4", "275,4"})
  void fallbackFormatsOfTheCommonSizeAreScaled(int active, int k) {
    CellConfig cell =
        cell(
            "pdcch.searchSpace=ue pdcch.fallbackReduced=true downlink.activeBwpSize="
                + active
                + " uplink.activeBwpSize="
                + active);
    assertBothWays(PdschMeanings.format1_0(cell).frequency(), 48 * 4 + 3, new Blocks(3 * k, 5 * k));
    assertBothWays(PuschMeanings.format0_0(cell).frequency(), 48 * 4 + 3, new Blocks(3 * k, 5 * k));
  }

  @Test
  void commonSizeCannotReachBeyondASmallerActivePart() {
    FrequencyDomain domain =
        PdschMeanings.format1_0(
                cell("pdcch.searchSpace=ue pdcch.fallbackReduced=true downlink.activeBwpSize=20"))
            .frequency();
    assertThat(domain.meaning(19)).hasValue(new Blocks(19, 1));
    assertThat(domain.meaning(20)).isEmpty();
  }

  @Test
  void commonSearchSpaceIsNotScaled() {
    assertBothWays(PdschMeanings.format1_0(cell("")).frequency(), 48 * 4 + 3, new Blocks(3, 5));
  }

  @Test
  void hoppingTakesTheTopBitsOfTheResourceIndicationValue() {
    Hopping hop = new Hopping(new Blocks(2, 4), 1);
    assertBothWays(PuschMeanings.format0_1(cell("")).frequencyWithHopping(), 1 << 11 | 320, hop);
    FrequencyDomain twoOffsets =
        PuschMeanings.format0_1(cell("uplink.frequencyHoppingOffsets=10,20"))
            .frequencyWithHopping();
    assertBothWays(twoOffsets, 1 << 12 | 320, hop);
    assertThrows(DciException.class, () -> twoOffsets.codepoint(new Hopping(new Blocks(0, 50), 0)));
    assertThrows(DciException.class, () -> twoOffsets.codepoint(new Hopping(new Blocks(0, 1), 2)));
  }

  @Test
  void msg3HopsByAPartOfTheInitialBandwidth() {
    assertThat(
            PuschMeanings.format0_0(cell("pdcch.rnti=TC uplink.initialBwpSize=51"))
                .hoppingOffset()
                .rows())
        .containsExactly(0, 25, 1, 12, 2, -12);
    assertThat(PuschMeanings.format0_0(cell("pdcch.rnti=TC")).hoppingOffset().rows())
        .containsExactly(0, 24, 1, 12);
  }

  @Test
  void interlacesAt30KilohertzAreABitmap() {
    FrequencyDomain domain =
        PuschMeanings.format0_1(cell(INTERLACED + "uplink.subcarrierSpacing=30")).frequency();
    assertBothWays(domain, 0b10010_100, new Interlaces(List.of(0, 3), List.of(1, 2)));
    assertThat(domain.meaning(0b00000_000)).isEmpty();
    assertThat(domain.meaning(0b10000_110)).isEmpty();
    assertThat(domain.none()).isEqualTo(0);
  }

  @Test
  void interlacesAt15KilohertzAreARunOrARowOfTheTable() {
    FrequencyDomain domain =
        PuschMeanings.format0_0(cell(INTERLACED + "uplink.subcarrierSpacing=15")).frequency();
    assertBothWays(domain, 24, new Interlaces(List.of(4, 5, 6), List.of()));
    assertBothWays(domain, 55 + 5, new Interlaces(List.of(2, 3, 4, 7, 8, 9), List.of()));
    assertThat(domain.meaning(63)).isEmpty();
    assertThat(domain.none()).isEqualTo(63);
    assertThrows(
        DciException.class, () -> domain.codepoint(new Interlaces(List.of(0, 2), List.of())));
  }
}

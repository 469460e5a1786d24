package dev.dcigen.nr;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.nr.SampleCell.COMPACT;
import static dev.dcigen.nr.SampleCell.FALLBACK;
import static dev.dcigen.nr.SampleCell.SCHEDULING;
import static dev.dcigen.nr.SampleCell.assertBits;
import static dev.dcigen.nr.SampleCell.assertWidths;
import static dev.dcigen.nr.SampleCell.bits;
import static dev.dcigen.nr.SampleCell.cell;
import static dev.dcigen.nr.SampleCell.refusal;
import static dev.dcigen.nr.config.SearchSpace.COMMON;
import static dev.dcigen.nr.config.SearchSpace.UE;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.dci.Dci1_0;
import dev.dcigen.runtime.ConfigException;
import org.junit.jupiter.api.Test;

/** What a cell gives to size alignment, and makes of the result (TS 38.212, 7.3.1.0). */
class CellSizesTest {
  private static final String CORESETS =
      """
      downlink.coresets[0].id=1 downlink.coresets[0].format1_2TciBits=2
      downlink.coresets[1].id=4 downlink.coresets[1].tciPresentInDci
      """;

  @Test
  void step4AKeepsTheRbSetsOfAnInterlacedAllocation() {
    // 1_0 has 41 and 43 bits, 0_1 37 and 1_1 47.
    NrCell cell =
        cell(
            "sharedSpectrum uplink.interlacedAllocation uplink.subcarrierSpacing=30 uplink.rbSets=4",
            FALLBACK,
            SCHEDULING);
    assertThat(cell.sizes()).containsAtLeast("0_0/ue", 41, "1_0/ue", 41, "0_1/ue", 37);
    assertWidths(cell.format0_0(UE).layouts().get(0), "frequencyDomainAssignment:9 padding:10");
    assertWidths(cell.format0_0(COMMON).layouts().get(0), "frequencyDomainAssignment:5 padding:14");
  }

  @Test
  void step4ALeavesTwoFallbackSizesInRange2_2() {
    // 41, 44, 42 and 50 become 41, 39, 42 and 50, as only the common 1_0 has the reserved bits.
    NrCell cell =
        cell(
            "frequencyRange=fr2-2 downlink.activeBwpSize=273 uplink.frequencyHopping",
            FALLBACK,
            SCHEDULING);
    assertThat(cell.sizes())
        .containsExactly(
            "0_0/common",
            41,
            "1_0/common",
            41,
            "0_0/ue",
            39,
            "1_0/ue",
            39,
            "0_1/ue",
            50,
            "1_1/ue",
            50);
  }

  @Test
  void step4ATruncates0_0AndLeavesNoRoomForTheUlSulIndicator() {
    // 1_0 has 35 and 41 bits, 0_1 43 and 1_1 48.
    NrCell cell =
        cell(
            "coreset0Size= downlink.initialBwpSize=15 uplink.initialBwpSize=256"
                + " supplementaryUplink.initialBwpSize=24 supplementaryUplink.activeBwpSize=24",
            FALLBACK,
            SCHEDULING);
    assertThat(cell.sizes()).containsAtLeast("0_0/ue", 35, "0_1/ue", 43, "1_1/ue", 48);
    assertWidths(
        cell.format0_0(UE).layouts().get(0), "frequencyDomainAssignment:15 ulSulIndicator:0");
  }

  @Test
  void step2ComparesTheLongerCarrier() {
    // 0_1 has 30 bits beside its allocation of 9 or 11, and 1_0 has 41 in both search spaces.
    NrCell cell =
        cell(
            "coreset0Size=96 uplink.activeBwpSize=24"
                + " supplementaryUplink.initialBwpSize=48 supplementaryUplink.activeBwpSize=48",
            FALLBACK,
            SCHEDULING);
    assertThat(cell.sizes()).containsAtLeast("1_0/ue", 41, "0_1/ue", 42);
  }

  @Test
  void steps4BAnd4CPadThePairs() {
    NrCell cell = cell("", FALLBACK, SCHEDULING, COMPACT);
    assertThat(cell.sizes())
        .containsAtLeast("1_0/ue", 39, "0_1/ue", 47, "1_1/ue", 47, "0_2/ue", 33, "1_2/ue", 33);
    assertWidths(cell.format0_1().layouts().get(0), "padding:6");
    assertWidths(cell.format0_2().layouts().get(0), "padding:2");
  }

  @Test
  void aCoresetWithoutTciIsPaddedToOneWithIt() {
    NrCell cell = cell(CORESETS, SCHEDULING);
    String head = "1 0000000000000 0000 00000 0 00 0000 00 00 000 000 1111 ";
    String fields = "antennaPorts=15 srsRequest=2 dmrsSequenceInit=1";
    assertBits(cell.inCoreset(4).format1_1(), fields + " tci=5", head + "101 10 1");
    assertBits(cell.inCoreset(1).format1_1(), fields, head + "10 1 000");

    NrCell compact = cell(CORESETS, COMPACT);
    assertWidths(compact.inCoreset(1).format1_2().layouts().get(0), "tci:2 padding:0");
    assertWidths(compact.inCoreset(4).format1_2().layouts().get(0), "tci:0 padding:2");
  }

  @Test
  void theCoresetIsNeededOnlyWhereItDecidesAWidth() {
    NrCell cell = cell(CORESETS, FALLBACK, SCHEDULING);
    assertThat(assertThrows(ConfigException.class, cell::format1_1).missingKey())
        .hasValue("pdcch.coreset");
    assertThat(cell.decode(bits("1" + "0".repeat(38)), Rnti.C, UE)).isInstanceOf(Dci1_0.class);

    NrCell agreeing = cell(CORESETS + "downlink.coresets[0].tciPresentInDci", SCHEDULING);
    assertWidths(agreeing.format1_1().layouts().get(0), "tci:3");
  }

  @Test
  void anUnlistedCoresetIsRefused() {
    assertThat(refusal(() -> cell(CORESETS, SCHEDULING).inCoreset(2).format1_1()))
        .endsWith("pdcch.coreset=2}: 2 is not among [1, 4]");
  }

  @Test
  void thePrimaryCellAndItsSchedulingSCellArePaddedToEachOther() {
    NrCell primary =
        cell(
            "dormancyGroups=2 schedulingSCell.tciPresentInDci schedulingSCell.searchSpaceGroups=2",
            SCHEDULING);
    NrCell secondary = primary.onSchedulingSCell();
    assertThat(primary.sizes()).containsAtLeast("0_1/ue", 41 + 3 + 2, "1_1/ue", 47 + 3 + 3 + 1);
    assertWidths(
        primary.format0_1().layouts().get(0),
        "carrierIndicator:3 scellDormancy:2 pdcchMonitoringAdaptation:0 padding:0");
    assertWidths(
        secondary.format0_1().layouts().get(0),
        "carrierIndicator:3 scellDormancy:0 pdcchMonitoringAdaptation:1 padding:1");
    assertWidths(
        primary.format1_1().layouts().get(0),
        "carrierIndicator:3 tci:0 scellDormancy:2 pdcchMonitoringAdaptation:0 padding:2");
    assertWidths(
        secondary.format1_1().layouts().get(0),
        "carrierIndicator:3 tci:3 scellDormancy:0 pdcchMonitoringAdaptation:1 padding:0");
  }

  @Test
  void theCompactFormatsArePaddedForASchedulingSCellToo() {
    NrCell primary =
        cell("schedulingSCell.format1_2TciBits=3 downlink.pdcchSkippingDurations=1", COMPACT);
    NrCell secondary = primary.onSchedulingSCell();
    assertThat(primary.sizes()).containsAtLeast("0_2/ue", 31 + 1, "1_2/ue", 33 + 3);
    assertWidths(secondary.format0_2().layouts().get(0), "pdcchMonitoringAdaptation:0 padding:1");
    assertWidths(primary.format1_2().layouts().get(0), "tci:0 padding:2");
    assertWidths(secondary.format1_2().layouts().get(0), "tci:3 padding:0");
  }

  @Test
  void aSchedulingSCellMustBeConfigured() {
    assertThat(refusal(() -> cell("").onSchedulingSCell())).contains("schedulingSCell is not set");
    assertThat(refusal(() -> cell("pdcch.onSchedulingSCell")))
        .contains("schedulingSCell is not set");
  }

  @Test
  void aShortFormatIsPaddedToTwelveBits() {
    NrCell cell =
        cell(
            "uplink.activeBwpSize=1 uplink.timeDomainAllocations=1"
                + " uplink.format0_2.harqProcessBits=0",
            COMPACT);
    assertBits(cell.format0_2(), "mcs=17 ulSchIndicator=1", "0 10001 0 00 1 00");
  }
}

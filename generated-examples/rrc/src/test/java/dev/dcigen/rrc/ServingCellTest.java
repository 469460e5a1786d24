package dev.dcigen.rrc;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.rrc.Dumps.keys;
import static dev.dcigen.rrc.Dumps.refusal;
import static dev.dcigen.rrc.Messages.TIMINGS;
import static dev.dcigen.rrc.Messages.assertClean;
import static dev.dcigen.rrc.Messages.common;
import static dev.dcigen.rrc.Messages.group;
import static dev.dcigen.rrc.Messages.secondary;
import static dev.dcigen.rrc.Messages.warnings;
import static dev.dcigen.rrc.Messages.withSync;

import dev.dcigen.nr.NrCell;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** An SCell as the scheduled cell (TS 38.212, 7.3.1). */
final class ServingCellTest {
  private static final String OWN_SPACE =
      """
      controlResourceSetToAddModList { { controlResourceSetId 3 } },
      searchSpacesToAddModList { { searchSpaceId 5, controlResourceSetId 3,
        searchSpaceType ue-Specific : { dci-Formats formats0-1-And-1-1 } } }""";
  private static final String LINKED_SPACE = "searchSpacesToAddModList { { searchSpaceId 2 } }";
  private static final String PUSCH =
      "uplinkConfig { initialUplinkBWP { pusch-Config setup : { resourceAllocation resourceAllocationType1 } } },";
  private static final String PUCCH =
      "uplinkConfig { initialUplinkBWP { pucch-Config setup : { dl-DataToUL-ACK { 1, 2, 3, 4, 5 } } } },";
  private static final String DORMANCY =
      "dormantBWP-Config-r16 setup : { withinActiveTimeConfig-r16 setup : { dormancyGroupWithinActiveTime-r16 0 } },";

  /** 51 resource blocks, four time domain rows, no CORESET 0. */
  private static String sCell(int index, String pdcch, String dedicated) {
    return """
        { sCellIndex %d, sCellConfigCommon { %s }, sCellConfigDedicated {
          initialDownlinkBWP { pdcch-Config setup : { %s },
            pdsch-Config setup : { resourceAllocation resourceAllocationType1, rbg-Size config1,
              prb-BundlingType staticBundling : { } } },
          %s tag-Id 0 } }"""
        .formatted(
            index,
            common(4).replace("28875", "13750").replace("controlResourceSetZero 10", ""),
            pdcch,
            dedicated);
  }

  private static String scheduledBy(int index) {
    return "crossCarrierSchedulingConfig { schedulingCellInfo other : { schedulingCellId %d, cif-InSchedulingCell 1 } },"
        .formatted(index);
  }

  private static RrcDumps with(Dumps primary, String... sCells) {
    return primary.with("group", "sCellToAddModList { " + String.join(", ", sCells) + " }").dumps();
  }

  static RrcDumps downlinkOnly() {
    return with(Dumps.cell(), sCell(1, OWN_SPACE, "")).servingCell(1);
  }

  private static Map<String, Integer> sizes(RrcDumps dumps) {
    return NrCell.of(dumps.read().cell()).sizes();
  }

  @Test
  void itsOwnPartsAndListsSizeItWithThePucchOfThePrimaryCell() {
    RrcDumps dumps = with(Dumps.cell(), sCell(1, OWN_SPACE, PUSCH)).add("mib", Dumps.mib(10));
    assertThat(keys(dumps)).containsAtLeast("coreset0Size", 48, "downlink.activeBwpSize", 106);

    assertClean(dumps.servingCell(1), 4, 3);
    assertThat(keys(dumps)).containsAtLeast("servingCells", 2, "uplink.activeBwpSize", 51);
    assertThat(keys(dumps)).doesNotContainKey("coreset0Size");
    // 1_0 has 28 bits and 11 for 51 blocks. 1_1: identifier 1, frequency 11, time 2, MCS 5, NDI 1,
    // RV 2, HARQ 4, DAI 4, TPC 2, PUCCH 3, timing 2, ports 4, SRS 2, DM-RS 1.
    assertThat(sizes(dumps)).containsAtLeast("1_0/common", 39, "1_1/ue", 44);
    assertThat(keys(dumps.servingCell(0))).containsEntry("downlink.activeBwpSize", 106);
  }

  @Test
  void withoutPuschItHasNoUplinkFormats() {
    assertClean(downlinkOnly(), 4, 3);
    assertThat(sizes(downlinkOnly())).containsExactly("1_0/common", 39, "1_1/ue", 44);
    assertThat(refusal(() -> NrCell.of(downlinkOnly().read().cell()).format0_1()))
        .contains("which this cell lacks");
  }

  @Test
  void theSchedulingCellGivesFormatsTciAndIndicatorWidths() {
    Dumps primary =
        Dumps.cell()
            .with(
                "formats",
                Dumps.NON_FALLBACK + ", dci-FormatsExt-r16 formats0-1-And-1-1And-0-2-And-1-2")
            .with("coreset", "tci-PresentInDCI enabled, tci-PresentDCI-1-2-r16 2")
            .with(
                "spaces",
                "{ searchSpaceId 3, controlResourceSetId 1, searchSpaceType ue-Specific : { dci-Formats formats0-0-And-1-0 } }")
            .with(
                "serving",
                """
                crossCarrierSchedulingConfig { schedulingCellInfo own : { cif-Presence TRUE },
                  carrierIndicatorSize-r16 { carrierIndicatorSizeDCI-1-2-r16 1, carrierIndicatorSizeDCI-0-2-r16 2 } }""");
    String spaces = "searchSpacesToAddModList { { searchSpaceId 2 }, { searchSpaceId 3 } }";

    Map<String, Object> keys =
        keys(with(primary, sCell(1, spaces, PUSCH + scheduledBy(0))).servingCell(1));

    assertThat(keys)
        .containsAtLeast(
            "monitored",
            List.of("formats0-1-And-1-1", "formats0-2-And-1-2"),
            "crossCarrierScheduling",
            true,
            "downlink.tciPresentInDci",
            true,
            "downlink.format1_2.tciBits",
            2,
            "downlink.format1_2.carrierIndicatorBits",
            1,
            "uplink.format0_2.carrierIndicatorBits",
            2);
    assertThat(keys.keySet().toString()).doesNotContain("schedulingSCell");
    assertThat(keys(with(primary, sCell(1, OWN_SPACE, PUSCH)).servingCell(1)).keySet())
        .containsNoneOf("crossCarrierScheduling", "downlink.tciPresentInDci");
  }

  @Test
  void onlyADciOnThePrimaryCellHasTheDormancyField() {
    RrcDumps dumps =
        with(
            Dumps.cell(),
            sCell(1, OWN_SPACE, DORMANCY),
            sCell(2, LINKED_SPACE, scheduledBy(0)),
            sCell(3, LINKED_SPACE.replace('2', '5'), scheduledBy(1)));

    assertThat(keys(dumps.servingCell(1))).doesNotContainKey("dormancyGroups");
    assertThat(keys(dumps.servingCell(2))).containsEntry("dormancyGroups", 1);
    assertThat(keys(dumps.servingCell(3))).doesNotContainKey("dormancyGroups");
    assertClean(dumps, 4, 3);
  }

  @Test
  void theSecondPucchGroupHasItsOwnCellsAndParameters() {
    Dumps primary =
        Dumps.cell()
            .with(
                "physical",
                """
                pdsch-HARQ-ACK-Codebook-secondaryPUCCHgroup-r16 semiStatic, pdsch-HARQ-ACK-Retx-r17 enabled,
                pdsch-HARQ-ACK-EnhType3SecondaryToAddModList-r17 { { pdsch-HARQ-ACK-EnhType3Index-r17 0 },
                  { pdsch-HARQ-ACK-EnhType3Index-r17 1 } },
                pdsch-HARQ-ACK-EnhType3DCI-FieldSecondaryPUCCHgroup-r17 enabled,
                pucch-sSCellSecondaryPUCCHgroup-r17 3, pucch-sSCellDynSecondaryPUCCHgroup-r17 enabled""");
    RrcDumps dumps =
        with(
            primary,
            sCell(1, OWN_SPACE, PUCCH),
            sCell(2, OWN_SPACE, "pdsch-ServingCellConfig setup : { pucch-Cell 1 },"),
            sCell(3, OWN_SPACE, PUCCH.replace(", 3, 4, 5", "")),
            sCell(4, OWN_SPACE, ""));

    assertThat(keys(dumps.servingCell(2)))
        .containsAtLeast(
            "servingCells",
            3,
            TIMINGS,
            5,
            "harqAckCodebook",
            "semiStatic",
            "enhancedType3Codebooks",
            2,
            "downlink.enhancedType3Indicator",
            true,
            "downlink.dynamicPucchCell",
            true,
            "pucchSwitchingCell.dlDataToUlAckEntries",
            2);
    assertThat(keys(dumps)).doesNotContainKey("downlink.harqAckRetransmission");
    assertThat(keys(dumps.servingCell(4)))
        .containsAtLeast(
            "servingCells",
            2,
            TIMINGS,
            3,
            "harqAckCodebook",
            "dynamic",
            "downlink.harqAckRetransmission",
            true);
  }

  @Test
  void theSecondPucchGroupHasItsOwnRetransmissionAndPattern() {
    Dumps primary =
        Dumps.cell()
            .with(
                "physical",
                """
                pdsch-HARQ-ACK-RetxSecondaryPUCCHgroup-r17 enabled, pucch-sSCellSecondaryPUCCHgroup-r17 2,
                pucch-sSCellPatternSecondaryPUCCHgroup-r17 { 0, 1 }""");
    String narrow =
        PUCCH.replace("5 }", "5 }, numberOfBitsForPUCCH-ResourceIndicatorDCI-1-2-r16 2");

    assertThat(
            keys(
                with(primary, sCell(1, OWN_SPACE, PUCCH), sCell(2, OWN_SPACE, narrow))
                    .servingCell(1)))
        .containsAtLeast(
            "downlink.harqAckRetransmission",
            true,
            "pucchSwitchingCell.format1_2PucchResourceBits",
            2);
  }

  @Test
  void codeBlockGroupsOfThePrimaryCellGiveTheGroupTwoSubCodebooks() {
    Dumps primary =
        Dumps.cell()
            .with(
                "serving",
                "pdsch-ServingCellConfig setup : { codeBlockGroupTransmission setup : { maxCodeBlockGroupsPerTransportBlock n4 } }");

    Map<String, Object> keys = keys(with(primary, sCell(1, OWN_SPACE, PUSCH)).servingCell(1));

    assertThat(keys).containsEntry("twoHarqAckSubCodebooks", true);
    assertThat(keys).doesNotContainKey("downlink.maxCodeBlockGroups");
  }

  @Test
  void itIsModifiedAndReleasedByItsIndex() {
    RrcDumps dumps =
        with(Dumps.cell(), sCell(1, OWN_SPACE, ""), sCell(2, OWN_SPACE, "")).servingCell(1);

    dumps.add(
        "later",
        "{ cellGroupId 0, sCellToAddModList { { sCellIndex 1, sCellConfigDedicated { "
            + PUSCH
            + " tag-Id 0 } } } }");
    assertThat(sizes(dumps)).containsKey("0_1/ue");
    assertClean(dumps, 4, 3);

    dumps.add("last", "{ cellGroupId 0, sCellToReleaseList { 1 } }");
    assertThat(refusal(dumps::read))
        .contains("no serving cell 1, or have released it. They have: 0 (primary), 2.");
  }

  @Test
  void whatIsMissingIsNamed() {
    assertThat(refusal(() -> keys(with(Dumps.cell(), "{ sCellIndex 1 }").servingCell(1))))
        .contains("lacks sCellConfigCommon, which an earlier message gave");
    assertThat(
            refusal(
                () ->
                    keys(
                        with(Dumps.cell(), sCell(1, LINKED_SPACE, scheduledBy(5))).servingCell(1))))
        .contains("names SCell 5");
    assertThat(warnings(with(Dumps.cell(), sCell(1, LINKED_SPACE, "")).servingCell(1)))
        .contains("an earlier message is missing");
    assertThat(warnings(with(Dumps.cell(), sCell(1, OWN_SPACE, scheduledBy(0))).servingCell(1)))
        .contains("no UE-specific search space");
  }

  @Test
  void theIndexFindsItsCellGroupAndItsReports() {
    String report =
        "csi-MeasConfig setup : { csi-ReportConfigToAddModList { { reportConfigId 5 } } },";
    RrcDumps dumps =
        with(Dumps.cell(), sCell(1, OWN_SPACE, report))
            .add(
                "scg",
                secondary(
                    withSync(group(8), "", 2, 7)
                        .replace("spCellConfig {", "spCellConfig { servCellIndex 7,")));

    assertClean(dumps.servingCell(7), 2, 8);
    assertThat(dumps.read().csiReportIds()).isEmpty();
    assertClean(dumps.servingCell(1), 4, 3);
    assertThat(dumps.read().csiReportIds()).containsExactly(5);
  }
}

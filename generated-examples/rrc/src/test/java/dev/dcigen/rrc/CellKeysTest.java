package dev.dcigen.rrc;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.rrc.Dumps.cell;
import static dev.dcigen.rrc.Dumps.keys;
import static dev.dcigen.rrc.Dumps.refusal;

import dev.dcigen.nr.NrCell;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class CellKeysTest {
  private static final String COMPACT =
      Dumps.NON_FALLBACK + ", dci-FormatsExt-r16 formats0-1-And-1-1And-0-2-And-1-2";

  /** 273 blocks, from the first. */
  private static final String WIDE_PART =
      "downlinkBWP-ToAddModList { { bwp-Id 1, bwp-Common { genericParameters { locationAndBandwidth 1099, subcarrierSpacing kHz30 } } } }";

  @Test
  void sib1GivesTheBandwidthPartAndItsTimeDomainList() {
    assertThat(cell().keys())
        .containsAtLeast(
            "downlink.activeBwpSize", 106,
            "downlink.activeBwpStart", 3,
            "downlink.timeDomainAllocations", 2,
            "downlink.commonTimeDomainTable",
                List.of(
                    Map.of("mappingType", "typeA", "start", 1, "length", 13),
                    Map.of("slotOffset", 1, "mappingType", "typeB", "start", 4, "length", 4)));
    assertThat(cell().dumps().read().warnings()).isEmpty();
  }

  @Test
  void theCellGivesItsSizes() {
    // 1_0: 28 bits and 11 for 48 blocks. 1_1: identifier 1, allocation 13, time 1, transport block
    // 8,
    // HARQ 4, DAI 2, TPC 2, PUCCH 3, timing 2, ports 4, SRS 2 and DM-RS 1.
    assertThat(NrCell.of(cell().dumps().read().cell()).sizes())
        .containsAtLeast("1_0/common", 39, "1_1/ue", 43);
  }

  @Test
  void theFirstActiveBandwidthPartIsUsedUnlessAnotherIsChosen() {
    RrcDumps dumps = cell().with("serving", WIDE_PART + ", firstActiveDownlinkBWP-Id 1").dumps();

    assertThat(keys(dumps))
        .containsAtLeast(
            "downlink.activeBwpSize",
            273,
            "downlink.initialBwpSize",
            106,
            "downlink.dedicatedBwps",
            1);
    assertThat(keys(dumps.downlinkBwp(0))).containsEntry("downlink.activeBwpSize", 106);
    assertThat(refusal(() -> keys(dumps.downlinkBwp(2))))
        .isEqualTo("The dumps have no downlink bandwidth part 2. They have: 0, 1.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p-Max 23 | ssb-PeriodicityServingCell ms20 | servingCellMO 1 | 273
          absoluteFrequencyPointA 9 | ssb-PeriodicityServingCell ms20 | servingCellMO 1 | 106
          frequencyBandList { { freqBandIndicatorNR 1 } } | ssb-PeriodicityServingCell ms20 | servingCellMO 1 | 106
          absoluteFrequencyPointA 9 | tdd-UL-DL-ConfigurationCommon { } | servingCellMO 1 | 273
          absoluteFrequencyPointA 9 | ssb-PeriodicityServingCell ms20 | tdd-UL-DL-ConfigurationDedicated { } | 273
          """)
  void inUnpairedSpectrumOneChoiceSwitchesBothLinks(
      String frequency, String common, String dedicated, int uplinkSize) {
    String sib1 =
        Dumps.sib1(78, 30, "controlResourceSetZero 10", common + ",")
            .replace("frequencyInfoUL {", "frequencyInfoUL { " + frequency + ",");
    Dumps cell =
        cell()
            .with("serving", WIDE_PART + ", " + dedicated)
            .with("carrier", WIDE_PART.replace("down", "up"));

    assertThat(keys(RrcDumps.create().add("log", sib1 + cell.text()).downlinkBwp(1)))
        .containsEntry("uplink.activeBwpSize", uplinkSize);
  }

  @Test
  void aDedicatedSearchSpaceMayBeACommonOne() {
    String text =
        cell()
            .text()
            .replace(
                "ue-Specific : { " + Dumps.NON_FALLBACK,
                "common : { dci-Format0-0-AndFormat1-0 { }");

    assertThat(keys(RrcDumps.create().add("log", Dumps.sib1() + text)))
        .containsEntry("monitored", List.of());
  }

  @Test
  void onlyTheSrsSetsWhoseUsageIsTxConfigCount() {
    String srs =
        """
        srs-Config setup : {
          srs-ResourceSetToAddModList {
            { srs-ResourceSetId 5, srs-ResourceIdList { 2 }, usage codebook },
            { srs-ResourceSetId 0, srs-ResourceIdList { 0, 1, 2 }, usage antennaSwitching },
            { srs-ResourceSetId 1, srs-ResourceIdList { 0, 1 }, usage codebook } },
          srs-ResourceToAddModList { { srs-ResourceId 0, nrofSRS-Ports ports2 },
            { srs-ResourceId 1, nrofSRS-Ports ports4 }, { srs-ResourceId 2, nrofSRS-Ports ports2 } } }
        """;

    assertThat(cell().with("pusch", "txConfig codebook").with("uplink", srs).keys())
        .containsAtLeast(
            "uplink.srsResources",
            2,
            "uplink.secondSrsResources",
            1,
            "uplink.srsPorts",
            4,
            "uplink.secondSrsPorts",
            2,
            "uplink.srsResourcePorts",
            List.of(2, 4));
  }

  @Test
  void absentParametersOfTheCompactFormatsHaveNoBits() {
    assertThat(
            cell().with("formats", COMPACT).with("pdsch", "numberOfBitsForRV-DCI-1-2-r16 1").keys())
        .containsAtLeast(
            "monitored", List.of("formats0-1-And-1-1", "formats0-2-And-1-2"),
            "downlink.format1_2.rvBits", 1,
            "downlink.format1_2.harqProcessBits", 0,
            "downlink.format1_2.dlDataToUlAckEntries", 1,
            "uplink.format0_2.harqProcessBits", 0);
  }

  @Test
  void format0_2DoesNotTakeTheTimeDomainListOf0_1() {
    String list =
        "pusch-TimeDomainAllocationListDCI-0-1-r16 setup : { { k2-r16 2, puschAllocationList-r16 { { startSymbol-r16 9, length-r16 7 } } } }";

    assertThat(cell().with("formats", COMPACT).with("pusch", list).keys())
        .containsAtLeast(
            "uplink.timeDomainAllocations", 1,
            "uplink.format0_2.timeDomainAllocations", 16,
            "uplink.extendedTimeDomainTable",
                List.of(Map.of("slotOffset", 2, "mappingType", "typeB", "start", 9, "length", 7)));
  }

  @Test
  void aMultiPuschListGivesTheCountOfEachRow() {
    String one = "{ mappingType-r16 typeA, startSymbolAndLength-r16 27 }";
    String list =
        "pusch-TimeDomainAllocationListForMultiPUSCH-r16 setup : { { puschAllocationList-r16 { # } }, { puschAllocationList-r16 { #, #, # } } }";

    assertThat(cell().with("pusch", list.replace("#", one)).keys())
        .containsEntry("uplink.multiPuschCounts", List.of(1, 3));
  }

  @Test
  void coresetsThatDifferInTciAreListed() {
    Map<String, Object> keys =
        cell()
            .with(
                "spaces",
                "{ searchSpaceId 3, controlResourceSetId 0, searchSpaceType ue-Specific : { "
                    + Dumps.NON_FALLBACK
                    + " } }")
            .with(
                "pdcch",
                "controlResourceSetToAddModListSizeExt-v1610 { { controlResourceSetId 0, controlResourceSetId-v1610 12, tci-PresentInDCI enabled } },"
                    + " searchSpacesToAddModListExt-r16 { { }, { controlResourceSetId-r16 12 } }")
            .keys();

    assertThat(keys)
        .containsEntry(
            "downlink.coresets",
            List.of(
                Map.of("id", 1, "tciPresentInDci", false, "format1_2TciBits", 0),
                Map.of("id", 12, "tciPresentInDci", true, "format1_2TciBits", 0)));
  }

  @Test
  void onlyTheCellsOfThePrimaryPucchGroupAreCounted() {
    String cells =
        """
        sCellToAddModList {
          { sCellIndex 1, sCellConfigDedicated { tag-Id 0, dormantBWP-Config-r16 setup : {
              withinActiveTimeConfig-r16 setup : { dormancyGroupWithinActiveTime-r16 3 } } } },
          { sCellIndex 2, sCellConfigDedicated { tag-Id 0,
              uplinkConfig { initialUplinkBWP { pucch-Config setup : { } } } } },
          { sCellIndex 3, sCellConfigDedicated { tag-Id 0, pdsch-ServingCellConfig setup : { pucch-Cell 2 } } } }
        """;
    RrcDumps dumps = cell().with("group", cells).dumps();

    assertThat(keys(dumps)).containsAtLeast("servingCells", 2, "dormancyGroups", 1);
    assertThat(keys(dumps.add("later", "{ cellGroupId 0, sCellToReleaseList { 1 } }")))
        .doesNotContainKey("servingCells");
  }

  @Test
  void twoCodebooksHaveTheirOwnTimings() {
    assertThat(
            cell()
                .with("physical", "pdsch-HARQ-ACK-CodebookList-r16 setup : { semiStatic, dynamic }")
                .with(
                    "uplink",
                    "pucch-ConfigurationList-r16 setup : { { dl-DataToUL-ACK { 1 } }, { dl-DataToUL-ACK { 1, 2 } } }")
                .keys())
        .containsAtLeast(
            "harqAckCodebook",
            "semiStatic",
            "downlink.dlDataToUlAckEntries",
            1,
            "highPriority.harqAckCodebook",
            "dynamic",
            "highPriority.dlDataToUlAckEntries",
            2);
  }

  @Test
  void aSupplementaryUplinkCountsOnlyWhileTheUeIsConfiguredWithIt() {
    String common =
        "supplementaryUplink { initialUplinkBWP { genericParameters { locationAndBandwidth 14025, subcarrierSpacing kHz15 } } },";
    String dedicated =
        "supplementaryUplink { initialUplinkBWP { pusch-Config setup : { resourceAllocation resourceAllocationType0 } } }";
    RrcDumps dumps =
        RrcDumps.create()
            .add(
                "log",
                Dumps.sib1(78, 30, "controlResourceSetZero 10", common)
                    + cell().with("serving", dedicated).text());

    assertThat(keys(dumps))
        .containsAtLeast(
            "puschCarriers",
            "both",
            "supplementaryUplink.activeBwpSize",
            52,
            "supplementaryUplink.resourceAllocation",
            "resourceAllocationType0");
    assertThat(keys(dumps.add("later", Dumps.change("supplementaryUplinkRelease-r16 true"))))
        .doesNotContainKey("supplementaryUplink.activeBwpSize");
  }

  @Test
  void aValueThatRrcDoesNotHaveIsRefusedWithItsLine() {
    assertThat(refusal(() -> cell().with("pusch", "txConfig codebok").keys()))
        .isEqualTo("setup:13: txConfig is \"codebok\", but must be one of codebook, nonCodebook.");
  }

  @Test
  void aSettingOverridesTheDumpAndHasNoSource() {
    RrcDumps dumps =
        cell().dumps().set("downlink.activeBwpSize", 51).set("uplink", Map.of("maxMimoLayers", 2));

    assertThat(keys(dumps))
        .containsAtLeast(
            "downlink.activeBwpSize", 51, "uplink.maxMimoLayers", 2, "uplink.activeBwpSize", 106);
    assertThat(dumps.read().sources()).doesNotContainKey("downlink.activeBwpSize");
  }
}

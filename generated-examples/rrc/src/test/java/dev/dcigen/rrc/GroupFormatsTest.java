package dev.dcigen.rrc;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.rrc.Dumps.keys;
import static dev.dcigen.rrc.Dumps.refusal;

import dev.dcigen.nr.NrCell;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The formats without C-RNTI, which count in size alignment where they are monitored. */
final class GroupFormatsTest {
  private static final String SLOT_FORMATS =
      """
      pdcch-ServingCellConfig setup : { slotFormatIndicator setup : { sfi-RNTI 9, dci-PayloadSize 20,
        slotFormatCombToAddModList { { servingCellId 0, positionInDCI 2,
          slotFormatCombinations { { slotFormatCombinationId 5 }, { slotFormatCombinationId 1 } } } },
        co-DurationsPerCellToAddModList-r17 { { servingCellId-r17 0, positionInDCI-r17 8, co-DurationList-r17 { 1, 2, 3 } } },
        availableRB-SetsToAddModList-r16 { { servingCellId-r16 0, positionInDCI-r16 12 } } } },
      intraCellGuardBandsDL-List-r16 { { guardBandSCS-r16 kHz30,
        intraCellGuardBands-r16 { { startCRB-r16 50, nrofCRBs-r16 6 } } } }
      """;

  private static Dumps monitoring(String formats) {
    return Dumps.cell()
        .with(
            "spaces",
            "{ searchSpaceId 3, controlResourceSetId 1, searchSpaceType common : { "
                + formats
                + " } }");
  }

  @Test
  void aFormatIsMappedOnlyWhereASearchSpaceCarriesIt() {
    assertThat(monitoring("dci-Format2-0 { }").with("serving", SLOT_FORMATS).keys())
        .containsAtLeast(
            "format2_0.payloadSize", 20,
            "format2_0.slotFormats", List.of(Map.of("position", 2, "maxCombinationId", 5)),
            "format2_0.cotDurations", List.of(Map.of("position", 8, "durations", 3)),
            "format2_0.availableRbSets", List.of(Map.of("position", 12, "rbSets", 2)));
    assertThat(Dumps.cell().with("serving", SLOT_FORMATS).keys())
        .doesNotContainKey("format2_0.payloadSize");
    assertThat(monitoring("dci-Format2-0 { }").dumps().read().warnings().get(0))
        .contains("dci-Format2-0 has no RNTI");
  }

  @Test
  void aFieldThatCellsShareIsListedOnce() {
    String preemption =
        "downlinkPreemption setup : { dci-PayloadSize 28, int-ConfigurationPerServingCell { { positionInDCI 14 }, { positionInDCI 14 } } }";
    Dumps cell = monitoring("dci-Format2-0 { }, dci-Format2-1 { }").with("serving", SLOT_FORMATS);
    cell.with("pdcch", preemption);

    assertThat(cell.keys()).containsEntry("format2_1.positions", List.of(14));
  }

  @Test
  void powerControlHasABlockForEachIndex() {
    assertThat(
            monitoring("dci-Format2-2 { }, dci-Format2-3 { }")
                .with("physical", "tpc-PUSCH-RNTI 5, tpc-SRS-RNTI 6")
                .with(
                    "pdcch",
                    "tpc-PUSCH setup : { tpc-Index 3, targetCell 0 }, tpc-SRS setup : { startingBitOfFormat2-3 7, fieldTypeFormat2-3 1 }")
                .with("pusch", "pusch-PowerControl { twoPUSCH-PC-AdjustmentStates twoStates }")
                .keys())
        .containsAtLeast(
            "format2_2Pusch.blocks", List.of(Map.of("index", 3, "twoAdjustmentStates", true)),
            "format2_3.blocks", List.of(Map.of("startingBit", 7, "srsRequest", true)));
  }

  @Test
  void laterFormatsAreInTheParallelListOfSearchSpaces() {
    assertThat(
            Dumps.cell()
                .with(
                    "pdcch",
                    """
                    searchSpacesToAddModListExt-r16 { { searchSpaceType-r16 { common-r16 { dci-Format2-4-r16 { }, dci-Format2-6-r16 { } } } } },
                    uplinkCancellation-r16 setup : { dci-PayloadSizeForCI-r16 30,
                      ci-ConfigurationPerServingCell-r16 { { positionInDCI-r16 4, ci-PayloadSize-r16 n14 } } }
                    """)
                .with(
                    "physical",
                    "dcp-Config-r16 setup : { sizeDCI-2-6-r16 16, ps-PositionDCI-2-6-r16 3 }")
                .keys())
        .containsAtLeast(
            "format2_4.indications", List.of(Map.of("position", 4, "bits", 14)),
            "format2_6.payloadSize", 16,
            "format2_6.blocks", List.of(Map.of("position", 3, "dormancyGroups", 0)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "commonSearchSpaceListExt2-r17 { { searchSpaceType-r17 { common-r17 { dci-Format2-7-r17 { } } } } }",
        "pei-ConfigBWP-r17 { pei-SearchSpace-r17 0 }"
      })
  void earlyPagingIsMappedOnlyForAUeThatIsNotConnected(String searchSpace) {
    String sib1 =
        Dumps.sib1(78, 30, "controlResourceSetZero 10, " + searchSpace, "")
            .replace(
                "initialDownlinkBWP",
                "pei-Config-r17 { po-NumPerPEI-r17 po2, payloadSizeDCI-2-7-r17 14, subgroupConfig-r17 { subgroupsNumPerPO-r17 4 } }, initialDownlinkBWP");
    RrcDumps dumps = RrcDumps.create().add("sib1", sib1);

    assertThat(keys(dumps))
        .containsAtLeast(
            "format2_7.payloadSize", 14, "format2_7.pagingOccasions", 2, "format2_7.subgroups", 4);
    assertThat(keys(dumps.add("setup", Dumps.cell().text())))
        .doesNotContainKey("format2_7.payloadSize");
  }

  @Test
  void multicastHasItsOwnResourceAndPdschConfig() {
    String resource =
        """
        cfr-ConfigMulticast-r17 setup : { locationAndBandwidthMulticast-r17 14027,
          pdcch-ConfigMulticast-r17 { searchSpacesToAddModList { { searchSpaceId 9 } },
            searchSpacesToAddModListExt-v1700 { { searchSpaceType-r17 { common-r17 { dci-Format4-1-AndFormat4-2-r17 { } } } } } },
          pdsch-ConfigMulticast-r17 { resourceAllocation resourceAllocationType0, rbg-Size config2,
            prb-BundlingType staticBundling : { }, sizeDCI-4-2-r17 60 } }
        """;

    assertThat(Dumps.cell().with("downlink", resource).keys())
        .containsAtLeast(
            "multicast.monitored", List.of("format4-1", "format4-2"),
            "multicast.payloadSize", 60,
            "multicast.cfrSize", 52,
            "multicast.cfrStart", 5,
            "multicast.timeDomainAllocations", 2,
            "multicast.resourceAllocation", "resourceAllocationType0",
            "downlink.resourceAllocation", "resourceAllocationType1");
  }

  @Test
  void aSidelinkFormatIsRefusedByNameUntilItsKeysAreSet() {
    RrcDumps dumps =
        Dumps.cell().with("formats", Dumps.NON_FALLBACK + ", dci-FormatsSL-r16 formats3-1").dumps();

    assertThat(refusal(() -> keys(dumps))).contains("dci-FormatsSL-r16 is formats3-1");
    assertThat(keys(dumps.set("format3_1.subchannels", 5))).containsEntry("monitored", List.of());
  }

  @Test
  void everyMappedFormatHasItsSizeInTheCell() {
    RrcDumps dumps = RichDumps.connected(1).set("monitored", List.of());
    // 1_0 has 39 bits with a CORESET 0 of 48 blocks, and 2 more in shared spectrum; 4_1 has not.
    assertThat(NrCell.of(dumps.read().cell()).sizes())
        .containsAtLeast(
            "2_0/common",
            28,
            "2_1/common",
            28,
            "2_2/common",
            41,
            "2_3/common",
            41,
            "2_4/common",
            28,
            "2_5/common",
            28,
            "2_6/common",
            28,
            "4_1/common",
            39,
            "4_2/common",
            90);
  }
}

package dev.dcigen.rrc;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.rrc.Dumps.keys;
import static dev.dcigen.rrc.Dumps.refusal;

import dev.dcigen.nr.NrCell;
import dev.dcigen.rrc.printed.Form;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Formats 0_3 and 1_3: the set of cells, each cell's own keys, and the cell that counts. */
final class CellSetsTest {
  private static final String PDSCH =
      """
      pdsch-ConfigDCI-1-3-r18 setup : { resourceAllocationDCI-1-3-r18 resourceAllocationType1,
        numberOfBitsForRV-DCI-1-3-r18 2, harq-ProcessNumberSizeDCI-1-3-r18 4 }""";
  private static final String PUSCH =
      """
      pusch-ConfigDCI-0-3-r18 setup : { resourceAllocationDCI-0-3-r18 resourceAllocationType1,
        numberOfBitsForRV-DCI-0-3-r18 2, harq-ProcessNumberSizeDCI-0-3-r18 4 }""";

  /** Part 1 is active. It has 52 blocks, and the initial one 106. */
  private static final String SCELL =
      """
      { sCellIndex $index, sCellConfigCommon { dmrs-TypeA-Position pos3, ss-PBCH-BlockPower 0, channelAccessMode-r16 semiStatic : { period ms1 },
          downlinkConfigCommon { frequencyInfoDL { frequencyBandList { 46 }, $carriers }, initialDownlinkBWP { $part 28875 } } },
          uplinkConfigCommon { frequencyInfoUL { $carriers }, initialUplinkBWP { $part 28875 } } } },
        sCellConfigDedicated { tag-Id 0, firstActiveDownlinkBWP-Id 1, csi-MeasConfig setup : { reportTriggerSize 2 },
          semiStaticChannelAccessConfigUE-r17 setup : { periodUE-r17 ms1 },
          downlinkBWP-ToAddModList { { bwp-Id 1, bwp-Common { $part 14025 } }, bwp-Dedicated { $pdcch
            pdsch-Config setup : { resourceAllocation dynamicSwitch, rbg-Size config2, prb-BundlingType staticBundling : { },
              maxNrofCodeWordsScheduledByDCI n2, rateMatchPatternGroup1 { cellLevel : 0 },
              aperiodic-ZP-CSI-RS-ResourceSetsToAddModList { { zp-CSI-RS-ResourceSetId 1 }, { zp-CSI-RS-ResourceSetId 2 } },
              pdsch-ConfigDCI-1-3-r18 setup : { resourceAllocationDCI-1-3-r18 resourceAllocationType0, rbg-SizeDCI-1-3-r18 config3,
                resourceAllocationType1GranularityDCI-1-3-r18 n2, numberOfBitsForRV-DCI-1-3-r18 1, harq-ProcessNumberSizeDCI-1-3-r18 3 } } } } },
          uplinkConfig { firstActiveUplinkBWP-Id 1, uplinkBWP-ToAddModList { { bwp-Id 1, bwp-Common { $part 14025 } }, bwp-Dedicated {
            srs-Config setup : { srs-ResourceSetToAddModList { { srs-ResourceSetId 0, usage antennaSwitching, availableSlotOffsetList-r17 { 0, 1 } } } },
            pusch-Config setup : { resourceAllocation resourceAllocationType0, rbg-Size config2, frequencyHopping intraSlot,
              pusch-RepTypeIndicatorDCI-0-1-r16 pusch-RepTypeB, dynamicTransformPrecoderFieldPresenceDCI-0-1-r18 enabled,
              pusch-ConfigDCI-0-3-r18 setup : { resourceAllocationDCI-0-3-r18 dynamicSwitch, rbg-SizeDCI-0-3-r18 config3,
                resourceAllocationType1GranularityDCI-0-3-r18 n4, numberOfBitsForRV-DCI-0-3-r18 0, harq-ProcessNumberSizeDCI-0-3-r18 5,
                uci-OnPUSCH-ListDCI-0-3-r18 setup : { { betaOffsets dynamic : { { betaOffsetACK-Index1 1 } } },
                  { betaOffsets dynamic : { { betaOffsetACK-Index1 1 } } } } } } } } } } } }
      """
          .replace(
              "$carriers",
              "scs-SpecificCarrierList { { offsetToCarrier 0, subcarrierSpacing kHz30 } }")
          .replace("$part", "genericParameters { subcarrierSpacing kHz30, locationAndBandwidth");

  private static final String DOWNLINK_SET =
      """
      { setOfCellsId-r18 1, nCI-Value-r18 1, scheduledCellListDCI-1-3-r18 { 0, 1 }, antennaPortsDCI1-3-r18 type2,
        tdra-FieldIndexListDCI-1-3-r18 { { 0, 2, 1 }, { 1, 3, 4 } } }
      """;

  private static final String FULL_SET =
      DOWNLINK_SET.replace(
          "type2,",
          """
          type2, scheduledCellComboListDCI-1-3-r18 { { 0, 1 }, { 1 } }, priorityIndicatorDCI-1-3-r18 enabled,
          dormancyDCI-1-3-r18 enabled, pdcchMonAdaptDCI-1-3-r18 enabled, minimumSchedulingOffsetK0DCI-1-3-r18 enabled,
          pdsch-HARQ-ACK-OneShotFeedbackDCI-1-3-r18 enabled, pdsch-HARQ-ACK-enhType3DCIfieldDCI-1-3-r18 enabled,
          pdsch-HARQ-ACK-retxDCI-1-3-r18 enabled, pucch-sSCellDynDCI-1-3-r18 enabled,
          rateMatchListDCI-1-3-r18 { { '0'B }, { '1'B } }, zp-CSI-RSListDCI-1-3-r18 { { '01'B }, { '10'B }, { '00'B } },
          tci-ListDCI-1-3-r18 { { '001'B, '100'B } }, srs-RequestListDCI-1-3-r18 { { '01'B, '11'B } }, srs-OffsetListDCI-1-3-r18 { { 0 }, { 1 } },
          scheduledCellListDCI-0-3-r18 { 0, 1 }, scheduledCellComboListDCI-0-3-r18 { { 0 } }, antennaPortsDCI0-3-r18 type1a,
          sri-DCI0-3-r18 type2, tpmi-DCI0-3-r18 type1a, priorityIndicatorDCI-0-3-r18 enabled, dormancyDCI-0-3-r18 enabled,
          pdcchMonAdaptDCI-0-3-r18 enabled, minimumSchedulingOffsetK0DCI-0-3-r18 enabled, tdra-FieldIndexListDCI-0-3-r18 { { 5, 6 } },
          srs-RequestListDCI-0-3-r18 { { '10'B, '00'B }, { '00'B, '01'B } }, srs-OffsetListDCI-0-3-r18 { { 1 } },
          """);

  /** Both formats, with every parameter. */
  static final String FULL = log(FULL_SET, "formats0-3-And-1-3", scell(1, false));

  /** An SCell, which may have candidates of the primary cell's search space 5. */
  private static String scell(int index, boolean linked) {
    String pdcch =
        "pdcch-Config setup : { searchSpacesToAddModList { { searchSpaceId 5, nrofCandidates { aggregationLevel2 n2 } } } },";
    return SCELL.replace("$index", String.valueOf(index)).replace("$pdcch", linked ? pdcch : "");
  }

  private static String log(String sets, String formats, String scells) {
    return Dumps.sib1()
        + Dumps.cell()
            .with("spaces", "{ searchSpaceId 5, controlResourceSetId 1 }")
            .with(
                "pdcch",
                "searchSpacesToAddModListExt-v1800 { { }, { searchSpaceType-r18 ue-Specific-r18 : { dci-FormatsMC-r18 "
                    + formats
                    + " } } }")
            .with("pdsch", PDSCH)
            .with("pusch", PUSCH)
            .with("serving", "mc-DCI-SetOfCellsToAddModList-r18 { " + sets + " }")
            .with("group", "sCellToAddModList { " + scells + " }")
            .text();
  }

  private static RrcDumps read(String log) {
    return RrcDumps.create().add("log", log);
  }

  private static Map<?, ?> entry(Map<String, Object> keys, String group, int place) {
    return (Map<?, ?>) ((List<?>) keys.get(group + ".cells")).get(place);
  }

  @Test
  void theSizeIsThatOfTheClause() {
    RrcConfiguration rrc = read(log(DOWNLINK_SET, "formats1-3", scell(1, false))).read();

    // 7.3.1.2.4: identifier 1, BWP 1, allocations 13 + 4, time 1, MCS 10, NDI 2, RV 3, the SCell's
    // second block 7, HARQ 7, DAI 4, TPC 2, PUCCH 3, timing 2, ports 8, DM-RS 1.
    assertThat(NrCell.of(rrc.cell()).format1_3().size()).isEqualTo(69);
    assertThat(NrCell.of(rrc.cell()).warnings()).isEmpty();
    assertThat(rrc.warnings()).isEmpty();
  }

  @Test
  void theSetGivesTheKeysOfBothFormats() {
    Map<String, Object> keys = keys(read(FULL));

    assertThat(keys)
        .containsAtLeast(
            "cellSets",
            1,
            "twoHarqAckSubCodebooks",
            true,
            "monitored",
            List.of("formats0-1-And-1-1"));
    assertThat(keys)
        .containsAtLeast(
            "format1_3.timeDomainEntries",
            2,
            "format1_3.rateMatchEntries",
            2,
            "format1_3.zpCsiRsEntries",
            3,
            "format1_3.tciEntries",
            1,
            "format1_3.srsRequestEntries",
            1,
            "format1_3.srsOffsetEntries",
            2,
            "format1_3.antennaPortsType",
            "type2");
    assertThat(keys)
        .containsAtLeast(
            "format0_3.timeDomainEntries",
            1,
            "format0_3.srsRequestEntries",
            2,
            "format0_3.srsOffsetEntries",
            1,
            "format0_3.antennaPortsType",
            "type1a",
            "format0_3.sriType",
            "type2",
            "format0_3.precodingInformationType",
            "type1a",
            "format0_3.reportTriggerSize",
            2);
    assertThat(keys.get("format1_3.combinations").toString())
        .isEqualTo("[{cells=[0, 1]}, {cells=[1]}]");
    assertThat(keys.get("format0_3.combinations").toString()).isEqualTo("[{cells=[0]}]");
    assertThat(read(FULL).read().warnings().toString()).contains("differ in reportTriggerSize");
  }

  @ParameterizedTest
  @CsvSource({
    "priorityIndicatorDCI-1-3-r18 enabled, format1_3.priorityIndicator",
    "priorityIndicatorDCI-0-3-r18 enabled, format0_3.priorityIndicator",
    "dormancyDCI-1-3-r18 enabled, format1_3.dormancy",
    "dormancyDCI-0-3-r18 enabled, format0_3.dormancy",
    "pdcchMonAdaptDCI-1-3-r18 enabled, format1_3.pdcchMonitoringAdaptation",
    "pdcchMonAdaptDCI-0-3-r18 enabled, format0_3.pdcchMonitoringAdaptation",
    "minimumSchedulingOffsetK0DCI-1-3-r18 enabled, format1_3.minimumSchedulingOffset",
    "minimumSchedulingOffsetK0DCI-0-3-r18 enabled, format0_3.minimumSchedulingOffset",
    "pdsch-HARQ-ACK-OneShotFeedbackDCI-1-3-r18 enabled, format1_3.oneShotHarqAck",
    "pdsch-HARQ-ACK-enhType3DCIfieldDCI-1-3-r18 enabled, format1_3.enhancedType3Indicator",
    "pdsch-HARQ-ACK-retxDCI-1-3-r18 enabled, format1_3.harqAckRetransmission",
    "pucch-sSCellDynDCI-1-3-r18 enabled, format1_3.dynamicPucchCell"
  })
  void eachFlagHasItsOwnParameter(String parameter, String key) {
    assertThat(keys(read(FULL))).containsEntry(key, true);
    assertThat(keys(read(FULL.replace(parameter + ",", "")))).doesNotContainKey(key);
  }

  @Test
  void anEnhancedType3CodebookBringsTheOneShotRequest() {
    String log =
        FULL.replace(
            "pdsch-HARQ-ACK-OneShotFeedbackDCI-1-3-r18 enabled",
            "pdsch-HARQ-ACK-enhType3DCI-1-3-r18 enabled");

    assertThat(keys(read(log))).containsEntry("format1_3.oneShotHarqAck", true);
  }

  @Test
  void eachCellHasItsActivePartAndTheFormatsOwnParameters() {
    Map<String, Object> keys = keys(read(FULL));

    assertThat(entry(keys, "format1_3", 0))
        .containsAtLeast("activeBwpSize", 106, "rvBits", 2, "harqProcessBits", 4);
    assertThat(entry(keys, "format1_3", 1))
        .containsAtLeast(
            "activeBwpSize",
            52,
            "resourceAllocation",
            "resourceAllocationType0",
            "rbgSize",
            "config3",
            "type1Granularity",
            2,
            "rvBits",
            1,
            "harqProcessBits",
            3,
            "maxCodewords",
            2,
            "sharedSpectrum",
            true,
            "dmrsTypeAPosition",
            3);
    assertThat(entry(keys, "format0_3", 1))
        .containsAtLeast(
            "activeBwpSize",
            52,
            "resourceAllocation",
            "dynamicSwitch",
            "rbgSize",
            "config3",
            "type1Granularity",
            4,
            "rvBits",
            0,
            "harqProcessBits",
            5,
            "frequencyHopping",
            true,
            "dynamicBetaOffsets",
            true,
            "highPriorityDynamicBetaOffsets",
            true);
    assertThat(entry(keys, "format0_3", 1)).doesNotContainKey("dynamicTransformPrecoder");
  }

  @Test
  void eachCellHasItsColumnsOfTheJointLists() {
    Map<String, Object> keys = keys(read(FULL));

    assertThat(entry(keys, "format1_3", 0))
        .containsAtLeast(
            "jointTimeDomainRows",
            List.of(0, 1),
            "jointTciCodepoints",
            List.of(1),
            "jointSrsRequests",
            List.of(1));
    assertThat(entry(keys, "format1_3", 0)).doesNotContainKey("jointRateMatching");
    assertThat(entry(keys, "format1_3", 1))
        .containsAtLeast(
            "jointTimeDomainRows",
            List.of(1, 4),
            "jointTciCodepoints",
            List.of(4),
            "jointSrsRequests",
            List.of(3),
            "jointRateMatching",
            List.of(0, 1),
            "jointZpCsiRsTriggers",
            List.of(1, 2, 0),
            "jointSrsOffsets",
            List.of(0, 1));
    // This list has no column for the SCell's initial part, which 0_3 is not configured for.
    assertThat(entry(keys, "format0_3", 1))
        .containsAtLeast("jointTimeDomainRows", List.of(6), "jointSrsRequests", List.of(0, 1));
  }

  @Test
  void aJointListThatFitsNoCellsStillSizesItsField() {
    RrcDumps dumps = read(FULL.replace("{ { 5, 6 } }", "{ { 5, 6, 7, 8 } }"));

    assertThat(keys(dumps)).containsEntry("format0_3.timeDomainEntries", 1);
    assertThat(entry(keys(dumps), "format0_3", 1)).doesNotContainKey("jointTimeDomainRows");
    assertThat(dumps.read().warnings().toString()).contains("cannot be shared out");
  }

  @ParameterizedTest
  @EnumSource
  void everyFormGivesTheSameKeys(Form form) {
    EveryFormTest.assertSameKeys(FULL, form);
  }

  @Test
  void theFirstVersionNamesTheFormatsInPlaceOfTheOthers() {
    String log =
        FULL.replaceAll(", searchSpacesToAddModListExt-v1800 .*1-3 } } }", "")
            .replace(
                "{ searchSpaceId 5, controlResourceSetId 1 }",
                "{ searchSpaceId 5, controlResourceSetId 1, searchSpaceType ue-Specific : { dci-Formats formats0-0-And-1-0, dci-FormatsMC formats0-3-And-1-3 } }");

    assertThat(keys(read(log))).isEqualTo(keys(read(FULL)));
    EveryFormTest.assertSameKeys(log, Form.WIRESHARK_JSON);
  }

  @Test
  void anSCellWithTheSearchSpaceCountsTheSize() {
    String log = log(DOWNLINK_SET, "formats1-3", scell(1, true));

    assertThat(keys(read(log))).doesNotContainKey("format1_3.cells");
    assertThat(read(log).read().warnings().toString()).contains("serving cell 1 counts its size");
    assertThat(keys(read(log).servingCell(1)))
        .containsAtLeast(
            "format1_3.timeDomainEntries", 2, "downlink.activeBwpSize", 52, "monitored", List.of());
    assertThat(read(log).servingCell(1).read().warnings()).isEmpty();
  }

  @Test
  void theServingCellChoosesAmongSeveralSets() {
    String other =
        DOWNLINK_SET
            .replace("Id-r18 1", "Id-r18 3")
            .replace("{ 0, 1 }", "{ 2, 3 }")
            .replace("type2", "type1a");
    String log =
        log(
            other + ", " + DOWNLINK_SET,
            "formats1-3",
            String.join(", ", scell(1, false), scell(2, false), scell(3, true)));

    assertThat(keys(read(log)))
        .containsAtLeast("cellSets", 2, "format1_3.antennaPortsType", "type2");
    assertThat(read(log).read().warnings().toString())
        .containsMatch("cells 3 is left out, as serving cell 3 counts.*cellSetIndicator is 0");
    assertThat(keys(read(log).servingCell(3)))
        .containsAtLeast("cellSets", 2, "format1_3.antennaPortsType", "type1a");
    assertThat(read(log).servingCell(3).read().warnings().toString())
        .contains("cellSetIndicator is 1");
  }

  @Test
  void aFormatWithoutASearchSpaceOrASetIsWarnedOf() {
    RrcDumps unmonitored = read(log(FULL_SET, "formats0-3", scell(1, false)));
    RrcDumps released = read(FULL + Dumps.change("mc-DCI-SetOfCellsToReleaseList-r18 { 1 }"));

    assertThat(keys(unmonitored).keySet())
        .containsNoneOf("format1_3.cells", "twoHarqAckSubCodebooks");
    assertThat(unmonitored.read().warnings().toString())
        .contains("1_3 of the set of cells 1 is left out, as no cell");
    assertThat(keys(released)).doesNotContainKey("format0_3.cells");
    assertThat(released.read().warnings().toString())
        .contains("dci-FormatsMC-r18 has no set of cells");
  }

  @Test
  void tciFollowsTheCoresetOfTheFormat() {
    String log =
        FULL.replace(
            "searchSpaceId 5, controlResourceSetId 1", "searchSpaceId 5, controlResourceSetId 2");
    String only1_1 =
        log.replace(
            "{ { controlResourceSetId 1 ",
            "{ { controlResourceSetId 2 }, { controlResourceSetId 1, tci-PresentInDCI enabled ");
    String only1_3 =
        log.replace(
            "{ { controlResourceSetId 1 ",
            "{ { controlResourceSetId 2, tci-PresentInDCI enabled }, { controlResourceSetId 1 ");

    assertThat(keys(read(only1_1))).doesNotContainKey("format1_3.tciEntries");
    assertThat(read(only1_3).read().warnings().toString()).contains("the size of 1_3 may be wrong");
    assertThat(keys(read(only1_3.replace("formats0-1-And-1-1", "formats0-0-And-1-0"))))
        .containsEntry("downlink.tciPresentInDci", true);
  }

  @Test
  void whatACellLacksIsSaid() {
    assertThat(read(FULL.replace(", " + PDSCH, "")).read().warnings().toString())
        .contains("serving cell 0 lacks the allocation type");
    assertThat(refusal(() -> keys(read(log(DOWNLINK_SET, "formats1-3", scell(2, false))))))
        .contains("scheduledCellListDCI-1-3-r18 names SCell 1, which the dumps lack");
  }

  @Test
  void theMibGivesThePrimaryCellItsFirstDmrs() {
    assertThat(entry(keys(read(Dumps.mib(10) + FULL)), "format1_3", 0))
        .containsEntry("dmrsTypeAPosition", 3);
  }

  @Test
  void aKeyOfOneCellCanBeSet() {
    assertThat(entry(keys(read(FULL).set("format1_3.cells[1].rvBits", 2)), "format1_3", 1))
        .containsAtLeast("rvBits", 2, "activeBwpSize", 52);
  }

  @Test
  void anUnknownParameterOfTheSetOrOfAnotherCellIsRefused() {
    assertThat(refusal(() -> keys(read(FULL.replace("nCI-Value-r18", "furtherField-r18")))))
        .contains("furtherField-r18 is from after");
    assertThat(
            refusal(() -> keys(read(FULL.replace("rbg-SizeDCI-0-3-r18", "rbg-SizeDCI-0-3-r19")))))
        .contains("rbg-SizeDCI-0-3-r19 is from after");
  }
}

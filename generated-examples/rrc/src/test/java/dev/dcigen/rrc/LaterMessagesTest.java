package dev.dcigen.rrc;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.rrc.Dumps.cell;
import static dev.dcigen.rrc.Dumps.change;
import static dev.dcigen.rrc.Dumps.keys;
import static dev.dcigen.rrc.Dumps.refusal;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Later messages over earlier ones (TS 38.331, 5.3.5 and 6.1.2). */
final class LaterMessagesTest {
  private static final String HEX_SETUP =
      "{\"rrcSetup\": {\"radioBearerConfig\": {}, \"masterCellGroup\": \"5c00\"}}\n";

  private static final String SEMI_STATIC =
      "{ cellGroupId %d, physicalCellGroupConfig { pdsch-HARQ-ACK-Codebook semiStatic } }";

  private static String reconfiguration(String members) {
    return "{ rrc-TransactionIdentifier 0, criticalExtensions rrcReconfiguration : { "
        + members
        + " } }";
  }

  private static String pdsch(String members) {
    return change(
        "initialDownlinkBWP { pdsch-Config setup : { resourceAllocation dynamicSwitch, rbg-Size config1,"
            + " prb-BundlingType dynamicBundling : { }"
            + members
            + " } }");
  }

  @Test
  void whatIsLeftOutStaysOrGoesByItsNeedCode() {
    RrcDumps dumps =
        cell()
            .with(
                "pdsch",
                "dmrs-DownlinkForPDSCH-MappingTypeA setup : { maxLength len2 }, vrb-ToPRB-Interleaver n2, maxNrofCodeWordsScheduledByDCI n2")
            .dumps()
            .add("later", pdsch(""));

    assertThat(keys(dumps))
        .containsAtLeast(
            "downlink.resourceAllocation",
            "dynamicSwitch",
            "downlink.dynamicPrbBundling",
            true,
            "downlink.dmrsMappingTypeA.maxLength",
            2, // Need M
            "downlink.dlDataToUlAckEntries",
            3);
    assertThat(keys(dumps)).doesNotContainKey("downlink.vrbToPrbInterleaver"); // Need S
    assertThat(keys(dumps)).doesNotContainKey("downlink.maxCodewords"); // Need R
    assertThat(dumps.read().sources().get("downlink.resourceAllocation").file()).isEqualTo("later");
    assertThat(dumps.read().sources().get("downlink.dmrsMappingTypeA.maxLength").file())
        .isEqualTo("setup");
  }

  @Test
  void releasingTheDedicatedTimeDomainListBringsBackThatOfSib1() {
    RrcDumps dumps =
        cell()
            .with(
                "pdsch",
                "pdsch-TimeDomainAllocationList setup : { { mappingType typeA, startSymbolAndLength 27 } }")
            .dumps();
    assertThat(keys(dumps)).containsEntry("downlink.timeDomainAllocations", 1);

    dumps.add("later", pdsch(", pdsch-TimeDomainAllocationList release : NULL"));

    assertThat(keys(dumps)).containsEntry("downlink.timeDomainAllocations", 2);
  }

  @Test
  void srsransEmptyObjectReleases() {
    RrcDumps dumps =
        cell().with("serving", "csi-MeasConfig setup : { reportTriggerSize 3 }").dumps();
    assertThat(keys(dumps)).containsEntry("uplink.reportTriggerSize", 3);

    dumps.add(
        "later",
        "{\"cellGroupId\": 0, \"spCellConfig\": {\"spCellConfigDedicated\": {\"csi-MeasConfig\": { }, \"tag-Id\": 0}}}");

    assertThat(keys(dumps)).doesNotContainKey("uplink.reportTriggerSize");
  }

  @Test
  void listsAreAddedToAndReleasedById() {
    String sets =
        ", aperiodic-ZP-CSI-RS-ResourceSetsToAddModList { { zp-CSI-RS-ResourceSetId %d }, { zp-CSI-RS-ResourceSetId %d } }";
    RrcDumps dumps =
        cell().dumps().add("a", pdsch(sets.formatted(1, 2))).add("b", pdsch(sets.formatted(2, 3)));
    assertThat(keys(dumps)).containsEntry("downlink.aperiodicZpCsiRsSets", 3);

    dumps.add(
        "c",
        pdsch(sets.formatted(1, 1) + ", aperiodic-ZP-CSI-RS-ResourceSetsToReleaseList { 1, 2 }"));

    assertThat(keys(dumps)).containsEntry("downlink.aperiodicZpCsiRsSets", 2);
  }

  @Test
  void aModifiedEntryKeepsWhatItWasSetUpWith() {
    RrcDumps dumps =
        cell()
            .with("coreset", "tci-PresentInDCI enabled")
            .dumps()
            .add(
                "later",
                change(
                    "initialDownlinkBWP { pdcch-Config setup : { searchSpacesToAddModList { { searchSpaceId 2, duration 2 } } } }"));

    assertThat(keys(dumps))
        .containsAtLeast(
            "monitored", List.of("formats0-1-And-1-1"), "downlink.tciPresentInDci", true);
  }

  @Test
  void fullConfigForgetsTheEarlierCellGroup() {
    String members = "nonCriticalExtension { masterCellGroup " + SEMI_STATIC.formatted(0);

    assertThat(keys(cell().dumps().add("delta", reconfiguration(members + " }"))))
        .containsKey("downlink.dlDataToUlAck");
    assertThat(keys(cell().dumps().add("full", reconfiguration(members + ", fullConfig true }"))))
        .doesNotContainKey("downlink.dlDataToUlAck");
  }

  @Test
  void aConditionalReconfigurationIsNotApplied() {
    String held =
        "conditionalReconfiguration-r16 { condRRCReconfig-r16 { masterCellGroup "
            + SEMI_STATIC.formatted(0)
            + " } }";

    assertThat(keys(cell().dumps().add("log", reconfiguration(held) + Dumps.sib1())))
        .containsEntry("harqAckCodebook", "dynamic");
  }

  @Test
  void aReconfigurationWithoutTheSetupBeforeItIsWarnedOf() {
    RrcDumps dumps =
        RrcDumps.create()
            .add(
                "log",
                Dumps.sib1()
                    + reconfiguration(
                        "nonCriticalExtension { masterCellGroup " + cell().text() + " }"));

    assertThat(dumps.read().warnings().get(0)).contains("Give the RRCSetup before it");
  }

  @Test
  void ofTwoCellGroupsTheLatestIsUsedUnlessOneIsChosen() {
    RrcDumps dumps =
        cell()
            .dumps()
            .add("scg", reconfiguration("secondaryCellGroup " + SEMI_STATIC.formatted(1)))
            .set("coreset0Size", 48);

    assertThat(keys(dumps)).containsEntry("harqAckCodebook", "semiStatic");
    assertThat(dumps.read().warnings().toString()).contains("this is 1");
    assertThat(keys(dumps.cellGroup(0))).containsEntry("harqAckCodebook", "dynamic");
    assertThat(refusal(() -> dumps.cellGroup(2).read())).contains("no cell group 2");
  }

  @Test
  void aHexContainerTakesTheCellGroupThatIsLoggedBesideIt() {
    for (String log : List.of(HEX_SETUP + cell().text(), cell().text() + HEX_SETUP + HEX_SETUP)) {
      RrcDumps dumps = RrcDumps.create().add("log", Dumps.sib1() + log);

      assertThat(keys(dumps)).containsEntry("downlink.dlDataToUlAckEntries", 3);
      assertThat(dumps.read().warnings()).hasSize(1);
    }
  }

  @Test
  void aLaterContainerThatIsOnlyHexIsRefused() {
    String log =
        cell().text() + HEX_SETUP + "{\"rrcReconfiguration\": {\"masterCellGroup\": \"0400\"}}";

    assertThat(refusal(() -> RrcDumps.withoutTshark().add("log", log).read()))
        .contains("masterCellGroup is left as hex");
  }

  @Test
  void aSecondRrcSetupStartsAfresh() {
    String first = cell().with("serving", "csi-MeasConfig setup : { reportTriggerSize 3 }").text();
    RrcDumps dumps =
        RrcDumps.create().add("log", Dumps.sib1() + first + HEX_SETUP + cell().text() + HEX_SETUP);

    assertThat(refusal(() -> keys(dumps))).contains("--ue 2");
    assertThat(keys(dumps.ue(1))).containsKey("uplink.reportTriggerSize");
    assertThat(keys(dumps.ue(2))).doesNotContainKey("uplink.reportTriggerSize");
  }

  @Test
  void aReestablishmentDropsWhatWouldBeMaintained() {
    RrcDumps dumps = Dumps.cell().with("pusch", "frequencyHoppingOffsetLists { 9 }").dumps();
    dumps.add(
        "again",
        "value DL-DCCH-Message ::= { message c1 : rrcReestablishment : { criticalExtensions rrcReestablishment : { nextHopChainingCount 0 } } }");
    assertThat(Dumps.keys(dumps)).containsKey("uplink.frequencyHoppingOffsets");
    assertThat(Dumps.keys(dumps.add("later", Dumps.cell().text())))
        .doesNotContainKey("uplink.frequencyHoppingOffsets");
    assertThat(dumps.read().warnings().toString()).contains("RRCReestablishment drops");
  }

  @Test
  void aResumptionReleasesTheSCellsUnlessItRestoresThem() {
    String resume =
        "value DL-DCCH-Message ::= { message c1 : rrcResume : { criticalExtensions rrcResume : { nonCriticalExtension { nonCriticalExtension { %s } } } } }";
    RrcDumps dumps = Dumps.cell().with("group", "sCellToAddModList { { sCellIndex 1 } }").dumps();
    assertThat(Dumps.keys(dumps.add("kept", resume.formatted("restoreMCG-SCells-r16 true"))))
        .containsEntry("servingCells", 2);
    assertThat(Dumps.keys(dumps.add("dropped", resume.formatted(""))))
        .doesNotContainKey("servingCells");
  }
}

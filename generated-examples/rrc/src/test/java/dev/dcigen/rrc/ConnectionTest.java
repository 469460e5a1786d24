package dev.dcigen.rrc;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.rrc.Dumps.keys;
import static dev.dcigen.rrc.Dumps.refusal;
import static dev.dcigen.rrc.Messages.REESTABLISHMENT;
import static dev.dcigen.rrc.Messages.RELEASE;
import static dev.dcigen.rrc.Messages.RESUME;
import static dev.dcigen.rrc.Messages.ROWS;
import static dev.dcigen.rrc.Messages.TIMINGS;
import static dev.dcigen.rrc.Messages.assertClean;
import static dev.dcigen.rrc.Messages.cell;
import static dev.dcigen.rrc.Messages.group;
import static dev.dcigen.rrc.Messages.handover;
import static dev.dcigen.rrc.Messages.key;
import static dev.dcigen.rrc.Messages.log;
import static dev.dcigen.rrc.Messages.lte;
import static dev.dcigen.rrc.Messages.message;
import static dev.dcigen.rrc.Messages.nsa;
import static dev.dcigen.rrc.Messages.reconfiguration;
import static dev.dcigen.rrc.Messages.secondary;
import static dev.dcigen.rrc.Messages.securityMode;
import static dev.dcigen.rrc.Messages.setup;
import static dev.dcigen.rrc.Messages.sib1;
import static dev.dcigen.rrc.Messages.suspend;
import static dev.dcigen.rrc.Messages.timings;
import static dev.dcigen.rrc.Messages.to;
import static dev.dcigen.rrc.Messages.warnings;
import static dev.dcigen.rrc.Messages.withSync;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

/** One UE through the procedures of TS 38.331, 5.3. */
final class ConnectionTest {
  private static final String CIF = "crossCarrierScheduling";
  private static final String WITH_CIF =
      Dumps.cell()
          .with(
              "serving",
              "crossCarrierSchedulingConfig { schedulingCellInfo own : { cif-Presence TRUE } }")
          .text();
  private static final String SAME_CELL_SYNC =
      reconfiguration(withSync(Dumps.change("firstActiveDownlinkBWP-Id 0"), "", 3, 7));
  private static final String SCG_RELEASE =
      lte("rrcConnectionReconfiguration", "nr-Config-r15 release : NULL");

  @Test
  void aReleaseLeavesWhatLastHeldAndSaysSo() {
    for (String end : List.of(RELEASE, suspend(1), message("mobilityFromNRCommand", ""))) {
      RrcDumps dumps = log(cell(1, 2), setup(4), end, cell(1, 5));

      assertThat(keys(dumps)).containsAtLeast(ROWS, 2, TIMINGS, 4);
      assertThat(warnings(dumps)).contains("release");
      assertThat(dumps.connections().get(0).isConnected()).isFalse();
    }
  }

  @Test
  void aResumptionKeepsTheDedicatedPartAndTakesTheNewCellsCommonOne() {
    assertClean(log(cell(1, 2), setup(4), SAME_CELL_SYNC, suspend(1), cell(2, 5), RESUME), 5, 4);
    assertClean(log(cell(1, 2), setup(4), SAME_CELL_SYNC, suspend(1), RESUME), 2, 4);
    assertThat(key(log(cell(1, 2), setup(4), cell(2, 5), RESUME), ROWS)).isEqualTo(5);
  }

  @Test
  void aResumptionAfterAHandoverNeedsASib1() {
    assertThat(warnings(log(cell(1, 2), setup(4), handover(9, 3, 7), suspend(1), RESUME)))
        .contains("no SIB1 since the handover");
  }

  @Test
  void aMissingResumptionIsWarnedOf() {
    RrcDumps dumps = log(cell(1, 2), setup(4), suspend(1), reconfiguration(timings(2)));

    assertThat(key(dumps, TIMINGS)).isEqualTo(2);
    assertThat(warnings(dumps)).contains("lack its RRCResume");
  }

  @Test
  void aFallbackToSetupReplacesTheSuspendedConnection() {
    RrcDumps dumps = log(cell(1, 2), setup(WITH_CIF), suspend(1), setup(2));

    assertThat(keys(dumps)).doesNotContainKey(CIF);
    assertThat(warnings(dumps)).contains("--ue 1 chooses it");
    assertThat(keys(dumps.ue(1))).containsKey(CIF);
  }

  @Test
  void aReestablishmentInAnotherCellTakesThatCell() {
    RrcDumps dumps = log(cell(1, 2), setup(WITH_CIF), SAME_CELL_SYNC, cell(2, 5), REESTABLISHMENT);
    assertThat(keys(dumps)).containsAtLeast(ROWS, 3, CIF, true);
    assertThat(warnings(dumps)).contains("no new one follows");

    dumps.add("later", reconfiguration(group(2)));

    assertThat(keys(dumps)).containsAtLeast(ROWS, 5, TIMINGS, 2);
    assertThat(keys(dumps)).doesNotContainKey(CIF);
  }

  @Test
  void aFullConfigurationWithSyncDropsTheCommonPartToo() {
    String list =
        "pusch-ConfigCommon setup : { pusch-TimeDomainAllocationList { { mappingType typeA, startSymbolAndLength 27 } } }";
    String source =
        cell(1, 2)
            .replace(
                "initialUplinkBWP { genericParameters { locationAndBandwidth 28875, subcarrierSpacing kHz30 }",
                "initialUplinkBWP { genericParameters { locationAndBandwidth 28875, subcarrierSpacing kHz30 }, "
                    + list);
    String target = withSync(group(2), "physCellId 9,", 3, 7);

    assertThat(keys(log(source, setup(4), reconfiguration(target))))
        .containsEntry("uplink.timeDomainAllocations", 1); // Need M
    assertThat(keys(log(source, setup(4), reconfiguration(target + ", fullConfig true"))))
        .doesNotContainKey("uplink.commonTimeDomainTable");
  }

  @Test
  void aLaterSib1ReplacesWhatASyncGaveButNotTheValuesOfTheMib() {
    String delivered =
        message(
            "rrcReconfiguration",
            "nonCriticalExtension { dedicatedSIB1-Delivery " + sib1(1, 5) + " }");
    for (String later : List.of(sib1(1, 5), delivered)) {
      RrcDumps dumps = log(sib1(1, 2), setup(4), SAME_CELL_SYNC, later);

      assertClean(dumps, 5, 4);
      assertThat(keys(dumps)).containsAtLeast("coreset0Size", 48, "dmrsTypeAPosition", 3);
      assertClean(dumps.add("again", SAME_CELL_SYNC), 3, 4);
    }
  }

  @Test
  void aDeliveredSib1ThatIsHexIsWarnedOf() {
    String delivered =
        message("rrcReconfiguration", "nonCriticalExtension { dedicatedSIB1-Delivery '7481'H }");

    assertThat(warnings(log(cell(1, 2), setup(4), delivered))).contains("SIB1 is left as hex");
  }

  @Test
  void afterAHandoverTheSourcesBroadcastsDoNotCount() {
    RrcDumps dumps =
        log(
            Dumps.mib(12),
            sib1(1, 2),
            setup(4),
            handover(9, 3, 7),
            Dumps.mib(12),
            sib1(1, 2),
            sib1(1, 6));

    assertClean(dumps, 3, 4);
    assertThat(dumps.connections().get(0).physCellId()).isEqualTo(OptionalInt.of(9));
  }

  @Test
  void afterAHandoverTheTargetsSib1Counts() {
    String start = to("pci=1", cell(1, 2)) + setup(4) + handover(9, 3, 7);

    assertClean(log(start, to("pci=9", cell(2, 5))), 5, 4);
    assertClean(log(start, cell(2, 3)), 3, 4);
    assertThat(key(log(start, to("pci=8", cell(2, 5))), ROWS)).isEqualTo(3);

    RrcDumps guessed = log(start, cell(2, 3), cell(2, 5));
    assertThat(key(guessed, ROWS)).isEqualTo(5);
    assertThat(warnings(guessed)).contains("If it is of another cell");
  }

  @Test
  void aHandoverThatTheDumpsDoNotShowIsWarnedOf() {
    String conditional =
        message(
            "rrcReconfiguration", "conditionalReconfiguration-r16 { condRRCReconfig-r16 '00'H }");

    assertThat(warnings(log(cell(1, 2), setup(4), conditional))).contains("conditional");
    assertClean(log(cell(1, 2), setup(4), conditional, handover(9, 3, 7)), 3, 4);
    assertThat(
            warnings(
                log(cell(1, 2), to("pci=1", setup(4)), to("pci=2", reconfiguration(timings(2))))))
        .contains("a handover is missing");
  }

  @Test
  void aSecondNsaConnectionKeepsNothingOfTheFirst() {
    String first = nsa(withSync(WITH_CIF, "", 2, 7));
    String second = nsa(withSync(group(2), "", 3, 7));
    RrcDumps dumps = log(first, lte("rrcConnectionRelease", ""), second);

    assertThat(refusal(() -> keys(dumps))).contains("released");
    assertThat(keys(dumps.ue(1))).containsKey(CIF);
    assertClean(dumps.ue(2), 3, 2);
    assertThat(keys(dumps)).doesNotContainKey(CIF);
    assertThat(keys(log(first, SCG_RELEASE, second))).doesNotContainKey(CIF);
    assertThat(keys(log(first, second.replace("FALSE", "TRUE")))).doesNotContainKey(CIF);
    assertThat(keys(log(first, second))).containsKey(CIF);
  }

  @Test
  void theReleaseOfTheOnlyCellGroupLeavesWhatLastHeld() {
    for (String end : List.of(SCG_RELEASE, lte("rrcConnectionReestablishment", ""))) {
      RrcDumps dumps = log(nsa(withSync(group(2), "", 3, 7)), end);

      assertThat(key(dumps, TIMINGS)).isEqualTo(2);
      assertThat(warnings(dumps)).contains("releases the NR cell group");
    }
  }

  @Test
  void withoutLteANewConnectionShowsByItsBearers() {
    String bearer = "cellGroupId 0, rlc-BearerToAddModList { { logicalChannelIdentity 4%s } },";
    String created = bearer.formatted(", servedRadioBearer drb-Identity : 1");
    String first = secondary(withSync(WITH_CIF, "", 2, 7).replace("cellGroupId 0,", created));
    String second = withSync(group(2), "", 3, 8);

    assertThat(keys(log(first, secondary(second.replace("cellGroupId 0,", created))).ue(2)))
        .doesNotContainKey(CIF);
    assertThat(keys(log(first, secondary(second.replace("cellGroupId 0,", bearer.formatted(""))))))
        .containsKey(CIF);
    assertThat(log(first, first).connections()).hasSize(1);
  }

  @Test
  void aPsCellTakesNothingFromTheSib1OfAnotherCell() {
    String added = nsa(withSync(group(2), "", 3, 7));

    assertThat(keys(log(cell(1, 5), added))).isEqualTo(keys(log(added)));
    assertThat(keys(log(added, cell(1, 5)))).isEqualTo(keys(log(added)));
  }

  @Test
  void aDeltaWithoutItsBaseAsksForTheEarlierMessage() {
    String part =
        Dumps.change("downlinkBWP-ToAddModList { { bwp-Id 1 } }, firstActiveDownlinkBWP-Id 1");

    String refusal = refusal(() -> keys(log(reconfiguration(withSync(part, "", 2, 7)))));

    assertThat(refusal).contains("lacks bwp-Common, which an earlier message gave");
    assertThat(refusal).doesNotContain("cut off");
    assertThat(
            refusal(
                () ->
                    keys(
                        log(
                            cell(1, 2),
                            reconfiguration(Dumps.change("firstActiveDownlinkBWP-Id 1"))))))
        .contains("earlier");
    assertThat(warnings(log(cell(1, 2), timings(2)))).contains("that the dumps lack");
    assertThat(warnings(log(nsa(withSync(timings(2), "", 2, 7))))).contains("that the dumps lack");
  }

  @Test
  void cipheringIsWarnedOfUntilACellGroupShowsThatTheLogIsInClear() {
    String start = cell(1, 2) + setup(4);

    assertClean(log(start, securityMode("nea0")), 2, 4);
    assertThat(warnings(log(start, securityMode("nea2")))).contains("ciphering with nea2");
    assertClean(log(start, securityMode("nea2"), reconfiguration(timings(2))), 2, 2);
    assertThat(warnings(log(start, securityMode("nea2"), reconfiguration("'04'H"), timings(2))))
        .doesNotContain("cipher");
    String segment = "{ message messageClassExtension : c2 : ulDedicatedMessageSegment-r16 : { } }";
    assertClean(log(start, securityMode("nea2"), segment, reconfiguration(timings(2))), 2, 2);
  }

  @Test
  void whatCipheredBytesAreDissectedIntoChangesNothing() {
    RrcDumps dumps =
        log(
            cell(1, 2),
            setup(4),
            securityMode("nea1"),
            "{ message c1 : spare1 : NULL }",
            reconfiguration(
                "{ cellGroupId 0, physicalCellGroupConfig { pdsch-HARQ-ACK-Codebook semiStatic } }"),
            RELEASE);

    assertThat(keys(dumps)).containsEntry("harqAckCodebook", "dynamic");
    assertThat(warnings(dumps)).contains("is ciphered with nea1");
    assertThat(dumps.connections().get(0).isConnected()).isTrue();
  }

  @Test
  void wiresharksTextThatStopsAfterASyncIsWarnedOf() {
    String text =
        """
        masterCellGroup: 0400
            CellGroupConfig
                cellGroupId: 0
                spCellConfig
                    reconfigurationWithSync
                        newUE-Identity: 7
                        t304: ms100 (1)

        """;

    assertThat(warnings(log(cell(1, 2), setup(4), text))).contains("cut off");
    assertThat(warnings(log(cell(1, 2), text))).contains("cut off");
    assertThat(warnings(log(cell(1, 2), setup("{ cellGroupId 0 }")))).contains("cut off");
  }
}

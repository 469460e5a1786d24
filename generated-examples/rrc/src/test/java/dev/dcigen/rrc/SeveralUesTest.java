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
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;

/** Keeping UEs and cells apart, and choosing one. */
final class SeveralUesTest {
  private static final String FIRST = "ue=0 c-rnti=0x4601";
  private static final String SECOND = "ue=1 c-rnti=0x4602";
  private static final String TWO =
      cell(1, 2) + "\n" + to(FIRST, setup(4)) + "\n" + to(SECOND, setup(8));

  private static String hex(String message, String hex) {
    return message.formatted("'" + hex + "'H");
  }

  @Test
  void differingUesAreRefusedWithAList() {
    RrcDumps dumps = log(TWO, to("ue=2 c-rnti=0x4603", setup(4)), to(SECOND, RELEASE));

    DciException refusal = assertThrows(DciException.class, () -> dumps.read().cell());

    assertThat(refusal.reason()).isEqualTo(Reason.AMBIGUOUS);
    assertThat(refusal.getMessage().replaceAll("log:\\d+", "log").lines().skip(1).toList())
        .containsExactly(
            "  --ue 1: C-RNTI 0x4601, logged as ue=0, cellIdentity 0x000000001, from log (configuration A)",
            "  --ue 2: C-RNTI 0x4602, logged as ue=1, cellIdentity 0x000000001, from log, released (configuration B)",
            "  --ue 3: C-RNTI 0x4603, logged as ue=2, cellIdentity 0x000000001, from log (configuration A)");
    assertThat(refusal(() -> dumps.ue(4).read())).contains("no connection 4");
    assertThat(refusal(() -> dumps.ue(0).read())).contains("--ue 3");
  }

  @Test
  void eachKindOfIdentityKeepsUesApart() {
    for (String kind : List.of("c-rnti=", "ue=", "cu_ue=", "du_ue=", "rnti=7 pci=")) {
      RrcDumps dumps =
          log(
              cell(1, 2),
              to(kind + 1, setup(4)),
              to(kind + 2, setup(8)),
              to(kind + 1, reconfiguration(timings(2))));

      assertClean(dumps.ue(1), 2, 2);
      assertClean(dumps.ue(2), 2, 8);
    }
  }

  @Test
  void uesThatDifferInNothingThatIsMappedNeedNoChoice() {
    String other =
        Dumps.cell().with("pucch", "resourceToAddModList { { pucch-ResourceId 5 } }").text();

    assertClean(
        log(cell(1, 2), to(FIRST, setup(Dumps.cell().text())), to(SECOND, setup(other))), 2, 3);
  }

  @Test
  void theChoiceHoldsForCsiReports() {
    String report =
        "csi-MeasConfig setup : { csi-ReportConfigToAddModList { { reportConfigId 5 } } }";
    RrcDumps dumps =
        log(cell(1, 2), setup(3), RELEASE, setup(Dumps.cell().with("serving", report).text()));

    assertThat(refusal(() -> dumps.read().csiReportIds())).contains("--ue");
    assertThat(dumps.ue(2).read().csiReportIds()).containsExactly(5);
  }

  @Test
  void aMessageThatShowsNoUeIsWarnedOfWhereItCouldBeForSeveral() {
    assertThat(warnings(log(TWO, reconfiguration(timings(2))).ue(1)))
        .contains("does not show which");
    assertClean(
        log(cell(1, 2), setup(4), RELEASE, setup(8), reconfiguration(timings(2))).ue(2), 2, 2);
  }

  @Test
  void aUeIsFollowedToItsNewCRnti() {
    RrcDumps dumps =
        log(
            TWO,
            to(FIRST, handover(9, 3, 0x4700)),
            to("ue=2 c-rnti=0x4700", reconfiguration(timings(2))));

    assertClean(dumps.ue(1), 3, 2);
    assertClean(dumps.ue(2), 2, 8);
    assertThat(dumps.connections()).hasSize(2);
    assertThat(dumps.connections().get(0).cRnti()).isEqualTo(OptionalInt.of(0x4700));
  }

  @Test
  void aRequestNamesTheConnectionThatGoesOn() {
    String again = "ue=5 c-rnti=0x4700";
    String resume =
        "{ message c1 : rrcResumeRequest : { rrcResumeRequest { resumeIdentity '000001'H } } }";
    String reestablish =
        "{ message c1 : rrcReestablishmentRequest : { ue-Identity { c-RNTI 17921, physCellId 1 } } }";
    String change = to(again, reconfiguration(timings(2)));

    RrcDumps resumed =
        log(
            TWO,
            to(FIRST, suspend(1)),
            to(SECOND, suspend(2)),
            to(again, resume),
            to(again, RESUME),
            change);
    RrcDumps reestablished =
        log(
            TWO,
            to(again, reestablish),
            to(again, REESTABLISHMENT),
            to(again, reconfiguration(group(1))));

    assertClean(resumed.ue(1), 2, 2);
    assertThat(key(reestablished.ue(1), TIMINGS)).isEqualTo(1);
    assertThat(reestablished.connections()).hasSize(2);
  }

  @Test
  void aResumptionIsNotGuessedBetweenSeveralUes() {
    String resume = to("c-rnti=0x4700", message("rrcResume", "masterCellGroup " + timings(2)));

    assertClean(log(TWO, to(FIRST, suspend(1)), resume).ue(1), 2, 2);

    RrcDumps dumps = log(TWO, to(FIRST, suspend(1)), to(SECOND, suspend(2)), resume);
    assertThat(key(dumps.ue(2), TIMINGS)).isEqualTo(8);
    assertThat(warnings(dumps.ue(3))).contains("that the dumps lack");
  }

  @Test
  void aSetupThatIsSentAgainIsOneConnectionAndAReusedRntiIsAnother() {
    String setup = to(FIRST, setup(4));

    assertThat(log(setup, setup).connections()).hasSize(1);
    assertThat(log(setup, to(FIRST, setup(8))).connections()).hasSize(2);
    assertThat(log(setup, to(FIRST, reconfiguration(timings(2))), setup).connections()).hasSize(2);
  }

  @Test
  void aCellGroupThatIsLoggedBeforeItsMessageGoesToThatMessagesUe() {
    for (boolean decoded : List.of(false, true)) {
      RrcDumps dumps =
          log(
              cell(1, 2),
              group(4),
              to(FIRST, decoded ? setup(4) : hex(setup("%s"), "01")),
              group(8),
              to(SECOND, decoded ? setup(8) : hex(setup("%s"), "02")),
              timings(2),
              to(FIRST, securityMode("nea2")),
              to(FIRST, decoded ? reconfiguration(timings(2)) : hex(reconfiguration("%s"), "03")));

      assertThat(dumps.connections()).hasSize(2);
      assertThat(key(dumps.ue(2), TIMINGS)).isEqualTo(8);
      assertThat(key(dumps.ue(1), TIMINGS)).isEqualTo(2);
      assertThat(dumps.read().warnings()).hasSize(decoded ? 0 : 1);
    }
  }

  @Test
  void aPhoneLogsTheMessageOfNsaAfterItsContainer() {
    String container =
        lte(
            "rrcConnectionReconfiguration",
            "nr-Config-r15 setup : { nr-SecondaryCellGroupConfig-r15 '0881'H }");

    assertThat(key(log(container, secondary(withSync(group(2), "", 3, 7))), TIMINGS)).isEqualTo(2);
  }

  @Test
  void theSimsOfAPhoneAreTwoUes() {
    String one = "Subscription ID = 1\n";
    String two = "Subscription ID = 2\n";
    RrcDumps dumps =
        log(
            one + cell(1, 2),
            two + cell(2, 5),
            one + setup(4),
            two + setup(8),
            one + reconfiguration(timings(2)));

    assertClean(dumps.ue(1), 2, 2);
    assertClean(dumps.ue(2), 5, 8);
    assertClean(log(one + cell(1, 2), setup(4)), 2, 4);
    assertClean(log(cell(1, 2), one + setup(4), reconfiguration(timings(2))), 2, 2);
  }

  @Test
  void cellsWithoutAConnectionAreChosenInTheSameWay() {
    RrcDumps dumps =
        log(Dumps.mib(0), sib1(1, 2), Dumps.mib(10), sib1(2, 2), Dumps.mib(0), sib1(1, 2));

    assertThat(refusal(() -> keys(dumps))).contains("--ue 2: cellIdentity 0x000000002");
    assertThat(key(dumps.ue(1), "coreset0Size")).isEqualTo(24);
    assertThat(key(dumps.ue(2), "coreset0Size")).isEqualTo(48);
    assertThat(dumps.connections().get(1).hasUe()).isFalse();
    assertThat(dumps.connections().get(1).cellIdentity()).isEqualTo(OptionalLong.of(2));
    assertThat(key(log(cell(1, 2), cell(2, 2)), ROWS)).isEqualTo(2);
    assertThat(key(log(cell(1, 2), cell(1, 5)), ROWS)).isEqualTo(5);
  }

  @Test
  void aNeighboursBroadcastsDoNotReachAUe() {
    RrcDumps dumps = log(Dumps.mib(0), sib1(1, 2), setup(4), Dumps.mib(10), sib1(2, 5));

    assertThat(keys(dumps)).containsAtLeast(ROWS, 2, "coreset0Size", 24);
    assertThat(warnings(dumps)).contains("--ue 2 chooses it");
    assertThat(key(dumps.ue(2), ROWS)).isEqualTo(5);

    RrcDumps mibAlone = log(Dumps.mib(0), sib1(1, 2), setup(4), Dumps.mib(10));
    assertThat(key(mibAlone, "coreset0Size")).isEqualTo(24);
    assertThat(warnings(mibAlone)).contains("this MIB differs");
  }

  @Test
  void aSetupTakesTheCellThatItShowsOrSaysThatItGuesses() {
    String cells = to("pci=1", cell(1, 2)) + "\n" + to("pci=2", cell(2, 5));

    assertClean(log(cells, to("pci=1", setup(4))).ue(1), 2, 4);
    assertThat(warnings(log(cells, setup(4)).ue(1))).contains("does not show which sent");
  }

  @Test
  void systemInformationMayBeGivenLast() {
    assertClean(log(setup(4), sib1(1, 2), Dumps.mib(10)), 2, 4);
  }

  @Test
  void aConfigurationStaysAsItWasRead() {
    RrcDumps dumps = log(cell(1, 2), setup(4));
    RrcConfiguration before = dumps.read();

    dumps.add("later", cell(1, 5) + reconfiguration(timings(2)) + RELEASE);

    assertThat(before.cell().downlink().dlDataToUlAckEntries()).isEqualTo(4);
    assertThat(before.warnings()).isEmpty();
  }

  @Test
  void manyConnectionsGiveAShortListAndKeepTheirSources() {
    StringBuilder text = new StringBuilder(cell(1, 2));
    for (int i = 1; i <= 500; i++) {
      text.append('\n').append(to("rnti=" + i, setup(4)));
    }
    RrcDumps dumps = log(text.toString());
    Source source = log(cell(1, 2), to("rnti=1", setup(4))).read().sources().get("harqAckCodebook");
    assertClean(dumps, 2, 4);

    dumps.add("later", to("rnti=1", reconfiguration(timings(2))));

    assertThat(refusal(() -> keys(dumps)).lines().toList()).hasSize(22);
    assertThat(refusal(() -> keys(dumps))).endsWith("and 480 more, up to --ue 500");
    assertClean(dumps.ue(1), 2, 2);
    assertThat(dumps.read().sources().get("harqAckCodebook")).isEqualTo(source);
  }
}

package dev.dcigen.rrc;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.rrc.Dumps.cell;
import static dev.dcigen.rrc.Dumps.keys;
import static dev.dcigen.rrc.Dumps.refusal;

import java.util.List;
import org.junit.jupiter.api.Test;

/** What the rows of release-18.csv cannot show. */
final class Release18Test {
  private static final String CANDIDATE =
      "ltm-CandidateToAddModList-r18 { { ltm-CandidateId-r18 1, ltm-EarlyUL-SyncConfig-r18 '0A1B'H } }";

  private static String mobility(String first, String config) {
    return """
        value RRCReconfiguration ::= { rrc-TransactionIdentifier 0, criticalExtensions rrcReconfiguration : {
          %s nonCriticalExtension { ltm-Config-r18 setup : { %s } } } }
        """
        .formatted(first, config);
  }

  @Test
  void aCandidateCountsUntilItIsReleased() {
    RrcDumps dumps =
        cell()
            .dumps()
            .add("add", mobility("", CANDIDATE))
            .add("other", Dumps.change("servingCellMO 1"));

    assertThat(keys(dumps)).containsEntry("earlyUlSyncCandidates", 1);
    dumps.add("release", mobility("", "ltm-CandidateToReleaseList-r18 { 1 }"));
    assertThat(keys(dumps)).isEqualTo(cell().keys());
  }

  @Test
  void theCandidatesOfTheSecondaryNodeAreForItsGroup() {
    String group = cell().text().replace("cellGroupId 0", "cellGroupId 1");
    RrcDumps dumps =
        cell()
            .dumps()
            .add("scg", mobility("secondaryCellGroup CONTAINING " + group + ",", CANDIDATE));

    assertThat(dumps.cellGroup(1).read().partialCellKeys())
        .containsEntry("earlyUlSyncCandidates", 1);
    assertThat(keys(dumps.cellGroup(0))).doesNotContainKey("earlyUlSyncCandidates");
  }

  @Test
  void anInactiveUeMonitorsTheMulticastControlChannel() {
    RrcDumps dumps =
        RrcDumps.create()
            .add(
                "sib1",
                Dumps.sib1(
                    78, 30, "controlResourceSetZero 10, searchSpaceMulticastMCCH-r18 0", ""));

    assertThat(keys(dumps)).containsEntry("multicast.monitored", List.of("format4-0"));
    assertThat(dumps.read().warnings().toString()).contains("the dumps have no SIB24");
  }

  @Test
  void twoMultipanelSchemesAreRefused() {
    assertThat(
            refusal(
                cell().with("pusch", "multipanelSchemeSDM-r18 { }, multipanelSchemeSFN-r18 { }")
                    ::keys))
        .contains("one multi-panel scheme");
  }
}

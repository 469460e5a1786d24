package dev.dcigen.rrc;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.rrc.Dumps.cell;
import static dev.dcigen.rrc.Dumps.keys;
import static dev.dcigen.rrc.Dumps.refusal;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Parameters without a key: refused where TS 38.212 sizes a field by them, and else warned of. */
final class UnmappedTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          carrier | pusch-ServingCellConfig setup : { # 8 } | maxMIMO-Layers-n8-r18
          downlink | # setup : { } | tci-InDCI-r18
          downlink | # enabled | tci-SelectionPresentIn-DCI-r18
          formats | dci-Formats formats0-1-And-1-1, # formats0-3 | dci-FormatsMC
          formats | dci-Formats formats0-1-And-1-1, # formats1-3 | dci-FormatsMC-r18
          formats | dci-Formats formats0-1-And-1-1, # formats2-8 | dci-FormatsNCR-r18
          formats | dci-Formats formats0-1-And-1-1, # formats3-2 | dci-FormatsSL-PRS-r18
          group | sCellToAddModList { { sCellIndex 1, sCellConfigDedicated { tag-Id 0, # { { setOfCellsId-r18 0 } } } } } | mc-DCI-SetOfCellsToAddModList-r18
          pdcch | searchSpacesToAddModListExt-v1800 { { searchSpaceType-r18 { common-r18 { # { } } } } } | dci-Format2-9-r18
          pdsch | # setup : { } | advancedReceiver-MU-MIMO-r18
          pdsch | # enabled | advReceiver-MU-MIMO-DCI-1-1-r18
          pdsch | dmrs-DownlinkForPDSCH-MappingTypeA setup : { # enabled } | dmrs-TypeEnh-r18
          pdsch | # 5 | harq-ProcessNumberSizeDCI-1-1-r19
          pdsch | # setup : { } | pdsch-ConfigDCI-1-3-r18
          physical | # setup : { sizeDCI-2-9-r18 12 } | cellDTRX-DCI-config-r18
          pucch | # setup : { 20 } | dl-DataToUL-ACK-r18
          pusch | # setup : { } | codebookTypeUL-r18
          pusch | # enabled | dynamicTransformPrecoderFieldPresenceDCI-0-1-r18
          pusch | dmrs-UplinkForPUSCH-MappingTypeA setup : { phaseTrackingRS setup : { # n2 } } | maxNrofPorts-SDM-r18
          pusch | # 8 | maxRank-n8-r18
          pusch | # sdm-r18 : { } | multipanelScheme-r18
          pusch | # enabled | priorityIndicatorForDCI-Format0-1-r16
          pusch | # setup : { } | pusch-ConfigDCI-0-3-r18
          pusch | # enabled | sTx-2Panel-r18
          serving | # enabled | cellDTX-DRX-L1activation-r18
          serving | # { tag2-Id 1 } | tag2-r18
          uplink | srs-Config setup : { srs-ResourceToAddModList { { srs-ResourceId 0, # ports8 } } } | nrofSRS-Ports-n8-r18
          """)
  void whatChangesAWidthIsRefusedByName(String slot, String members, String name) {
    DciException refusal =
        assertThrows(DciException.class, cell().with(slot, members.replace("#", name))::keys);

    assertThat(refusal).hasMessageThat().matches("setup:\\d+: " + name + " is .* not mapped\\.");
    assertThat(refusal.reason()).isEqualTo(Reason.UNSUPPORTED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sl-TransmissionStructureForPSCCHandPSSCH-r18 | # interlaceRB
          sl-TransmissionStructureForPSCCHandPSSCH-r18 | # contigousRB
          sl-PRS-TxPoolScheduling-r18 | sl-BWP-PRS-PoolConfig-r18 setup : { # { } }
          """)
  void soIsWhatChangesASidelinkFormatAndALaterMessageKeepsIt(String name, String members) {
    String later =
        RichDumps.SIDELINK.replace(
            "sl-BWP-Id 0,", "sl-BWP-Id 0, " + members.replace("#", name) + ",");
    RrcDumps dumps = cell().dumps().add("first", later).add("second", RichDumps.SIDELINK);

    assertThat(refusal(() -> keys(dumps))).contains(name + " is from after Release 17");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ltm-EarlyUL-SyncConfig-r18 setup : { }",
        "ltm-EarlyUL-SyncConfigSUL-r18 setup : { }"
      })
  void soIsACandidateCellForAPdcchOrderUntilItIsReleased(String sync) {
    String message =
        """
        value RRCReconfiguration ::= { rrc-TransactionIdentifier 0, criticalExtensions rrcReconfiguration : {
          nonCriticalExtension { ltm-Config-r18 setup : { %s } } } }
        """;
    RrcDumps dumps =
        cell()
            .dumps()
            .add(
                "add",
                message.formatted(
                    "ltm-CandidateToAddModList-r18 { { ltm-CandidateId-r18 1, " + sync + " } }"));

    assertThat(refusal(() -> keys(dumps))).contains(sync.split(" ", 2)[0] + " is from after");
    dumps.add("release", message.formatted("ltm-CandidateToReleaseList-r18 { 1 }"));
    assertThat(keys(dumps)).isEqualTo(cell().keys());
  }

  @Test
  void soAreTheLaterTrsResourceSets() {
    String sib = "{ trs-ResourceSetConfig-r18 { { indBitID-r18 2 } } }";

    assertThat(refusal(() -> keys(cell().dumps().add("sib", sib))))
        .contains("trs-ResourceSetConfig-r18 is from after");
  }

  @Test
  void oneRefusalNamesThemAll() {
    assertThat(refusal(cell().with("pusch", "maxRank-n8-r18 8, sTx-2Panel-r18 enabled")::keys))
        .containsMatch("maxRank-n8-r18 is .* The same holds for sTx-2Panel-r18\\.");
  }

  @Test
  void whatIsReleasedIsNotRefused() {
    assertThat(
            cell()
                .with("pusch", "pusch-ConfigDCI-0-3-r18 release : NULL")
                .dumps()
                .read()
                .warnings())
        .isEmpty();
  }

  @Test
  void anyOtherParameterOfALaterReleaseIsWarnedOf() {
    assertThat(cell().with("carrier", "powerBoostQPSK-r18 TRUE").dumps().read().warnings().get(0))
        .endsWith("powerBoostQPSK-r18.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"initialDownlinkBWP-RedCap-r17 { }", "initialUplinkBWP-RedCap-r17 { }"})
  void aPartForRedCapIsWarnedOf(String part) {
    String sib1 = Dumps.sib1(78, 30, "controlResourceSetZero 10", part + ",");

    assertThat(RrcDumps.create().add("sib1", sib1).read().warnings().toString())
        .contains("RedCap-r17 is not used");
  }
}

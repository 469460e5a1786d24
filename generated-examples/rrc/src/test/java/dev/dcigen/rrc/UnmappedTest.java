package dev.dcigen.rrc;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.rrc.Dumps.cell;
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
          pdsch | # 5 | harq-ProcessNumberSizeDCI-1-1-r19
          pusch | # enabled | priorityIndicatorForDCI-Format0-1-r16
          pusch | # 3 | maxRank-v1900
          pucch | resourceToAddModListExt-v1610 { { # setup : { 20 } } } | dl-DataToUL-ACK-r18
          downlink | # enabled | tci-SelectionPresentInDCI-r18
          downlink | tci-InDCI-r18 setup : { # enabled } | furtherField-r18
          pdsch | # enabled | advReceiver-MU-MIMO-DCI-1-1-r18
          pusch | multipanelSchemeSDM-r18 { # 2 } | furtherRank-r19
          """)
  void whatChangesAWidthIsRefusedByName(String slot, String members, String name) {
    DciException refusal =
        assertThrows(DciException.class, cell().with(slot, members.replace("#", name))::keys);

    assertThat(refusal).hasMessageThat().matches("setup:\\d+: " + name + " is .* not mapped\\.");
    assertThat(refusal.reason()).isEqualTo(Reason.UNSUPPORTED);
  }

  @Test
  void oneRefusalNamesThemAll() {
    assertThat(refusal(cell().with("pusch", "maxRank-v1900 8, sTx-2Panel-r19 enabled")::keys))
        .containsMatch("maxRank-v1900 is .* The same holds for sTx-2Panel-r19\\.");
  }

  @Test
  void whatIsReleasedIsNotRefused() {
    assertThat(
            cell()
                .with("pusch", "pusch-ConfigDCI-0-3-r19 release : NULL")
                .dumps()
                .read()
                .warnings())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pdsch | further-r19 1",
        "group | further-r19 1",
        "serving | cellDTX-DRX-Config-r18 setup : { further-r19 1 }"
      })
  void anUnknownParameterAfterRelease18MayChangeASize(String slot, String members) {
    assertThat(cell().with(slot, members).dumps().read().warnings().toString())
        .contains("sizes may be wrong: further-r19.");
  }

  @Test
  void anyOtherParameterOfRelease18IsWarnedOf() {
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

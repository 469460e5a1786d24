package dev.dcigen.nr;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.dci.Dci1_0Si;
import dev.dcigen.nr.dci.Dci1_0SiCodec;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.Reason;
import dev.dcigen.runtime.Table;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which of a vendor's tables a cell uses, and what it says about the others. */
class VendorTablesTest {
  private static NrCell cell(Table<?>... tables) {
    NrCell.Builder builder =
        NrCell.builder(SampleCell.config("monitored=" + SampleCell.SCHEDULING));
    for (Table<?> table : tables) {
      builder.with(table);
    }
    return builder.buildLazily();
  }

  @ParameterizedTest
  @CsvSource({
    "SI-RNTI, SI",
    "si, SI",
    "SI RNTI, SI",
    "mcs_c_rnti, MCS_C",
    "MSGB-RNTI, MSG_B",
    "BEAM-RNTI, OTHER",
    "RNTI, OTHER"
  })
  void casePunctuationAndSuffixMakeNoOtherRntiType(String spelling, Rnti type) {
    assertThat(Rnti.of(spelling)).isEqualTo(type);
  }

  @Test
  void noTwoStandardRntiTypesAreSpeltAlike() {
    for (Rnti rnti : Rnti.values()) {
      assertThat(Rnti.of(rnti.spelling() + "-RNTI")).isEqualTo(rnti);
    }
  }

  @Test
  void aTableWithTheSuffixTakesTheStandardsPlace() {
    NrCell cell = cell(AcmeSuffixedCodec.table());
    assertThat(cell.formats().get("1_0", Rnti.SI).type()).isEqualTo(Acme.Suffixed.class);
    assertThat(cell.formats().tables()).doesNotContain(Dci1_0SiCodec.table());
    assertThat(cell.warnings()).isEmpty();
  }

  @Test
  void sizeAlignmentSeesATableWhateverItsSpelling() {
    assertThat(cell(AcmeLongerCodec.table()).sizes())
        .containsEntry("1_1/ue", cell().sizes().get("1_1/ue") + 5);
  }

  @Test
  void slipsInRntiTypesAreNamed() {
    List<String> warnings = cell(AcmeSlipsCodec.table()).warnings();
    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(0)).startsWith("Slips has the RNTI type \"RA, MsgB\"");
    assertThat(warnings.get(1)).endsWith("the nearest standard one is SI");
    assertThat(cell(AcmeUnscrambledCodec.table()).warnings().get(0))
        .startsWith("Unscrambled has no RNTI type");
  }

  @Test
  void aNameThatIsNearlyTheStandardsIsNamed() {
    NrCell cell = cell(AcmeDashedCodec.table());
    assertThat(cell.formats().get("1_0", Rnti.SI).type()).isEqualTo(Dci1_0Si.class);
    assertThat(cell.warnings())
        .containsExactly(
            "Dashed is named \"DCI 1-0\", so it stands beside format 1_0; to take its place, write name = \"1_0\"");
  }

  @Test
  void theTableThatIsLeftOutIsNamed() {
    NrCell cell = cell(AcmeTimerCodec.table(), AcmePanelCodec.table(), AcmeAccessCodec.table());
    assertThat(cell.formats().get("1_0", Rnti.SI).type()).isEqualTo(Acme.Panel.class);
    assertThat(cell.warnings()).hasSize(1);
    assertThat(cell.warnings().get(0))
        .startsWith("Timer is left out for format 1_0 with SI, because Panel comes later");
  }

  @Test
  void aTableMayBeLeftOutForOneOfItsRntiTypes() {
    assertThat(cell(AcmeAccessCodec.table(), AcmeTwoStepCodec.table()).warnings().get(0))
        .startsWith("Access is left out for format 1_0 with MsgB, because TwoStep");
  }

  @Test
  void aTableLosesNothingToItselfOrToOneThatExtendsIt() {
    assertThat(cell(AcmeTimerCodec.table(), AcmeTimerCodec.table()).warnings()).isEmpty();
    assertThat(cell(AcmeTimerCodec.table(), AcmeTimerAndPanelCodec.table()).warnings()).isEmpty();
    assertThat(cell(AcmeTimerAndPanelCodec.table(), AcmeTimerCodec.table()).warnings().get(0))
        .endsWith("give the derived table last");
  }

  @Test
  void twoVendorsConfigurationsNeedOneThatExtendsBoth() {
    NrCell.Builder radio =
        NrCell.builder(ImmutableAcmeRadio.builder().build()).with(AcmeRadioRaCodec.table());
    ConfigException refusal =
        assertThrows(ConfigException.class, () -> radio.with(AcmePowerSiCodec.table()));
    assertThat(refusal.reason()).isEqualTo(Reason.MISMATCH);
    assertThat(refusal)
        .hasMessageThat()
        .isEqualTo(
            "PowerSi reads a Power, but the cell's configuration is a Radio; write a configuration that extends both, and build the cell from that");

    NrCell cell =
        NrCell.builder(ImmutableAcmeBoth.builder().coreset0Size(48).build())
            .with(AcmeRadioRaCodec.table())
            .with(AcmePowerSiCodec.table())
            .buildLazily();
    assertThat(cell.codec(AcmeRadioRaCodec.table()).builder().radio(3).build().radio())
        .isEqualTo(3);
    assertThat(cell.codec(AcmePowerSiCodec.table()).builder().power(7).build().power())
        .isEqualTo(7);
  }

  @Test
  void oneVendorsConfigurationNeedsNoOther() {
    NrCell.Builder plain = NrCell.builder(CellConfig.builder().build());
    assertThat(assertThrows(ConfigException.class, () -> plain.with(AcmePowerSiCodec.table())))
        .hasMessageThat()
        .isEqualTo("PowerSi reads a Power; build the cell from one of those");
  }
}

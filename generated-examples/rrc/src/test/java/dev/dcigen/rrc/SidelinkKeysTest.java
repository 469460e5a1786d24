package dev.dcigen.rrc;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.rrc.Dumps.keys;
import static dev.dcigen.rrc.Dumps.refusal;

import dev.dcigen.nr.NrCell;
import dev.dcigen.nr.config.SidelinkPoolConfig;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class SidelinkKeysTest {
  private static RrcDumps monitoring3_0() {
    return Dumps.cell()
        .with("formats", Dumps.NON_FALLBACK + ", dci-FormatsSL-r16 formats3-0")
        .dumps();
  }

  @Test
  void format3_0IsSizedByTheWidestPool() {
    // 7.3.1.4.1: pool 1, gap 3, process 4, NDI 1, subchannel 4, frequency 9 (385 values), time 9,
    // feedback 2, PUCCH 3, configuration 3, assignment index 2
    RrcDumps dumps = monitoring3_0().add("sidelink", RichDumps.SIDELINK);
    assertThat(NrCell.of(dumps.read().cell()).sizes()).containsEntry("3_0/ue", 41);
  }

  @ParameterizedTest
  @CsvSource({
    "'dynamic, pdsch-HARQ-ACK-Codebook-r16 enhancedDynamic', 2",
    "'semiStatic, pdsch-HARQ-ACK-CodebookList-r16 setup : { dynamic }', 1"
  })
  void theSidelinkAssignmentIndexFollowsTheOriginalCodebook(String codebooks, int bits) {
    String cell = Dumps.cell().text().replace("Codebook dynamic", "Codebook " + codebooks);
    RrcDumps plain = RrcDumps.create().add("log", Dumps.sib1() + cell);
    int without = NrCell.of(plain.read().cell()).format0_1().layouts().get(0).informationBits();
    NrCell with = NrCell.of(plain.add("sidelink", RichDumps.SIDELINK).read().cell());

    assertThat(with.format0_1().layouts().get(0).informationBits()).isEqualTo(without + bits);
  }

  @Test
  void poolsForDiscoveryFollowTheOthers() {
    String pool =
        "{ sl-PoolToAddModList-r16 { { sl-ResourcePoolID-r16 3, sl-ResourcePool-r16 { sl-NumSubchannel-r16 7, sl-UE-SelectedConfigRP-r16 { sl-MaxNumPerReserve-r16 n2 } } } } }";
    String more =
        "sl-BWP-DiscPoolConfig-r17 setup : { sl-DiscTxPoolScheduling-r17 "
            + pool
            + " }, sl-BWP-PoolConfig-r16 { sl-TxPoolSelectedNormal-r16 "
            + pool
            + ",";
    String sidelink = RichDumps.SIDELINK.replace("sl-BWP-PoolConfig-r16 {", more);

    assertThat(
            monitoring3_0().add("sidelink", sidelink).read().cell().format3_0().pools().stream()
                .map(SidelinkPoolConfig::subchannels)
                .toList())
        .containsExactly(10, 4, 7)
        .inOrder();
  }

  @Test
  void withoutScheduledPoolsTheSciFormatsFollowOneThatTheUeSelects() {
    String sidelink =
        RichDumps.SIDELINK.replace("sl-TxPoolScheduling-r16 {", "sl-TxPoolSelectedNormal-r16 {");

    assertThat(keys(Dumps.cell().dumps().add("sidelink", sidelink)))
        .containsAtLeast(
            "sidelink.subchannels",
            10,
            "sidelink.conflictReceiverFlag",
            true,
            "sidelink.requestedResourceSetType",
            true);
  }

  @Test
  void format3_0WithoutPoolsIsRefused() {
    assertThat(refusal(() -> keys(monitoring3_0())))
        .contains("formats3-0, but the dumps lack its pools");
  }

  @Test
  void theSciFormatsFollowTheFirstPool() {
    RrcDumps dumps = Dumps.cell().dumps().add("sidelink", RichDumps.SIDELINK);
    assertThat(keys(dumps))
        .containsAtLeast(
            "sidelink.subchannels", 10,
            "sidelink.maxReservations", 3,
            "sidelink.reservationPeriods", 2,
            "sidelink.dmrsPatterns", 2,
            "sidelink.additionalMcsTables", 2,
            "sidelink.psfchPeriod", 2,
            "sidelink.reservedBits", 3,
            "sidelink.subcarrierSpacing", 30,
            "sidelinkGrants", true);
    assertThat(dumps.read().warnings().toString()).contains("the sidelink pools differ");
    assertThat(dumps.read().cellKeys()).doesNotContainKey("format3_0");
  }

  @Test
  void poolsAndGrantsAreChangedById() {
    String later =
        RichDumps.sidelink(
            "sl-ConfiguredGrantConfigList-r16 { sl-ConfiguredGrantConfigToReleaseList-r16 { 3 } }",
            "sl-PoolToReleaseList-r16 { 1 }, sl-PoolToAddModList-r16 { { sl-ResourcePoolID-r16 2, sl-ResourcePool-r16 { sl-NumSubchannel-r16 5 } } }");
    Map<String, Object> keys =
        keys(monitoring3_0().add("first", RichDumps.SIDELINK).add("later", later));
    assertThat(keys)
        .containsAtLeast(
            "format3_0.pools",
            List.of(Map.of("subchannels", 5, "maxReservations", 2)),
            "format3_0.psfchToPucchEntries",
            3,
            "format3_0.slCsRnti",
            true);
    assertThat(keys).doesNotContainKey("sidelinkGrants");
  }
}

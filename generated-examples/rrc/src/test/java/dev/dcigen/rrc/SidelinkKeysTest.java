package dev.dcigen.rrc;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.rrc.Dumps.keys;
import static dev.dcigen.rrc.Dumps.refusal;

import dev.dcigen.nr.NrCell;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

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

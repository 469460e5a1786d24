package dev.dcigen.rrc;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.rrc.Dumps.keys;
import static dev.dcigen.rrc.Dumps.refusal;

import dev.dcigen.rrc.printed.Form;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The unlicensed sidelink, and SL PRS in shared and dedicated pools. */
final class SidelinkRelease18Test {
  private static final String CELL =
      Dumps.sib1()
          + Dumps.cell()
              .with("formats", Dumps.NON_FALLBACK + ", dci-FormatsSL-PRS-r18 formats3-0-And-3-2")
              .text();

  private static final String POOL =
      """
      sl-PoolToAddModList-r16 { { sl-ResourcePoolID-r16 1, sl-ResourcePool-r16 { sl-NumSubchannel-r16 5,
        sl-UE-SelectedConfigRP-r16 { sl-MaxNumPerReserve-r16 n2 }, sl-RBSetIndexOfResourcePool-r18 { 1, 2, 3 },
        sl-PRS-ResourcesSharedSL-PRS-RP-r18 { { sl-PRS-ResourceID-r18 0 }, { sl-PRS-ResourceID-r18 1 } },
        sl-SCI-basedSL-PRS-TxTriggerSCI2-D-r18 TRUE } } }
      """;

  private static final String PRS_POOLS =
      """
      sl-PRS-TxPoolScheduling-r18 { sl-PRS-PoolToAddModList-r18 {
        { sl-PRS-ResourcePoolID-r18 4, sl-PRS-ResourcePool-r18 { sl-MaxNumPerReserveDedicatedSL-PRS-RP-r18 n2,
          sl-PRS-ResourcesDedicatedSL-PRS-RP-r18 { { sl-PRS-ResourceID-r18 0 } } } },
        { sl-PRS-ResourcePoolID-r18 2, sl-PRS-ResourcePool-r18 { sl-MaxNumPerReserveDedicatedSL-PRS-RP-r18 n3,
          sl-PRS-ResourcesDedicatedSL-PRS-RP-r18 { { sl-PRS-ResourceID-r18 0 }, { sl-PRS-ResourceID-r18 1 } },
          sl-PRS-ResourceReservePeriodList-r18 { sl-ResourceReservePeriod2-r18 : 5 }, sl-SCI-basedSL-PRS-TxTriggerSCI1-B-r18 TRUE,
          sl-NumReservedBitsSCI1B-DedicatedSL-PRS-RP-r18 7, sl-SRC-ID-LenDedicatedSL-PRS-RP-r18 n24 } } } }
      """;

  private static final String UNLICENSED =
      "sl-Unlicensed-r18 setup : { sl-TransmissionStructureForPSCCHandPSSCH-r18 interlaceRB },";

  /** A cell that monitors 3_0 and 3_2, with every parameter. */
  static final String FULL =
      CELL + sidelink(POOL, PRS_POOLS).replace("sl-BWP-r16 {", UNLICENSED + " sl-BWP-r16 {");

  private static String sidelink(String pools, String prsPools) {
    return RichDumps.sidelink("sl-PRS-CS-RNTI-r18 9", pools)
        .replace(
            "sl-BWP-Id 0,", "sl-BWP-Id 0, sl-BWP-PRS-PoolConfig-r18 setup : { " + prsPools + " },");
  }

  private static RrcDumps read(String log) {
    return RrcDumps.create().add("log", log);
  }

  @Test
  void eachPoolGivesItsKeys() {
    Map<String, Object> keys = keys(read(FULL));

    assertThat(keys)
        .containsAtLeast(
            "sidelink.transmissionStructure",
            "interlaceRB",
            "sidelink.rbSets",
            3,
            "sidelink.prsResources",
            2,
            "sidelink.prsRequest",
            true,
            "format3_0.pools",
            List.of(Map.of("subchannels", 5, "maxReservations", 2, "rbSets", 3)),
            "monitored",
            List.of());
    assertThat(keys)
        .containsAtLeast(
            "format3_2.slPrsCsRnti",
            true,
            "format3_2.pools",
            List.of(
                Map.of("prsResources", 2, "maxReservations", 3),
                Map.of("prsResources", 1, "maxReservations", 2)));
    assertThat(keys)
        .containsAtLeast(
            "sidelinkPrs.prsResources",
            2,
            "sidelinkPrs.maxReservations",
            3,
            "sidelinkPrs.sourceIdBits",
            24,
            "sidelinkPrs.reservationPeriods",
            1,
            "sidelinkPrs.reservedBits",
            7,
            "sidelinkPrs.prsRequest",
            true);
    assertThat(read(FULL).read().warnings()).hasSize(1);
    assertThat(read(FULL).read().warnings().get(0)).contains("the SL PRS pools differ");
  }

  @ParameterizedTest
  @EnumSource
  void everyFormGivesTheSameKeys(Form form) {
    EveryFormTest.assertSameKeys(FULL, form);
  }

  @ParameterizedTest
  @CsvSource({"contigousRB, contiguousRB", "interlaceRB, interlaceRB"})
  void theFirstVersionHasOtherNamesAndPlaces(String value, String key) {
    String log =
        FULL.replace(UNLICENSED, "")
            .replace(
                "sl-BWP-Id 0,",
                "sl-BWP-Id 0, sl-TransmissionStructureForPSCCHandPSSCH-r18 " + value + ",")
            .replace(
                "sl-SCI-basedSL-PRS-TxTriggerSCI2-D-r18 TRUE",
                "sl-InterUE-CoordinationConfig-r17 setup : { sl-InterUE-CoordinationScheme1-r17 { sl-SCI-based-SL-PRS-Tx-Trigger-SCI2-D-r18 TRUE } }");

    assertThat(keys(read(log)))
        .containsAtLeast("sidelink.transmissionStructure", key, "sidelink.prsRequest", true);
  }

  @Test
  void aLaterMessageKeepsWhatItLeavesOutAndReleasesAPool() {
    String later =
        sidelink(
            "sl-PoolToAddModList-r16 { { sl-ResourcePoolID-r16 1, sl-ResourcePool-r16 { sl-NumSubchannel-r16 6 } } }",
            "sl-PRS-TxPoolScheduling-r18 { sl-PRS-PoolToReleaseList-r1 { 4 }, sl-PRS-PoolToAddModList-r18 { { sl-PRS-ResourcePoolID-r18 2, sl-PRS-ResourcePool-r18 { } } } }");

    assertThat(keys(read(FULL + later)))
        .containsAtLeast(
            "sidelink.transmissionStructure",
            "interlaceRB",
            "sidelink.rbSets",
            3,
            "sidelink.prsResources",
            2,
            "sidelinkPrs.sourceIdBits",
            24,
            "format3_2.pools",
            List.of(Map.of("prsResources", 2, "maxReservations", 3)));
  }

  @Test
  void aPoolThatTheUeSelectsFromServesOnlySci() {
    String log = FULL.replace("sl-PRS-TxPoolScheduling-r18 {", "sl-PRS-TxPoolSelectedNormal-r18 {");

    assertThat(refusal(() -> keys(read(log))))
        .contains("formats3-0-And-3-2, but the dumps lack its pools");
    assertThat(
            keys(
                read(
                    log.replace(
                        "dci-FormatsSL-PRS-r18 formats3-0-And-3-2",
                        "dci-FormatsSL-r16 formats3-0"))))
        .containsEntry("sidelinkPrs.sourceIdBits", 24);
  }

  @Test
  void interlacesNeedTheRbSetsOfEachPool() {
    assertThat(
            refusal(
                () -> keys(read(FULL.replace("sl-RBSetIndexOfResourcePool-r18 { 1, 2, 3 },", "")))))
        .contains(
            "sl-TransmissionStructureForPSCCHandPSSCH-r18 is interlaceRB, but a pool of 3_0 lacks sl-RBSetIndex");
  }
}

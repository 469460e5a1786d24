package dev.dcigen.cli;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whoever gives the keys that a refusal lists meets no second refusal for a key. */
final class MissingKeysTest {
  /** A cell group without SIB1. */
  private static final String SETUP =
      """
      value CellGroupConfig ::= { cellGroupId 0, physicalCellGroupConfig { pdsch-HARQ-ACK-Codebook dynamic },
        spCellConfig { spCellConfigDedicated { initialDownlinkBWP { pdcch-Config setup : {
          controlResourceSetToAddModList { { controlResourceSetId 1 } },
          searchSpacesToAddModList { { searchSpaceId 2, controlResourceSetId 1,
            searchSpaceType ue-Specific : { dci-Formats formats0-1-And-1-1 } } } } }, tag-Id 0 } } }
      """;

  private static List<String> listed(String refusal) {
    return Pattern.compile("(?m)^  ([\\w.]+) \\(")
        .matcher(refusal)
        .results()
        .map(line -> line.group(1))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sizes",
        "layout --format 1_1",
        "encode --format 0_1",
        "pin --format 1_1",
        "decode 000000000000"
      })
  void aDumpWithoutSib1IsRefusedOnce(String command) {
    String refusal = Run.fed(SETUP, command + " --config -").refusal();

    assertThat(listed(refusal))
        .containsExactly(
            "coreset0Size",
            "uplink.initialBwpSize",
            "uplink.activeBwpSize",
            "downlink.activeBwpSize");
    assertThat(refusal).contains("A dump of SIB1 in --config gives");
  }

  @Test
  void thoseKeysAreEnough() {
    String keys =
        " --coreset0 48 --set uplink.initialBwpSize=48 --set uplink.activeBwpSize=48 --set downlink.activeBwpSize=48";

    // 28 bits, and 11 for 48 blocks (TS 38.212, 7.3.1.2.1).
    assertThat(
            Run.fed(SETUP, "sizes --json --config -" + keys).get("sizes", "1_0/common").toString())
        .isEqualTo("39");
  }

  @Test
  void aFormatAsksOnlyForItsOwnKeys() {
    assertThat(Run.fed(SETUP, "layout --format 1_0 --rnti SI --config -").refusal())
        .doesNotContain("BwpSize");
    assertThat(
            Run.fed(
                    SETUP,
                    "layout --format 2_1 --set format2_1.payloadSize=14 --set format2_1.positions=0 --config -")
                .ok())
        .contains("preemptionIndication");
  }

  @Test
  void aFileIsNotWrittenWithoutTheSizeOfCoreset0() {
    assertThat(Run.fed(SETUP, "config --config -").refusal()).contains("--coreset0");
  }

  @Test
  void theKeyThatADumpLacksForFormat3_1CanBeSet() {
    String dump = SETUP.replace("And-1-1 }", "And-1-1, dci-FormatsSL-r16 formats3-1 }");
    String command = "layout --format 3_1 --config -";

    assertThat(Run.fed(dump, command).refusal()).contains("format3_1.subchannels");
    assertThat(Run.fed(dump, command + " --set format3_1.subchannels=12").ok()).contains("27 bits");
  }

  @Test
  void aPlainConfigurationAndAReportListTheirKeysToo() {
    assertThat(listed(Run.of("layout --format sci1a").refusal()))
        .containsExactly(
            "sidelink.subchannels",
            "sidelink.maxReservations",
            "sidelink.dmrsPatterns",
            "sidelink.reservedBits");
    assertThat(listed(Run.of("csi decode --set reportQuantity=cri-RI-CQI 0").refusal()))
        .containsExactly("channel", "ports", "allowedRanks");
  }
}

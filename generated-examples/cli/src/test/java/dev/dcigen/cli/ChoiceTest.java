package dev.dcigen.cli;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Choosing a UE or a serving cell of a dump. */
class ChoiceTest {
  private static final String S_CELL =
      """
      { cellGroupId 0, sCellToAddModList { { sCellIndex 3, sCellConfigCommon {
        downlinkConfigCommon { initialDownlinkBWP {
          genericParameters { locationAndBandwidth 13750, subcarrierSpacing kHz30 } } },
        ss-PBCH-BlockPower 0 } } } }
      """;

  private static String group() throws IOException {
    return Files.readString(Path.of("../../docs/examples/cell-group.asn1"));
  }

  @Test
  void ueChoosesAConnectionForEveryCommand() throws IOException {
    String log =
        "[RRC     ] [D] c-rnti=0x4601:\n"
            + group()
            + "[RRC     ] [D] c-rnti=0x4602:\n"
            + group().replace("dynamic", "semiStatic").replace("17921", "17922");

    assertThat(Run.fed(log, "sizes --config -").refusal()).contains("--ue 2: C-RNTI 0x4602");
    assertThat(Run.fed(log, "config --config - --ue 1").get("harqAckCodebook"))
        .isEqualTo("dynamic");
    assertThat(Run.fed(log, "config --config - --ue 2").get("harqAckCodebook"))
        .isEqualTo("semiStatic");
    assertThat(Run.fed(log, "csi decode --config - --ue 3 0").refusal())
        .contains("no connection 3");
    assertThat(Run.of("sizes --ue 1").wrongUsage()).contains("needs an RRC dump");
  }

  @Test
  void servingCellChoosesAnSCell() throws IOException {
    String log = group() + S_CELL;

    // 28 bits, and 11 for the frequency allocation in 51 resource blocks.
    assertThat(Run.fed(log, "sizes --config - --serving-cell 3").text()).contains("1_0/common 39");
    assertThat(Run.fed(log, "layout --format 0_0 --config - --serving-cell 3").refusal())
        .contains("downlinkOnly");
    assertThat(Run.fed(log, "sizes --config - --serving-cell 1").refusal())
        .contains("They have: 0 (primary), 3");
  }
}

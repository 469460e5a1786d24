package dev.dcigen.cli;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.cli.Samples.CELL;
import static dev.dcigen.cli.Samples.FALLBACK;
import static dev.dcigen.cli.Samples.SI;
import static dev.dcigen.cli.Samples.SIB1;
import static dev.dcigen.cli.Samples.zeros;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EncodeTest {
  @Test
  void omittedFieldsAreZeroAndAreShown() {
    String command =
        "encode " + SI + " frequencyDomainAssignment=0x2d0 timeDomainAssignment=0b1 mcs=5 rv=0";
    assertThat(Run.of(command + " --json").json())
        .containsAtLeast(
            "payload", SIB1, "filled", List.of("vrbToPrbMapping", "systemInformationIndicator"));
    String text = Run.of(command).text();
    assertThat(text).contains("Bits " + SIB1 + "\nHex 5a02280000");
    assertThat(text).contains("Filled in with 0: vrbToPrbMapping, systemInformationIndicator");
  }

  @Test
  void nullInAListSkipsABlock() {
    String command =
        "encode --json --format 1_3 --coreset0 48 --set uplink.initialBwpSize=48"
            + " --set format1_3.timeDomainEntries=1 --set format1_3.antennaPortsType=type2"
            + " --set format1_3.cells[0].activeBwpSize=1 --set format1_3.cells[1].activeBwpSize=1"
            + " --set format1_3.cells[1].rvBits=0 --set format1_3.combinations[0].cells=1"
            + " tb1.mcs=null,17";
    // The identifier, the MCS, then 1 + 4 + 4 + 2 + 3 + 3 + 4 + 1 bits
    assertThat(Run.of(command).json()).containsEntry("payload", "110001" + zeros(22));
  }

  @Test
  void aVariantSetsItsMark() {
    Run run = Run.of("encode --json --format 1_0 --coreset0 48 --variant pdcchOrder");
    assertThat(run.json())
        .containsAtLeast("payload", "1".repeat(12) + zeros(27), "variant", "pdcchOrder");
    assertThat((List<?>) run.get("filled")).doesNotContain("frequencyDomainAssignment");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "32",
        "-1",
        "1.5",
        "4294967301",
        "18446744073709551621",
        "-4294967291",
        "1e40",
        "null",
        "\"five\"",
        "[5]",
        "{}"
      })
  void aValueThatDoesNotFitIsRefusedAndNeverWrapped(String value) {
    Run run = Run.fed("{\"fields\":{\"mcs\":" + value + "}}", "encode --batch - " + SI);
    assertThat(run.refusal()).contains("mcs");
    assertThat(run.lines().get(0)).doesNotContainKey("payload");
  }

  @Test
  void aValueOutOfRangeComesBeforeAMissingKey() {
    assertThat(Run.of("encode --format 1_0 --rnti SI mcs=32").refusal())
        .contains("mcs is 32, but must be 0 to 31");
    assertThat(Run.of("encode --format 1_0 --rnti SI mcs=31").refusal()).contains("--coreset0 N");
  }

  @Test
  void faultyArgumentsAreRefused() {
    assertThat(Run.of("encode " + SI + " msc=1").refusal()).contains("no field msc");
    assertThat(Run.of("encode " + SI + " mcs=1 mcs=2").refusal()).contains("given twice");
    assertThat(Run.of("encode " + SI + " mcs").wrongUsage()).contains("FIELD=VALUE");
    assertThat(Run.of("encode --coreset0 48 mcs=1").wrongUsage()).contains("--format is needed");
  }

  @Test
  void theSearchSpaceThatWasTakenIsSaidWhereTheOtherDiffers() {
    Run run = Run.of("encode --json --format 1_0 " + CELL + FALLBACK);
    assertThat(run.json()).containsAtLeast("searchSpace", "common", "size", 39);
    assertThat(run.get("warnings").toString()).contains("differs with --search-space ue");
    assertThat(
            Run.of("encode --json --format 1_0 --search-space ue " + CELL + FALLBACK).get("size"))
        .isEqualTo(41);
  }
}

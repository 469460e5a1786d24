package dev.dcigen.cli;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class CaptureTest {
  private static final Path CAPTURE = Path.of("../../docs/examples/attach.pcap");

  @Test
  void aCaptureComesAsAFileOrOnStandardInput() throws IOException {
    Run file = Run.of("config --config", CAPTURE);
    assumeFalse(file.err().contains("Install tshark"), "tshark is not installed");
    assertThat(file.err()).isEmpty();
    assertThat(file.json())
        .isEqualTo(Run.of("config --config", CAPTURE.resolveSibling("attach.asn1")).json());
    assertThat(Run.fed(Files.readAllBytes(CAPTURE), "config --config -").json())
        .isEqualTo(file.json());
  }

  @Test
  void aRefusalForAMissingKeyFirstTellsOfTheLostMessage() throws IOException {
    byte[] capture = Files.readAllBytes(CAPTURE);
    // Frame 2 has the SIB1 from this byte on.
    Arrays.fill(capture, 117, 150, (byte) 0x7f);
    Run run = Run.fed(capture, "sizes --config -");
    assumeFalse(run.err().contains("Install tshark"), "tshark is not installed");
    assertThat(run.refusal()).startsWith("dci: warning: standard input:2: tshark cannot decode");
  }

  @Test
  void onlyWhatIsEncodedNeedsTshark() {
    assertThat(Run.of("sizes --tshark no/such --config", CAPTURE).refusal())
        .containsMatch("There is no program no.such. Install tshark");
    assertThat(Run.fed("{0x20, 0x08, 0x10}", "sizes --tshark no/such --config -").refusal())
        .contains("standard input is raw UPER in hex");
    Run printed = Run.of("sizes --tshark no/such --config", CAPTURE.resolveSibling("attach.asn1"));
    assertThat(printed.text()).contains("1_1/ue 44");
  }
}

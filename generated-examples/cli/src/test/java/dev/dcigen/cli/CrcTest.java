package dev.dcigen.cli;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.cli.Samples.SIB1;

import org.junit.jupiter.api.Test;

class CrcTest {
  // The conformance vector crc-p2.
  private static final String PAYLOAD = "10111001111001111011000100";
  private static final String CRC = "110100010110010100011110";

  @Test
  void attachesForAnRntiInDecimalOrHex() {
    assertThat(Run.of("crc --json --rnti-value 30669", PAYLOAD).get("crc")).isEqualTo(CRC);
    assertThat(Run.of("crc --rnti 0x77cd --size 26 b9e7b100").text())
        .contains("Together " + PAYLOAD + CRC);
  }

  @Test
  void recoversTheRntiFromTheLastBitsOrFromTheOption() {
    assertThat(Run.of("crc", PAYLOAD + CRC).text()).contains("RNTI 30669 (0x77cd)");
    assertThat(Run.of("crc --json --crc d1651e", PAYLOAD).get("rntiValue")).isEqualTo(30669);
  }

  @Test
  void faultsAreRefused() {
    assertThat(Run.of("crc --crc 51651e", PAYLOAD).refusal()).contains("fails for every RNTI");
    assertThat(Run.of("crc --crc d1651e --rnti-value 1", PAYLOAD).refusal())
        .contains("not of 1 (0x0001)");
    assertThat(Run.of("crc --rnti-value 65536", SIB1).refusal()).contains("0 to 65535");
    assertThat(Run.of("crc --rnti-value 1 5a02280000").refusal()).contains("--size BITS");
    assertThat(Run.of("crc", CRC).refusal()).contains("too few");
  }
}

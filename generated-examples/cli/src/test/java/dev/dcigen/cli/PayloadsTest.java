package dev.dcigen.cli;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.cli.Samples.SI;
import static dev.dcigen.cli.Samples.SIB1;

import dev.dcigen.inspect.BitOrder;
import dev.dcigen.inspect.Payload;
import dev.dcigen.runtime.BitString;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PayloadsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                               | 5a02280000
          --order left                     | 5a 02 28 00 00
          ''                               | 0X5A,0x02,0x28,0x00,0x00
          ''                               | 5a:02:28:00:00
          ''                               | 5a02 2800 0000 0000
          ''                               | {0x5a, 0x2, 0x28, 0, 0}
          --order right                    | 0x2d01140000
          --order right                    | 0x0000002d01140000
          --order little-endian            | 0 0 14 1 2d 0 0 0
          --order little-endian            | 000014012d
          --order reversed-bytes           | 5a 40 14 00 00
          --order lsb-first                | 0x14405a
          --order lsb-first                | 010110100000001000101000000000000000000
          --decimal                        | 193291616256
          --decimal                        | [90, 2, 40, 0, 0]
          --decimal --order little-endian  | 0 0 20 1 45 0 0 0
          --decimal --order lsb-first      | 1327194
          """)
  void everySpellingGivesTheSameBits(String options, String payload) {
    assertThat(Run.of("decode --json " + SI + " " + options, payload).get("payload"))
        .isEqualTo(SIB1);
  }

  @ParameterizedTest
  @CsvSource({
    "left, 5a02280000",
    "right, 0x2d01140000",
    "little-endian, 000014012d",
    "reversed-bytes, 5a40140000",
    "lsb-first, 0x000014405a"
  })
  void encodeWritesHexInEachOrder(String order, String hex) {
    String fields = " frequencyDomainAssignment=720 timeDomainAssignment=1 mcs=5";
    assertThat(Run.of("encode --json " + SI + fields + " --order", order).get("hex"))
        .isEqualTo(hex);
  }

  @Test
  void hexThatLooksLikeBitsGetsAPrefix() {
    assertThat(BitOrder.LEFT.hex(BitString.of(0x100000000001L, 48))).isEqualTo("0x100000000001");
  }

  @Test
  void signedBytesAreTakenAsJavaPrintsThem() {
    assertThat(Payload.parseDecimal("[-90, 1]", null).bits("x", 16))
        .isEqualTo(BitString.of(0xa601, 16));
  }

  @Test
  void aShortStringIsBitsOnlyWhereItHasThePayloadsLength() {
    assertThat(Payload.parse("10").bits("x", 2).toString()).isEqualTo("10");
    assertThat(Payload.parse("10").bits("x", 8).toString()).isEqualTo("00010000");
    assertThat(Run.of("decode --json " + SI, "0100000000").get("input", "as")).isEqualTo("hex");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                     | 010000000000      | has 39 bits, but the payload has 12
          ''                     | 5a022800          | take 5 bytes, but the payload has only 32 bits
          ''                     | 5a02280001        | has a bit set beyond them
          ''                     | 5a0228000001      | has a bit set beyond them
          --order right          | 0x8000000000      | has a bit set beyond them
          --order lsb-first      | 0x8000000000      | has a bit set beyond them
          --order little-endian  | 000014012d0       | needs whole bytes
          ''                     | 5a0228000g        | has 'g'
          ''                     | 0x                | no hex digits
          ''                     | ','               | is empty
          ''                     | 190 2 40 0 0      | add --decimal
          --decimal              | 256 2 40 0 0      | not a decimal byte
          --decimal              | 5a                | not a decimal number
          --decimal --order left | 193291616256      | one number needs order right
          ''                     | 0101101 00000001 00010100 00000000 0000000 | but the payload has 38
          """)
  void aFaultyPayloadIsRefusedWithItsCause(String options, String payload, String cause) {
    assertThat(Run.of("decode " + SI + " " + options, payload).refusal()).contains(cause);
  }

  @Test
  void bytesWithoutQuotesAreOnePayload() {
    assertThat(Run.of("decode --json " + SI + " 5a 02 28 00 00").get("payload")).isEqualTo(SIB1);
  }

  @Test
  void theResultSaysHowTheInputWasRead() {
    assertThat(Run.of("decode " + SI + " --order right 2d01140000").ok())
        .contains("Read as hex in order right");
    assertThat(Run.of("decode --json --decimal " + SI + " 193291616256").get("input"))
        .isEqualTo(Map.of("as", "decimal", "order", "right"));
  }

  @Test
  void anotherOrderThatReadsCleanlyIsNamed() {
    assertThat(Run.of("decode " + SI + " 000014405a").ok())
        .containsMatch("reads cleanly with .*--order lsb-first");
    assertThat(Run.of("decode " + SI, "0 0 14 1 2d 0 0 0").refusal())
        .contains("reads cleanly with --order little-endian");
    assertThat(Run.of("decode " + SI + " 193291616256").refusal())
        .contains("--order right --decimal");
    assertThat(Run.of("decode " + SI + " 2d01140000").ok())
        .contains("also reads cleanly with --order right");
    assertThat(Run.of("decode --order left " + SI + " 2d01140000").ok()).doesNotContain("cleanly");
  }

  @Test
  void standardInputHasOnePayloadOnEachLineAndAFaultyOneDoesNotStopTheRest() {
    Run run = Run.fed("5a02280000\r\n\r\nzz\n5a 02 28 00 00", "decode --json " + SI);
    assertThat(run.refusal()).startsWith("dci: line 3: ");
    assertThat(run.lines().stream().map(line -> line.get("payload")).toList())
        .containsExactly(SIB1, null, SIB1)
        .inOrder();
    assertThat(Run.of("decode " + SI).wrongUsage()).contains("there is no payload");
  }

  @Test
  void groupsOfBitsNeedNoQuotes() {
    Run run = Run.of("decode --json " + Samples.SI + " " + Samples.SIB1.replaceAll(".{4}", "$0 "));
    assertThat(run.get("payload")).isEqualTo(Samples.SIB1);
    assertThat(Run.of("decode --json --order right " + Samples.SI + " 0100 0110").lines())
        .hasSize(2);
  }
}

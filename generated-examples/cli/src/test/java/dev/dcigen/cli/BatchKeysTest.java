package dev.dcigen.cli;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.cli.Samples.SI;
import static dev.dcigen.cli.Samples.SIB1;

import dev.dcigen.rrc.TextInput;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchKeysTest {
  private static final String FIELDS =
      "'fields': {'frequencyDomainAssignment': 720, 'timeDomainAssignment': 1, 'mcs': 5}";

  private static Run batch(String command, String lines) {
    return Run.fed(lines.replace('\'', '"'), command + " --batch -");
  }

  @ParameterizedTest
  @CsvSource({
    "decode, RNTI, rnti",
    "decode, rnit, rnti",
    "decode, search_space, searchSpace",
    "decode, Size, size",
    "decode, oder, order",
    "decode, Payload, payload",
    "encode, Fields, fields",
    "encode, field, fields",
    "encode, varient, variant",
    "layout, Config, config"
  })
  void aKeyThatNearlyMatchesIsRefused(String command, String given, String known) {
    assertThat(
            batch(command + " " + SI, "{'payload': '5a02280000', '" + given + "': 'x'}").refusal())
        .contains("key '" + given + "', which is not read; name it \"" + known + "\"");
  }

  @Test
  void otherKeysAreTheUsersOwn() {
    String own =
        "'ID': 1, 'site': 2, 'src': 3, 'sizes': 4, 'payloads': 5, 'Fields': 6, 'RNTI': null";
    assertThat(batch("decode " + SI, "{'payload': '5a02280000', " + own + "}").get("payload"))
        .isEqualTo(SIB1);
    assertThat(
            batch("crc --crc 67ff4c", "{'payload': '" + SIB1 + "', " + own + "}").get("rntiValue"))
        .isEqualTo(0xffff);
  }

  @Test
  void aLineGivesOrderAndSize() {
    String stated = "'order': 'right', 'size': 39}";
    assertThat(batch("crc", "{'payload': '2d01140000', 'crc': '67ff4c', " + stated).get("payload"))
        .isEqualTo(SIB1);
    assertThat(batch("encode " + SI, "{" + FIELDS + ", " + stated).get("hex"))
        .isEqualTo("0x2d01140000");
    assertThat(batch("encode " + SI, "{" + FIELDS + ", 'size': 37}").refusal())
        .containsMatch("39 bits.* 37");
    Run run = batch("encode " + SI, "{'order': 'up'}\n{'size': -1}\n{" + FIELDS + "}");
    assertThat(run.lines().stream().map(line -> line.get("payload")).toList())
        .containsExactly(null, null, SIB1)
        .inOrder();
  }

  @Test
  void whatOneCommandWroteAnotherReads() {
    String encoded = batch("encode --order right " + SI, "{" + FIELDS + "}").ok();
    String decoded = Run.fed(encoded, "decode --coreset0 48 --batch -").ok();
    assertThat(Run.fed(decoded, "encode --coreset0 48 --batch -").get("payload")).isEqualTo(SIB1);
    assertThat(Run.fed(decoded, "encode --coreset0 96 --batch -").get("size")).isEqualTo(41);
    assertThat(Run.fed(decoded, "crc --rnti-value 1 --batch -").get("payload")).isEqualTo(SIB1);
  }

  @Test
  void aLinePastTheLimitFailsAlone() {
    String good = "{'id': 1, 'payload': '5a02280000'}\r\n";
    String tooLong = "{'payload': '" + "0".repeat(2 * TextInput.MAX_LINE_LENGTH) + "'}\r\n";
    Run run = batch("decode " + SI, good + tooLong + good + "{}");
    assertThat(run.refusal()).contains("2 of 4 lines failed");
    List<Map<String, Object>> lines = run.lines();
    assertThat(lines.get(1).get("error").toString()).contains("longer than the limit");
    assertThat(lines.stream().map(line -> line.get("line")).toList())
        .containsExactly(null, 2, null, 4)
        .inOrder();
  }

  @ParameterizedTest
  @CsvSource({"10, 10, 0", "0b0011, 3, 0", "0001, 1, 0", "07, 7, 0", "010, 10, 1"})
  void aValueIsDecimalUnlessItIsMarked(String text, int value, int warnings) {
    String encode = "encode --json --format 1_0 --coreset0 48 --search-space common ";
    Run plain = Run.of(encode + "harqProcess=" + value);
    Run run = Run.of(encode + "harqProcess=" + text);
    assertThat(run.get("payload")).isEqualTo(plain.get("payload"));
    assertThat((List<?>) run.get("warnings")).hasSize(warnings);
  }

  @Test
  void aValueWithADigitForEachBitIsRefused() {
    String encode = "encode --format 1_0 --coreset0 48 ";
    assertThat(Run.of(encode + "harqProcess=0011").refusal())
        .contains("write 11 for decimal, or 0b0011 for bits");
    assertThat(batch(encode, "{'fields': {'harqProcess': '0011'}}").refusal())
        .contains("decimal or bits");
    assertThat(Run.of(encode + "rv=10").refusal()).contains("if these are bits, write 0b10");
  }

  @Test
  void anRntiValueStandsInForAMissingType() {
    String line = "{\"rntiValue\": 65535, \"payload\": \"" + Samples.SIB1 + "\"}";
    assertThat(Run.fed(line, "decode --coreset0 48 --batch -").get("rnti")).isEqualTo("SI");
  }
}

package dev.dcigen.cli;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class UciCodingTest {
  private static final String PAYLOAD = "01011010111100001101";

  @Test
  void oneAndTwoBitsHavePlaceholdersThatDependOnTheModulation() {
    // Table 5.3.3.2-1: c0 c1 x x c2 c0 x x c1 c2 x x.
    assertThat(Run.of("uci encode --json -E 12 --qm 4 10").get("coded")).isEqualTo("10xx11xx01xx");
    assertThat(Run.of("uci encode -E 12 10").wrongUsage()).contains("--modulation-order");
    assertThat(Run.of("uci decode --size 2 --qm 2 10xx11xx01xx").refusal()).contains("coded bit 3");
    assertThat(Run.of("uci decode --size 1 --qm 2 1yxx").refusal()).contains("of 1 bit in 4");
    Map<String, Object> json = Run.of("uci decode --json --size 1 --qm 2 -1.5 0 -2 0").json();
    assertThat(json).containsAtLeast("payload", "1", "decided", true, "warnings", List.of());
    assertThat(json).doesNotContainKey("crcOk");
  }

  @Test
  void codedBitsThatCannotBeDecodedGetAWarning() {
    // The last basis sequence starts with 16 ones, as the first does (Table 5.3.3.3-1).
    assertThat((String) Run.of("uci encode --json -E 16 10110011100").get("warnings", 0))
        .contains("other payloads have the same");
    assertThat((List<?>) Run.of("uci encode --json -E 17 10110011100").get("warnings")).isEmpty();
  }

  @Test
  void zerosAreNoPayload() {
    Run small = Run.fed("0 ".repeat(64), "uci decode --json --size 5");
    assertThat(small.get("decided")).isEqualTo(false);
    assertThat((String) small.get("warnings", 0)).contains("every soft bit is 0");
    assertThat(Run.fed("0 ".repeat(64), "uci decode --json --size 12").get("crcOk"))
        .isEqualTo(false);
  }

  @Test
  void aCrcThatFailsHasAHintWhereOneChangeMendsIt() {
    String scrambling = " --scrambling-id 3 --scrambling-rnti 1";
    String plain = (String) Run.of("uci encode --json -E 200", PAYLOAD).get("coded");
    Object scrambled = Run.of("uci encode --json -E 200" + scrambling, PAYLOAD).get("coded");
    String decode = "uci decode --json --size 20";
    // c_init is 1 * 2^15 + 3.
    assertThat(Run.of(decode + " --c-init 32771", scrambled).json())
        .containsAtLeast("crcOk", true, "payload", PAYLOAD);
    assertThat(Run.of(decode + scrambling, plain).json())
        .containsAtLeast("crcOk", false, "hint", "the CRC holds without descrambling");
    String inverted = plain.replace("1", "2 ").replace("0", "-2 ");
    assertThat((String) Run.fed(inverted, decode).get("hint")).endsWith("try --invert");
  }

  @Test
  void hardBitsMayBeNumbers() {
    String coded = (String) Run.of("uci encode --json -E 32 10110").get("coded");
    String numbers = String.join(",", coded.split(""));
    assertThat(Run.fed(numbers, "uci decode --json --size 5 --coded -").get("payload"))
        .isEqualTo("10110");
    assertThat((String) Run.fed(numbers, "uci decode --json --size 5").get("warnings", 0))
        .contains("like hard bits");
  }
}

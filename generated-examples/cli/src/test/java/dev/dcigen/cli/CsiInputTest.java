package dev.dcigen.cli;

import static com.google.common.truth.Truth.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsiInputTest {
  /** Part 1 is 11001. Part 2 has 4 wideband bits, 2 for the even subbands and 2 for the odd. */
  private static final String TWO_PARTS =
      " --json --set channel=pucch --set reportQuantity=cri-RI-PMI-CQI --set ports=4"
          + " --set codebookType=typeI-SinglePanel --set n1=2 --set n2=1 --set codebookMode=1"
          + " --set allowedRanks=1,2 --set subbands=4 --set subbandPmi=true ";

  private static final String ONE_PART =
      " --json --set reportQuantity=ssb-Index-RSRP-Index --set resources=64 ";

  private static Run decode(String arguments) {
    return Run.of("csi decode" + TWO_PARTS + arguments);
  }

  private static Run batch(String line) {
    return Run.fed(line.replace('\'', '"'), "csi decode --batch -" + TWO_PARTS);
  }

  /** The 6 bits 101111, and then 8 bits whose odd subbands have a 1. */
  @ParameterizedTest
  @CsvSource({
    "left, 0xbc, 0xbe",
    "reversed-bytes, 0x3d, 0x7d",
    "lsb-first, 0x3d, 0x7d",
    "right, 0x2f, 0xbe",
    "little-endian, 0x2f, 0xbe"
  })
  void aPart2ThatMayBeShortenedGetsAWarning(String order, String shortened, String whole) {
    String start = "--order " + order + " 11001 ";
    assertThat(decode(start + shortened).get("warnings").toString())
        .containsMatch("omittedLevels=1 for 6 bits.*--part2-size 8");
    assertThat(decode(start + whole).get("warnings")).isEqualTo(List.of());
    assertThat(decode("--part2-size 8 " + start + shortened).get("warnings")).isEqualTo(List.of());
    assertThat(decode("--part2-size 6 " + start + shortened).refusal())
        .isEqualTo(decode("11001 101111").refusal());
    assertThat(decode("--set omittedLevels=1 --part2-size 6 " + start + shortened).get("part2"))
        .isEqualTo("101111");
  }

  @Test
  void bitsShowTheirLength() {
    assertThat(decode("11001 10111100").get("warnings")).isEqualTo(List.of());
    assertThat(decode("11001 1011_1100").get("warnings")).isEqualTo(List.of());
    assertThat(decode("11001 0b101111").refusal()).contains("omittedLevels=1");
  }

  @Test
  void eachFurtherOmissionThatFitsIsNamed() {
    assertThat(decode("--order left 11001 0x00").get("warnings", 0).toString())
        .containsMatch("=1 for 6 bits or .*=2 for 4 bits or .*=3 for 0 bits");
    assertThat(
            decode("--order left --set omittedLevels=1 11001 0xb0").get("warnings", 0).toString())
        .containsMatch("read as 6 bits.*set omittedLevels=2 for 4 bits, and");
    assertThat(decode("--order left 11001 0xb").refusal()).contains("only 4, set omittedLevels=2");
  }

  @Test
  void aBatchLineGivesSizesAndOrder() {
    String parts = "{'part1': '11001', 'part2': '0x2f', 'order': 'right', ";
    assertThat(batch(parts + "'part2Size': 6}").refusal())
        .containsMatch("6 bits, but must have 8.*omittedLevels=1");
    assertThat(batch(parts + "'size': 6}").refusal()).containsMatch("has 5 bits.* 6");
    assertThat(
            batch(parts + "'size': 5, 'part2Size': 6, 'config': {'omittedLevels': 1}}")
                .get("fields", "subbandI2"))
        .isEqualTo(Arrays.asList(1, null, 1, null));
  }

  @Test
  void theOrderInALineThatEncodeWroteDoesNotMakeItsBitsHex() {
    String line = Run.of("csi encode --set omittedLevels=1" + TWO_PARTS + "ri=1").ok();
    assertThat(batch(line).refusal()).contains("has 6 bits, but must have 8");
  }

  @Test
  void singleBytesAreOnePayloadWhereTheReportHasOnePart() {
    assertThat(Run.of("csi decode" + ONE_PART + "5a 02").get("fields"))
        .isEqualTo(
            Map.of("resourceIndicators", List.of(22), "rsrp", 64, "capabilityIndex", List.of(1)));
    assertThat(Run.of("csi decode" + ONE_PART + "5a 02 00").get("fields", "rsrp")).isEqualTo(64);
    assertThat(decode("c8 be").get("part2")).isEqualTo("10111110");
    assertThat(decode("c8 00 / be").get("part2")).isEqualTo("10111110");
    assertThat(decode("c8 00 be").wrongUsage()).contains("at most two parts");
  }

  @Test
  void anotherOrderThatReadsCleanlyIsNamedUnlessOneIsGiven() {
    assertThat(Run.of("csi decode" + ONE_PART + "5a02").get("warnings").toString())
        .contains("--order little-endian");
    assertThat(Run.of("csi decode --order left" + ONE_PART + "5a02").get("warnings"))
        .isEqualTo(List.of());
    assertThat(decode("0x19 0xbe").refusal()).contains("reads cleanly with --order right");
  }

  @Test
  void aValueThatMayBeBitsIsNotTakenForDecimal() {
    String encode = "csi encode" + TWO_PARTS + "ri=1 ";
    assertThat(Run.of(encode + "widebandCqi=0011").refusal()).contains("decimal or bits");
    assertThat(Run.of(encode + "widebandCqi=1001").refusal()).contains("write 0b1001");
    assertThat(Run.of(encode + "i11=101").refusal()).contains("write 0b101");
    assertThat(Run.of(encode + "widebandCqi=011").get("warnings", 0).toString())
        .contains("read as decimal");
    assertThat(
            Run.of("csi encode --set reportedResources=3" + ONE_PART + "differentialRsrp=3,0010")
                .refusal())
        .contains("differentialRsrp[1]=0010 can be decimal or bits");
  }
}

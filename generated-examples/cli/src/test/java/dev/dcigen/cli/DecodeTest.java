package dev.dcigen.cli;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.cli.Samples.CELL;
import static dev.dcigen.cli.Samples.FALLBACK;
import static dev.dcigen.cli.Samples.FULL;
import static dev.dcigen.cli.Samples.SI;
import static dev.dcigen.cli.Samples.SIB1;
import static dev.dcigen.cli.Samples.zeros;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DecodeTest {
  @Test
  void theSib1GrantIsShownWithPositionsBitsValuesAndMeanings() {
    String text = Run.of("decode " + SI + " --order left 5a02280000").text();
    assertThat(text).startsWith("Format 1_0 with SI-RNTI in a common search space: 39 bits");
    assertThat(text).contains("0-10 frequencyDomainAssignment 01011010000 720");
    assertThat(text).contains("11-14 timeDomainAssignment 0001 1");
    assertThat(text).contains("16-20 mcs 00101 5 QPSK");
    assertThat(text).contains("21-22 rv 00 0");
    assertThat(text).doesNotContain("Warning");
  }

  @Test
  void namesAreUnderstoodAsUsersSpellThem() {
    assertThat(Run.of("decode --json --format DCI1-0 --rnti si-rnti --coreset0 48", SIB1).json())
        .containsAtLeast("format", "1_0", "rnti", "SI", "searchSpace", "common");
    assertThat(Run.of("decode --format 1_9", SIB1).refusal()).contains("the formats are 0_0");
    assertThat(Run.of("decode --rnti XY", SIB1).refusal()).contains("the types are C, CS");
    assertThat(Run.of("decode --format 1_1 --rnti SI", SIB1).refusal()).contains("has no SI-RNTI");
    assertThat(Run.of("decode --search-space ue " + SI, SIB1).refusal())
        .contains("never in a UE-specific");
  }

  @Test
  void theSizeDecidesTheSearchSpace() {
    String command = "decode --json --format 1_0 " + CELL + FALLBACK;
    assertThat(Run.of(command, "1" + zeros(38)).get("searchSpace")).isEqualTo("common");
    assertThat(Run.of(command, "1" + zeros(40)).get("searchSpace")).isEqualTo("ue");
    assertThat(Run.of(command, "800000000000").get("searchSpace")).isEqualTo("ue");
  }

  @Test
  void twoSearchSpacesThatReadDifferentlyGetAWarning() {
    // 11 bits of allocation in both, but RIV 100 is another allocation in 52 blocks than in 48.
    String command =
        "decode --format 1_0 "
            + CELL
            + FALLBACK
            + " --set uplink.activeBwpSize=52 --set downlink.activeBwpSize=52";
    assertThat(Run.of(command, "100001100100" + zeros(27)).ok())
        .contains("reads differently; choose with --search-space ue");
    assertThat(Run.of(command + " --search-space ue", "100001100100" + zeros(27)).ok())
        .doesNotContain("differently");
  }

  @Test
  void aDownlinkPayloadNeedsNoUplinkKey() {
    Run run = Run.of("decode --json --coreset0 48", "1" + zeros(38));
    assertThat(run.json()).containsAtLeast("format", "1_0", "rnti", "C", "warnings", List.of());
  }

  @Test
  void withoutFormatOrRntiTheOtherReadingsAreListedPlausibleOnesFirst() {
    Run run = Run.of("decode --json " + CELL, SIB1);
    assertThat(run.json()).containsAtLeast("format", "0_0", "rnti", "C");
    List<?> candidates = (List<?>) run.get("candidates");
    assertThat(candidates)
        .contains(
            Run.object(
                "{'format':'1_0','rnti':'SI','searchSpace':'common','size':39,'plausible':true}"));
    assertThat(candidates.stream().map(each -> !(Boolean) Run.at(each, "plausible")).toList())
        .isInOrder();
    assertThat(Run.of("decode --coreset0 48", SIB1).refusal())
        .contains("--format 1_0 --rnti SI (39 bits, plausible)");
    assertThat(Run.of("decode --json --rnti SI --coreset0 48", SIB1).json())
        .doesNotContainKey("candidates");
  }

  @Test
  void severalFormatsThatFitAreListedAndNoneIsTaken() {
    // A number shows no length, so it is an uplink format of any size.
    String refusal = Run.of("decode --order right " + CELL + FULL, "0x2").refusal();
    assertThat(refusal).contains("fits several formats");
    assertThat(refusal).contains("--format 0_0 --rnti C --search-space common");
    assertThat(refusal).contains("--format 0_1 --rnti C");
  }

  @Test
  void aWrongLengthNamesTheMonitoredFormatThatHasIt() {
    String refusal = Run.of("decode --format 1_1 " + CELL + FULL, "1" + zeros(38)).refusal();
    assertThat(refusal).contains("but the payload has 39");
    assertThat(refusal).contains("--format 1_0 --rnti C --search-space common (39 bits");
    assertThat(Run.of("decode " + CELL, "1" + zeros(20)).refusal()).contains("1_0/common has 39");
  }

  @Test
  void aWrongIdentifierBitIsRefused() {
    assertThat(Run.of("decode --format 1_0 --coreset0 48", SIB1).refusal())
        .contains("identifier is 0, but must be 1");
  }

  @Test
  void aFormatThatIsNotMonitoredGetsAWarning() {
    String payload =
        (String) Run.of("encode --json --format 1_1 " + CELL + FULL + " tb1.mcs=7").get("payload");
    Run run = Run.of("decode --json --format 1_1 " + CELL, payload);
    assertThat(run.get("fields", "tb1.mcs")).isEqualTo(7);
    assertThat(run.get("warnings").toString())
        .contains("as if the key monitored had formats0-1-And-1-1");
  }

  @Test
  void everyCommandTakesAnRntiAsANumber() {
    String options = " --json --format 1_0 --coreset0 48 --rnti ";
    for (String command : List.of("decode " + SIB1, "encode", "layout", "pin")) {
      assertThat(Run.of(command + options + "0xffff").json())
          .containsAtLeast("rnti", "SI", "warnings", List.of());
    }
    assertThat(Run.of("layout" + options + "17921").get("warnings").toString())
        .containsMatch("C-RNTI is taken; the fields differ with .*--rnti TC or --rnti MsgB");
  }

  @Test
  void aStatedSizeCatchesAConfigurationThatHexHides() {
    String command = "decode --format 1_0 --rnti SI --order left 5a02280000 --coreset0 24";
    assertThat(Run.of(command + " --json").get("size")).isEqualTo(37);
    assertThat(Run.of(command + " --size 39").refusal()).containsMatch("37 bits.* 39");
    assertThat(Run.of(command + " --size 0").wrongUsage()).contains("--size is 0");
  }

  @Test
  void aBatchLineGivesItsOwnRntiValueOrderAndSize() {
    String lines =
        """
        {"rnti": 65535, "order": "right", "size": 39.0, "payload": "2d01140000"}
        {"rnti": "0xffff", "size": 40, "payload": "5a02280000"}
        {"rnti": "SI", "order": "up", "payload": "5a02280000"}
        {"rnti": "SI", "size": "many", "payload": "5a02280000"}
        {"rnti": "SI", "payload": "5a02280000"}
        """;
    List<Map<String, Object>> results =
        Run.fed(lines, "decode --coreset0 48 --order left --batch -").lines();
    assertThat(results.get(0))
        .containsAtLeast("payload", SIB1, "rntiValue", 65535, "warnings", List.of());
    assertThat(results.get(1).get("error").toString()).containsMatch("40 bits.* 39");
    assertThat(results.get(2).get("error").toString()).contains("order is 'up'");
    assertThat(results.get(3).get("error").toString()).contains("must be a whole number");
    assertThat(results.get(4)).containsAtLeast("payload", SIB1, "warnings", List.of());
  }

  @Test
  void reservedBitsAreKeptAndWarnedOf() {
    Run run = Run.of("decode --json " + SI, SIB1.substring(0, 38) + "1");
    assertThat(run.get("fields", "reserved")).isEqualTo(1);
    assertThat((List<?>) run.get("warnings")).hasSize(1);
  }
}

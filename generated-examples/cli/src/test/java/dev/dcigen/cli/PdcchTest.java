package dev.dcigen.cli;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.cli.Samples.SI;
import static dev.dcigen.cli.Samples.SIB1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class PdcchTest {
  private static String coded(String options) {
    return (String) Run.of("pdcch encode --json " + options).get("coded");
  }

  private static String llrs(String coded, String zero, String one) {
    return coded.chars().mapToObj(bit -> bit == '0' ? zero : one).toList().toString();
  }

  @Test
  void everyWayToSayTheSameGivesTheSameBits() {
    // c_init is (0xffff * 2^16 + 500) mod 2^31.
    String coded = coded("--coded-bits 216 --rnti-value 65535 --c-init 0x7fff01f4 " + SIB1);
    String common = "--level 2 --scrambling-id 500 --scrambling-rnti 0xffff ";
    assertThat(coded(common + "--rnti SI --size 39 5a02280000")).isEqualTo(coded);
    assertThat(coded(common + SI + " 5a02280000")).isEqualTo(coded);
    assertThat(coded(common + SI + " frequencyDomainAssignment=720 timeDomainAssignment=1 mcs=5"))
        .isEqualTo(coded);
    assertThat(coded("--al 1 --rnti 0 --cell-id 500 " + SIB1))
        .isEqualTo(coded("--al 1 --rnti 0 --scrambling-init 500 " + SIB1));
  }

  @Test
  void aDumpHasTheValueOfTheCRnti() {
    String dump = "--config ../../docs/examples/cell-group.asn1";
    assertThat(Run.of("pdcch encode --json --al 1 --rnti C " + dump, SIB1).get("rntiValue"))
        .isEqualTo(17921);
  }

  @Test
  void nothingIsAssumed() {
    assertThat(Run.of("pdcch encode --rnti 1", SIB1).wrongUsage()).contains("--aggregation-level");
    assertThat(Run.of("pdcch encode --al 1 --rnti C", SIB1).wrongUsage()).contains("--rnti-value");
    assertThat(Run.of("pdcch encode --al 1 --rnti 1 --scrambling-id 7", SIB1).wrongUsage())
        .contains("--scrambling-rnti");
    assertThat(Run.of("pdcch encode --al 1 -E 216 --rnti 1", SIB1).refusal()).contains("not 216");
    assertThat(Run.of("pdcch encode --al 1 --rnti 1 --size 40", SIB1).refusal())
        .contains("39 bits");
    assertThat(Run.of("pdcch decode").wrongUsage()).contains("--size or a configuration");
    assertThat(Run.fed(new byte[432], "pdcch decode --size 39").refusal())
        .contains("--raw float32");
    assertThat(Run.fed("1.0,2.0\n3.0,4.0", "pdcch decode --size 39").refusal())
        .contains("--matrix rows");
  }

  @Test
  void aPayloadOfUnderTwelveBitsIsCut() {
    assertThat(Run.of("pdcch encode --al 1 --rnti 1 10110011100").refusal())
        .contains("7.3.1 pads a format to 12 bits");
    assertThat(Run.of("pdcch decode --size 11", coded("--al 1 --rnti 1 101100111000")).refusal())
        .contains("7.3.1 pads a format to 12 bits");
  }

  @Test
  void rawBytesOfTheOppositeSignNeedTheOption() {
    String coded = coded("--al 1 --rnti 0x4601 " + SIB1);
    byte[] bytes = new byte[coded.length()];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (coded.charAt(i) == '0' ? -128 : 127);
    }
    String command = "pdcch decode --json --size 39 --rnti 0x4601 --raw int8";
    Map<String, Object> failed = Run.fed(bytes, command).json();
    assertThat(failed).containsEntry("crcOk", false);
    assertThat(failed).doesNotContainKey("payload");
    assertThat((String) failed.get("hint")).endsWith("try --invert");
    assertThat(Run.fed(bytes, command + " --invert").get("payload")).isEqualTo(SIB1);
  }

  @Test
  void theStagesEndInTheCodedBits() {
    Run run = Run.of("pdcch encode --json --stages --al 1 --rnti 1 --cell-id 3", SIB1);
    List<?> stages = (List<?>) run.get("stages");
    assertThat(Run.at(stages, 0, "bits")).isEqualTo(SIB1);
    assertThat((Map<?, ?>) stages.get(stages.size() - 1))
        .containsAtLeast("clause", "TS 38.211, 7.3.2.3", "bits", run.get("coded"));
    assertThat(
            Run.of("pdcch decode --json --stages --size 39 --cell-id 3", run.get("coded"))
                .get("stages"))
        .isEqualTo(stages);
  }

  @Test
  void aBadLineFailsAlone() {
    String coded = coded("--al 1 --rnti 1 " + SIB1);
    String good = llrs(coded, "Infinity", "-0.5");
    Run run =
        Run.fed(
            String.join(
                "\n",
                "{\"size\":39,\"llrs\":" + good.replaceFirst("Infinity", "NaN") + "}",
                "{\"size\":39,\"llrs\":[1,\"2\"]}",
                "{\"size\":39,\"llrs\":[1,2]}",
                "{\"size\":85,\"llrs\":" + good + "}",
                "{\"size\":39,\"listSize\":0,\"llrs\":" + good + "}",
                "{\"size\":39,\"codedBits\":216,\"llrs\":" + good + "}",
                "{\"size\":39,\"coded\":\"x" + coded.substring(1) + "\"}",
                "{\"size\":NaN}",
                "{\"llrs\":" + good + "}",
                "{\"size\":39,\"llrs\":" + good + "}"),
            "pdcch decode --batch -");
    assertThat(run.refusal()).contains("9 of 10 lines failed");
    List<String> causes =
        List.of(
            "NaN",
            "value 2",
            "not 2",
            "85 bits",
            "list size",
            "216",
            "placeholder",
            "NaN",
            "config");
    for (int i = 0; i < causes.size(); i++) {
      assertThat((String) run.lines().get(i).get("error")).contains(causes.get(i));
    }
    assertThat(run.lines().get(9)).containsAtLeast("crcOk", true, "payload", SIB1, "rntiValue", 1);
  }

  @Test
  void theManualShowsWhatItsCommandsPrint() throws IOException {
    Matcher example =
        Pattern.compile("(?s)\\$ dci ([^\\n]*)\\n(.*?)(?=\\$ dci|```)")
            .matcher(Files.readString(Path.of("../../docs/soft-bits.md")).replace("\r", ""));
    int count = 0;
    for (; example.find(); count++) {
      assertThat(Run.of(example.group(1).replace("docs/", "../../docs/")).ok())
          .isEqualTo(example.group(2));
    }
    assertThat(count).isGreaterThan(3);
  }
}

package dev.dcigen.cli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.dcigen.cli.io.JsonWriter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CsiTest {
  private static final String RSRP =
      " --set reportQuantity=ssb-Index-RSRP --set resources=4 --set reportedResources=2 ";
  private static final String TYPE_I =
      " --set channel=pusch --set reportQuantity=cri-RI-PMI-CQI --set codebookType=typeI-SinglePanel"
          + " --set ports=4 --set n1=2 --set n2=1 --set codebookMode=1 --set allowedRanks=1,2,4"
          + " --set subbands=2 --set subbandPmi=true --set subbandCqi=true ";
  private static final String TYPE_II =
      "'config': {'channel': 'pusch', 'reportQuantity': 'cri-RI-PMI-CQI', 'codebookType': 'typeII', 'ports': 4,"
          + " 'n1': 2, 'n2': 1, 'beams': 2, 'phaseAlphabetSize': 4, 'allowedRanks': [1], 'subbands': 2, 'subbandPmi': true}";
  private static final String DUMP =
      """
      value DL-DCCH-Message ::= { message c1 : rrcSetup : { criticalExtensions rrcSetup : { masterCellGroup CONTAINING {
        cellGroupId 0, spCellConfig { spCellConfigDedicated { tag-Id 0, csi-MeasConfig setup : {
          csi-SSB-ResourceSetToAddModList { { csi-SSB-ResourceSetId 0, csi-SSB-ResourceList { 0, 1, 2 } } },
          csi-ResourceConfigToAddModList { { csi-ResourceConfigId 1,
            csi-RS-ResourceSetList nzp-CSI-RS-SSB : { csi-SSB-ResourceSetList { 0 } }, bwp-Id 0 } },
          csi-ReportConfigToAddModList {
            { reportConfigId 3, resourcesForChannelMeasurement 1, reportConfigType periodic : { },
              reportQuantity ssb-Index-RSRP : NULL, groupBasedBeamReporting disabled : { nrofReportedRS n1 } },
            { reportConfigId 7, resourcesForChannelMeasurement 1, reportConfigType periodic : { },
              reportQuantity ssb-Index-RSRP : NULL, groupBasedBeamReporting disabled : { nrofReportedRS n2 } }
          } } } } } } } }
      """;

  private static void checkVectors(String command, String... keys) throws IOException {
    String input;
    try (InputStream in = CsiTest.class.getResourceAsStream("/vectors/csi.jsonl")) {
      input = new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
    List<Map<String, Object>> vectors = input.lines().map(Run::parse).toList();
    List<Map<String, Object>> answers =
        Run.fed(input, "csi " + command + " --batch -").ok().lines().map(Run::parse).toList();
    assertThat(vectors).isNotEmpty();
    assertThat(answers).hasSize(vectors.size());
    for (int i = 0; i < vectors.size(); i++) {
      for (String key : keys) {
        assertWithMessage("%s of %s", key, vectors.get(i).get("id"))
            .that(answers.get(i).get(key))
            .isEqualTo(vectors.get(i).get(key));
      }
    }
  }

  private static Run batch(String command, String line) {
    return Run.fed(line.replace('\'', '"'), "csi " + command + " --batch -");
  }

  @Test
  void theVectorsDecode() throws IOException {
    checkVectors("decode", "id", "fields");
  }

  @Test
  void theVectorsEncode() throws IOException {
    checkVectors("encode", "id", "part1", "part2");
  }

  @Test
  void aBeamReportShowsItsLevels() {
    assertThat(Run.of("csi decode" + RSRP + "100110011011111").text())
        .contains("rsrp 1001101 77 -80 dBm on resource 2");
    assertThat(Run.of("csi decode --json" + RSRP + "100110011011111").get("meaning"))
        .isEqualTo(
            Run.object(
                "{'measurements': [{'resource': 2, 'rsrpDbm': -80}, {'resource': 1, 'rsrpDbm': -110, 'bound': 'atMost'}]}"));
  }

  @Test
  void bothPartsMayBeHexInAnyOrder() {
    Object fields =
        Run.object(
            "{'ri': 1, 'widebandCqi': 9, 'subbandCqi': [1, 3], 'i11': 5, 'i13': 1, 'subbandI2': [0, 1]}");
    assertThat(Run.of("csi decode --json" + TYPE_I + "0110010111 101101").get("fields"))
        .isEqualTo(fields);
    assertThat(Run.of("csi decode --json" + TYPE_I + "65c0 b4").get("fields")).isEqualTo(fields);
    assertThat(Run.of("csi decode --json --order lsb-first" + TYPE_I + "0x3a6 0x2d").get("fields"))
        .isEqualTo(fields);
    assertThat(Run.fed("65 c0 / b4\n", "csi decode --json" + TYPE_I).get("fields"))
        .isEqualTo(fields);
    assertThat(Run.of("csi decode" + TYPE_I + "65c0 b4").text())
        .contains("subbandCqi[1] 11 3 CQI <= 8");
  }

  @Test
  void encodeShowsBothPartsAndWhatItFilledIn() {
    Run run =
        Run.of(
            "csi encode --json --order right"
                + TYPE_I
                + "ri=1 widebandCqi=9 subbandCqi=1,3 i11=5 subbandI2=1");
    assertThat(run.get("part1")).isEqualTo("0110010111");
    assertThat(run.get("part2")).isEqualTo("101010");
    assertThat(run.get("hex", "part2")).isEqualTo("0x2a");
    assertThat(run.get("filled")).isEqualTo(List.of("i13", "subbandI2[1]"));
    assertThat(Run.of("csi encode" + TYPE_I + "ri=1 i11=5").text()).contains("Bits 101000");
  }

  @Test
  void typeIIGoesBothWaysWithItsBitStrings() {
    String parts = "'part1': '110101', 'part2': '10010001010000111'";
    Map<String, Object> decoded = batch("decode", "{" + TYPE_II + ", " + parts + "}").json();
    assertThat(Run.at(decoded, "fields", "subband.i211")).isEqualTo(List.of("01", "11"));
    assertThat(Run.at(decoded, "meaning", "coefficients", 3))
        .isEqualTo(
            Run.object(
                "{'subband': 1, 'layer': 0, 'polarization': 1, 'beam': 0, 'amplitude': 0.5, 'degrees': 270}"));
    assertThat(
            batch(
                    "encode",
                    "{" + TYPE_II + ", 'fields': " + JsonWriter.line(decoded.get("fields")) + "}")
                .json())
        .containsAtLeastEntriesIn(Run.object("{" + parts + "}"));
  }

  @Test
  void aPart2OfTheWrongLengthIsRefusedEvenWhereItCouldBeHex() {
    assertThat(Run.of("csi decode" + TYPE_I + "0110010111 00").refusal())
        .contains("part 2 has 2 bits, but must have 6");
    assertThat(Run.of("csi decode" + TYPE_I + "0110010111").refusal())
        .contains("part 2 has 0 bits, but must have 6");
    assertThat(Run.of("csi decode" + RSRP + "100110011011111 ff").refusal())
        .contains("part 2 has no bits here");
  }

  @Test
  void anOmissionIsDecodedOnlyWhereItIsAskedFor() {
    assertThat(Run.of("csi decode" + TYPE_I + "0110010111 10111").refusal())
        .contains("omittedLevels=1");
    assertThat(
            Run.of("csi decode --json --set omittedLevels=1" + TYPE_I + "0110010111 10111")
                .get("fields", "subbandI2"))
        .isEqualTo(Arrays.asList(Run.object("{'one': 1}").get("one"), null));
  }

  @Test
  void refusalsGiveTheExpectedAndTheFoundValue() {
    assertThat(Run.of("csi decode" + TYPE_I + "1110010111").refusal())
        .contains("ri is 3, but must be 0 to 2");
    assertThat(Run.of("csi encode" + TYPE_I + "--set ports=8").refusal())
        .contains("ports is 8, but the codebook with n1 = 2 and n2 = 1 has 4");
    assertThat(Run.of("csi encode" + TYPE_I + "--set subband=3").refusal()).contains("subbands");
    assertThat(Run.of("csi encode" + TYPE_I + "i11=-1").refusal()).contains("i11 is -1");
    assertThat(Run.of("csi decode 0101").refusal()).contains("--set reportQuantity=");
  }

  @Test
  void aDumpGivesTheReportWithTheIdThatIsAskedFor(@TempDir Path folder) throws IOException {
    Path dump = Files.writeString(folder.resolve("setup.txt"), DUMP);
    assertThat(Run.of("csi decode --json --report-id 3 101001101 --config", dump).get("fields"))
        .isEqualTo(Run.object("{'resourceIndicators': [2], 'rsrp': 77}"));
    assertThat(Run.of("csi encode --json --report-id 7 rsrp=77 --config", dump).get("part1"))
        .isEqualTo("000010011010000");
    assertThat(
            Run.of("csi encode --json --report-id 7 --set resources=2 rsrp=77 --config", dump)
                .get("part1"))
        .isEqualTo("0010011010000");
    assertThat(Run.of("csi decode 101001101 --config", dump).refusal())
        .contains("[3, 7]; choose one with --report-id");
    assertThat(Run.of("csi decode --report-id 4 101001101 --config", dump).refusal())
        .contains("reportConfigId 4");
  }

  @Test
  void wrongUsageIsToldApartFromRefusedInput() {
    assertThat(Run.of("csi").wrongUsage()).contains("csi decode");
    assertThat(Run.of("csi decode --report-id 1" + RSRP + "01").wrongUsage())
        .contains("needs an RRC dump");
    assertThat(Run.of("csi decode" + RSRP + "9a00 9b 9c").wrongUsage())
        .contains("at most two parts");
  }
}

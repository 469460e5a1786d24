package dev.dcigen.cli;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.cli.Samples.CELL;
import static dev.dcigen.cli.Samples.FULL;
import static dev.dcigen.cli.Samples.SIB1;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConfigurationTest {
  /** Bandwidth parts of 106 blocks. Row 10 of Table 13-4 of TS 38.213 is a CORESET of 48. */
  private static final String DUMP =
      """
      12:00:01 received SIB1
      { cellAccessRelatedInfo { }, servingCellConfigCommon {
        downlinkConfigCommon {
          frequencyInfoDL { frequencyBandList { { freqBandIndicatorNR 78 } },
            scs-SpecificCarrierList { { offsetToCarrier 0, subcarrierSpacing kHz30 } } },
          initialDownlinkBWP {
            genericParameters { locationAndBandwidth 28875, subcarrierSpacing kHz30 },
            pdcch-ConfigCommon setup : { controlResourceSetZero 10 } } },
        uplinkConfigCommon {
          frequencyInfoUL {
            scs-SpecificCarrierList { { offsetToCarrier 0, subcarrierSpacing kHz30 } } },
          initialUplinkBWP {
            genericParameters { locationAndBandwidth 28875, subcarrierSpacing kHz30 } } },
        ss-PBCH-BlockPower 0 } }
      """;

  private static final String UNSETTLED = DUMP.replace("controlResourceSetZero 10", "");

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void laterFilesOverrideEarlierOnesAndSetOverridesThemAll() throws IOException {
    Path first =
        file(
            "a.json",
            "{\"coreset0Size\":24,\"downlink\":{\"activeBwpSize\":10,\"initialBwpSize\":11}}");
    Path second = file("b.json", "{\"coreset0Size\":96,\"downlink\":{\"activeBwpSize\":20}}");
    assertThat(Run.of("config --coreset0 48 --config", first, "--config", second).json())
        .isEqualTo(
            Run.object("{'coreset0Size':48,'downlink':{'initialBwpSize':11,'activeBwpSize':20}}"));
  }

  @Test
  void setTakesListsGroupsAndNull() {
    Run run =
        Run.fed(
            "{\"coreset0Size\":24}",
            "config --config - --set coreset0Size=null --set monitored=[] --set supplementaryUplink={}"
                + " --set downlink.coresets[0].id=1");
    assertThat(run.json())
        .isEqualTo(
            Run.object(
                "{'monitored':[],'supplementaryUplink':{},'downlink':{'coresets':[{'id':1}]}}"));
  }

  @Test
  void aDumpGivesSizesAndItsPrintedConfigurationGivesTheSame() {
    assertThat(Run.fed(DUMP, "sizes --json --config -").get("sizes"))
        .isEqualTo(Map.of("0_0/common", 39, "1_0/common", 39));
    String printed = Run.fed(DUMP, "config --config -").ok();
    assertThat(printed).contains("\n  \"coreset0Size\": 48,\n");
    assertThat(Run.fed(printed, "config --config -").ok()).isEqualTo(printed);
  }

  @Test
  void dumpsAndFilesOverrideOneAnotherInTheirOrder() throws IOException {
    Path dump = file("sib1.txt", DUMP);
    Path keys = file("cell.json", "{\"coreset0Size\":24}");
    assertThat(Run.of("config --config", dump, "--config", keys).get("coreset0Size")).isEqualTo(24);
    assertThat(Run.of("config --config", keys, "--config", dump).get("coreset0Size")).isEqualTo(48);
    assertThat(Run.fed(UNSETTLED, "config --config", keys, "--config", "-").get("coreset0Size"))
        .isEqualTo(24);
  }

  @Test
  void aDumpThatDoesNotSettleCoreset0AsksForIt() {
    assertThat(Run.fed(UNSETTLED, "sizes --config -").refusal()).contains("--coreset0");
    assertThat(
            Run.fed(UNSETTLED, "sizes --json --config - --coreset0 96").get("sizes", "1_0/common"))
        .isEqualTo(41);
    assertThat(Run.fed(UNSETTLED, "sizes --config - --set servingCells=0").refusal())
        .contains("1 to 32");
  }

  @Test
  void optionsChoosePartsOfADump() {
    assertThat(Run.fed(DUMP, "sizes --config - --downlink-bwp 3").refusal()).contains("3");
    assertThat(Run.fed(DUMP, "sizes --config - --uplink-bwp 2").refusal()).contains("2");
    assertThat(Run.of("sizes --cell-group 1").wrongUsage()).contains("needs an RRC dump");
  }

  @Test
  void layoutNamesTheKeyTheParameterAndTheLineBehindAWidth() throws IOException {
    assertThat(Run.fed(DUMP, "layout --format 1_0 --rnti SI --config -").text())
        .contains(
            "0-10 11 frequencyDomainAssignment coreset0Size = 48 (controlResourceSetZero; standard input:8)");
    Path keys = file("cell.json", "{\n\"downlink\": {\n\"timeDomainAllocations\": 3}}");
    String text = Run.of("layout --format 1_1 " + CELL + FULL + " --config", keys).text();
    assertThat(text)
        .containsMatch(
            "2 timeDomainAssignment downlink.timeDomainAllocations = 3 .*cell.json:3\\)");
    assertThat(text).containsMatch("downlink.activeBwpSize = 106 .*--set\\)");
    assertThat(text).containsMatch("downlink.harqProcessBits = 4 .*default\\)");
    assertThat(text).contains("Absent (--all says why): carrierIndicator");
    assertThat(Run.of("layout --all --format 1_1 " + CELL + FULL).text())
        .contains("crossCarrierScheduling = false");
  }

  @Test
  void layoutShowsEachVariant() {
    assertThat(Run.of("layout --format 1_0 --coreset0 48").ok())
        .contains("Variant pdcchOrder, where frequencyDomainAssignment = 2047");
    assertThat(
            (Map<?, ?>)
                Run.of("layout --json --format 1_0 --rnti SI --coreset0 48")
                    .get("layouts", 0, "fields", 3))
        .containsAtLeast("name", "mcs", "offset", 16, "width", 5);
  }

  @Test
  void sizesShowWhatEachStepDid() {
    String text = Run.of("sizes " + CELL).text();
    assertThat(text).contains("0_0/common 39\n1_0/common 39\n");
    assertThat(text).contains("0_0/common 33 -> 39");
  }

  @Test
  void aFaultInAFileIsReportedWithItsLine() {
    assertThat(Run.fed("{\n\"downlink\": {\n\"activeBwpSise\": 5}}", "sizes --config -").refusal())
        .isEqualTo(
            "dci: standard input:3: unknown key downlink.activeBwpSise; the nearest is downlink.activeBwpSize.\n");
    assertThat(Run.fed("{\n\"servingCells\": 1.5}", "sizes --config -").refusal())
        .contains(":2: servingCells is 1.5");
    assertThat(Run.fed("{\"servingCells\": 1,\n\"servingCells\": 2}", "sizes --config -").refusal())
        .contains(":2: duplicate");
    assertThat(Run.of("sizes --config", folder.resolve("none")).refusal()).contains("no such file");
  }

  @Test
  void aCommentAboveAConfigurationIsNamed() {
    assertThat(Run.fed("// lab\n{\"coreset0Size\":48}", "config --config -").refusal())
        .contains("remove any comment");
  }

  @Test
  void aValueOutOfRangeComesBeforeWhatIsMissing() {
    for (String command :
        List.of("decode --format 1_0 --rnti SI", "decode", "encode", "layout", "sizes", "pin")) {
      assertThat(Run.of(command + " --set uplink.activeBwpSize=276").refusal())
          .contains("uplink.activeBwpSize is 276, but must be 1 to 275");
    }
  }

  @Test
  void aMissingKeyComesWithTheWayToGiveIt() {
    assertThat(Run.of("decode --format 1_0 --rnti SI", SIB1).refusal()).contains("--coreset0 N");
    assertThat(Run.of("decode --format 0_0 --coreset0 48", SIB1).refusal())
        .contains("--set uplink.initialBwpSize=");
  }

  @Test
  void aFileAsWindowsSavesItGivesTheSameResult() {
    byte[] saved =
        "\ufeff\r\n{\r\n\t\"coreset0Size\":\u00a048.0\r\n}\r\n".getBytes(StandardCharsets.UTF_16LE);
    assertThat(Run.fed(saved, "config --config -").json()).containsExactly("coreset0Size", 48);
  }
}

package dev.dcigen.cli;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Several reports, HARQ-ACK and SR in one payload. */
class CsiChannelTest {
  private static final Path DUMP = Path.of("../../docs/examples/csi-pucch.asn1");
  private static final String BOTH = " --config " + DUMP + " --report-id 0 --report-id 1 ";

  /** HARQ-ACK 101, SR 1; SSB 2 at codepoint 77; rank 2 and CQI 9. */
  private static final String PART_1 = "101" + "1" + "101001101" + "011001";

  /** i11 5 and i13 1, then subbands 0 and 2, then subband 1. */
  private static final String PART_2 = "1011" + "01" + "1";

  private static final String FIELDS =
      "harqAck=101 sr=1 report1.resourceIndicators=2 report1.rsrp=77 report0.ri=1"
          + " report0.widebandCqi=9 report0.i11=5 report0.i13=1 report0.subbandI2=0,1,1";

  @TempDir Path folder;

  private Path dumpWith(String text, String replacement) throws IOException {
    return Files.writeString(
        folder.resolve("dump.txt"), Files.readString(DUMP).replaceFirst(text, replacement));
  }

  private static Run batch(String command, String line) {
    return Run.fed(line.replace('\'', '"'), "csi " + command + " --batch -");
  }

  @Test
  void reportsOfADumpAreInOrderOfPriority() {
    Run run = Run.of("csi decode --json --harq-ack 3 --sr 1" + BOTH, PART_1, PART_2);

    assertThat(run.json())
        .containsAtLeastEntriesIn(
            Run.object(
                "{'channel': 'pucch', 'orderedBy': 'priority', 'harqAck': '101', 'sr': '1'}"));
    assertThat(run.get("reports", 0, "name")).isEqualTo("report1");
    assertThat(run.get("reports", 0, "meaning"))
        .isEqualTo(Run.object("{'measurements': [{'resource': 2, 'rsrpDbm': -80}]}"));
    assertThat(run.get("reports", 1, "fields"))
        .isEqualTo(
            Run.object("{'ri': 1, 'widebandCqi': 9, 'i11': 5, 'i13': 1, 'subbandI2': [0, 1, 1]}"));
  }

  @Test
  void theTypeOfAReportOutranksItsQuantity() throws IOException {
    Path dump = dumpWith("reportConfigType periodic", "reportConfigType semiPersistentOnPUCCH");

    Run run = Run.of("csi encode --json --report-id 1,0 --config", dump);

    assertThat(run.get("reports", 0, "name")).isEqualTo("report0");
  }

  @Test
  void reportsThatAUeDoesNotSendTogetherGiveAWarning() throws IOException {
    Path dump =
        dumpWith("(?s)reportConfigType periodic.*?} },", "reportConfigType aperiodic : { },");

    Run run = Run.of("csi sizes --json --report-id 1,0 --config", dump);

    assertThat(run.get("channel")).isEqualTo("pusch");
    assertThat(run.get("warnings").toString()).contains("differ in reportConfigType");
    assertThat(Run.of("csi sizes --report-id 1,0 --harq-ack 2 --config", dump).refusal())
        .contains("HARQ-ACK is coded on its own");
    assertThat(Run.of("csi sizes --report-id 1,0 --channel pucch --config", dump).refusal())
        .contains("report0 is configured for PUSCH");
  }

  @Test
  void aReportWithoutItsTypeHasNoPlace() throws IOException {
    Path dump = dumpWith("(?s)reportConfigType periodic.*?} },", "");

    assertThat(Run.of("csi encode --report-id 1,0 --config", dump).refusal())
        .contains("reportConfigType");
  }

  @Test
  void fieldsAreGivenUnderTheirReportsNames() {
    assertThat(Run.of("csi encode --json" + BOTH + FIELDS).json())
        .containsAtLeast("part1", PART_1, "part2", PART_2, "filled", List.of());
    assertThat(Run.of("csi encode" + BOTH + "ri=1").refusal()).contains("as in report1.ri");
    assertThat(Run.of("csi encode" + BOTH + "report2.ri=1").refusal())
        .contains("none of the reports");
    assertThat(Run.of("csi encode" + BOTH + "report0.ri=3").refusal()).contains("report0: ");
  }

  @Test
  void anOmissionIsStatedAsALevelOrASize() {
    for (String omission : List.of("--omitted-levels 1", "--part2-size 6")) {
      assertThat(Run.of("csi encode --json " + omission + BOTH + FIELDS).get("part2"))
          .isEqualTo("101101");
      Run run =
          Run.of("csi decode --json --harq-ack 3 --sr 1 " + omission + BOTH, PART_1, "101101");
      assertThat(run.get("reports", 1, "fields", "subbandI2").toString()).isEqualTo("[0, null, 1]");
    }
    assertThat(Run.of("csi decode --harq-ack 3 --sr 1" + BOTH, PART_1, "101101").refusal())
        .contains("set --omitted-levels 1");
    assertThat(Run.of("csi encode --part2-size 5" + BOTH + FIELDS).refusal())
        .contains("one of [7, 6, 4, 0]");
    assertThat(Run.of("csi encode --omitted-levels 2 --part2-size 6" + BOTH + FIELDS).refusal())
        .contains("has 4 bits");
    assertThat(Run.of("csi encode --set omittedLevels=1" + BOTH).refusal())
        .contains("give --omitted-levels");
  }

  @Test
  void hexThatMayHideAnOmissionOrHaveAnotherOrderGivesWarnings() {
    Run run = Run.of("csi decode --json --harq-ack 3 --sr 1" + BOTH, PART_1, "0x54");

    assertThat(run.get("warnings", 0).toString()).contains("--omitted-levels 1 for 6 bits");
    assertThat(run.get("warnings", 1).toString()).contains("--order right");
  }

  @Test
  void whatDecodeWritesIsReadByEveryCommand() {
    String options = " --config " + DUMP;
    String line =
        "{'reportId': [0, 1], 'harqAckSize': 3, 'srSize': 1, 'part1': '%s', 'part2': 'b4', 'part2Size': 6}";
    String decoded = batch("decode" + options, line.formatted(PART_1)).ok();

    assertThat(batch("encode" + options, decoded).json())
        .containsAtLeast("part1", PART_1, "part2", "101101");
    assertThat(batch("decode" + options, decoded).get("reports"))
        .isEqualTo(Run.parse(decoded).get("reports"));
    assertThat(batch("layout" + options, decoded).get("part2Size").toString()).isEqualTo("6");
    assertThat(batch("sizes" + options, decoded).get("part2Sizes", 0, "largest").toString())
        .isEqualTo("7");
  }

  @Test
  void configurationsInJsonKeepTheirOrder() throws IOException {
    String line =
        "{'config': {'reportQuantity': 'cri-RSRP'}, 'sr': '1', 'snr': 3, 'reports': ["
            + "{'config': {'resources': 2}, 'fields': {'rsrp': 127}}, {'config': {'resources': 4}}]}";
    Path file =
        Files.writeString(folder.resolve("beams.json"), "{\"reportQuantity\": \"cri-RSRP\"}");

    assertThat(batch("encode", line).get("part1")).isEqualTo("1" + "01111111" + "000000000");
    Run run =
        Run.of(
            "csi encode --json --set resources=2 --set report2.resources=4 sr=1 report1.rsrp=127",
            "--report",
            file,
            "--report",
            file);
    assertThat(run.get("part1")).isEqualTo("1" + "01111111" + "000000000");
  }

  @Test
  void aCountIsNotTakenForBitsInSilence() {
    assertThat(Run.of("csi encode --harq-ack 0101" + BOTH).wrongUsage()).contains("harqAck=0101");
    assertThat(Run.of("csi encode --harq-ack 11" + BOTH).text())
        .contains("11 was read as the number");
    assertThat(Run.of("csi encode --harq-ack 2 harqAck=101" + BOTH).refusal())
        .contains("harqAck has 3 bits, but --harq-ack is 2");
  }

  @Test
  void aLineOfOneReportKeepsItsOwnKeys() {
    String line =
        "{'config': {'reportQuantity': 'cri-RSRP'}, 'part1': '1001101', 'snr': 3, 'src': 'a',"
            + " 'report': 2, 'channel': 11, 'reportId': 'mine'}";

    assertThat(batch("decode", line).get("fields")).isEqualTo(Run.object("{'rsrp': 77}"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'sr': 1",
        "'sr': true",
        "'harqAck': '10'",
        "'harqAck': [1, 0]",
        "'reports': 3",
        "'reports': [0, 1]",
        "'reports': [{'slot': 4}]",
        "'omittedLevels': 1"
      })
  void aChannelsKeyIsTheUsersOwnInALineOfOneReport(String own) {
    String line = "{'config': {'reportQuantity': 'cri-RSRP'}, 'SR': 0, " + own + ", %s}";
    String note = "the line's " + own.split("'", -1)[1] + " is not read";

    assertThat(batch("decode", line.formatted("'part1': '1001101'")).json())
        .containsAtLeast("fields", Run.object("{'rsrp': 77}"), "warnings", List.of());
    Run encoded = batch("encode", line.formatted("'fields': {'rsrp': 77}"));
    assertThat(encoded.get("part1")).isEqualTo("1001101");
    assertThat(encoded.get("warnings", 0).toString()).contains(note);
    assertThat(batch("decode", line.formatted("'part1': '0x9a'")).get("warnings").toString())
        .contains(note);
    assertThat(batch("decode", line.formatted("'part1': '101001101'")).out()).contains(note);
  }

  @Test
  void aLineHasTheBitsAndTheirNumberInKeysOfTheirOwn() {
    String line = "{'config': {'reportQuantity': 'cri-RSRP'}, 'fields': {'rsrp': 127}, %s}";

    assertThat(batch("encode", line.formatted("'harqAckSize': 0")).get("part1"))
        .isEqualTo("1111111");
    assertThat(batch("encode", line.formatted("'harqAckSize': 1, 'harqAck': '0'")).get("part1"))
        .isEqualTo("01111111");
    assertThat(batch("encode", line.formatted("'harqAckSize': 0, 'harqAck': '0'")).out())
        .contains("harqAck has 1 bit, but harqAckSize is 0");
    assertThat(batch("encode", line.formatted("'srSize': 1, 'harqAck': 0")).out())
        .contains("their number is harqAckSize");
  }
}

package dev.dcigen.cli;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.cli.Samples.SI;
import static dev.dcigen.cli.Samples.SIB1;

import dev.dcigen.rrc.TextInput;
import java.util.List;
import org.junit.jupiter.api.Test;

class LogInputTest {
  private static final String PDCCH =
      """
      00:00:07.28 [PHY     ] [I] [   416.1] PDCCH: rnti=0xffff ss_id=0 format=1_0 cce=0 al=4
          0000: 5a 02 28 00 00
      """;
  private static final String PDSCH =
      "00:00:07.29 [PHY     ] [I] [   416.1] PDSCH: rnti=0xffff h_id=0 tbs=5\n";
  private static final String OTHER_DUMP = "    0000: 48 46 20 00 00\n";
  private static final String SENT = "DCI has 39 bits and the payload is 2d01140000\n";
  private static final String FAILED =
      "(3.0) dci indication (rnti ffff,dci format NR_DL_DCI_FORMAT_1_0,n_CCE 4,payloadSize 39,"
          + "payload 2d01140000, is rnti: 0 )\n";

  private static Run decode(String input) {
    return Run.fed(input, "decode --json --order left " + SI);
  }

  private static Run decodeAnyOrder(String input) {
    return Run.fed(input, "decode --json " + SI);
  }

  private static List<Object> each(String key, Run run) {
    return run.lines().stream().map(line -> line.get(key)).toList();
  }

  @Test
  void onlyTheDcisOfALogAreDecoded() {
    String banner = OTHER_DUMP + "--== gNB ==--\nAvailable radio types: zmq.\n";
    String tooLong = "x".repeat(TextInput.MAX_LINE_LENGTH + 1) + "\n";
    Run run = decode(banner + PDCCH + PDSCH + OTHER_DUMP + "4846200000\n" + tooLong + PDCCH);
    assertThat(run.err()).contains("passed over 1 line of bare hex");
    assertThat(each("payload", run)).containsExactly(SIB1, SIB1);
    assertThat(each("line", run)).containsExactly(4, 10).inOrder();
    assertThat(each("payload", decode(PDCCH + OTHER_DUMP + "--\n" + PDCCH)))
        .containsExactly(SIB1, SIB1);
  }

  @Test
  void aListMayHaveLogLinesAndDumpsAndLosesNoLine() {
    assertThat(each("payload", decodeAnyOrder(SENT + "5a02280000\nzz\n" + PDCCH)))
        .containsExactly(SIB1, SIB1, null, SIB1)
        .inOrder();
    assertThat(each("payload", decode("time, payload\n5a02280000\nno such\n7,5a02280000")))
        .containsExactly(null, SIB1, null, null)
        .inOrder();
    assertThat(decode("0000: 5a 02 28 00 00").get("payload")).isEqualTo(SIB1);
    assertThat(each("payload", decode("5".repeat(TextInput.MAX_LINE_LENGTH + 1) + "\n5a02280000")))
        .containsExactly(null, SIB1)
        .inOrder();
  }

  @Test
  void aHeadingThatLooksLikeALogLeavesAListAList() {
    assertThat(each("payload", decode("[RUN1]\n5a02280000\n\n[RUN2]\n5a 02 28 00 00\n")))
        .containsExactly(SIB1, SIB1);
    assertThat(decode(PDSCH + PDSCH + "5a02280000\n").refusal()).contains("looks like a log");
  }

  @Test
  void aBadDciFailsAloneWithItsLine() {
    Run run = decodeAnyOrder(PDSCH + SENT.replace("39", "41") + SENT);
    assertThat(run.refusal()).containsMatch("line 2: .*39 bits.* 41");
    assertThat(each("line", run)).containsExactly(2, 3).inOrder();
    assertThat(each("payload", run)).containsExactly(null, SIB1).inOrder();
  }

  @Test
  void aLineNeedsNoOptionsAndNoQuotes() {
    String command = "decode --json --coreset0 48";
    assertThat(Run.of(command, PDCCH).json()).containsAtLeast("rnti", "SI", "payload", SIB1);
    assertThat(Run.of(command, PDCCH.lines().toArray()).get("payload")).isEqualTo(SIB1);
    assertThat(Run.of(command, (Object[]) PDCCH.split("\\s+")).get("payload")).isEqualTo(SIB1);
    assertThat(Run.of(command, PDCCH, PDCCH).lines()).hasSize(2);
    assertThat(Run.of(command + " --rnti C", PDCCH).refusal())
        .contains("the line has SI-RNTI 0xffff, but C-RNTI is given");
  }

  @Test
  void whatIsPassedOverIsCounted() {
    Run run = decodeAnyOrder(FAILED + FAILED + SENT + PDCCH.lines().findFirst().orElseThrow());
    assertThat(run.get("line")).isEqualTo(3);
    assertThat(run.err())
        .containsMatch("(?s)2 DCIs whose CRC failed.*1 DCI .* without the payload");
  }

  @Test
  void aLogWithNothingToDecodeSaysWhy() {
    assertThat(each("line", decode(PDSCH + PDCCH.replace("00 00\n", "00 0\n")))).containsExactly(2);
    assertThat(decode(PDSCH + OTHER_DUMP).refusal()).contains("no line has a DCI's payload");
    assertThat(decode(PDCCH.lines().findFirst().orElseThrow()).refusal()).contains("hex_max_size");
    Run failed = decodeAnyOrder(FAILED);
    assertThat(failed.out() + failed.err()).contains("CRC failed");
  }

  @Test
  void anOffsetMayComeBeforeBytesWithoutQuotes() {
    assertThat(Run.of("decode --json " + SI + " 0000: 5a 02 28 00 00").get("payload"))
        .isEqualTo(SIB1);
  }

  @Test
  void crcTakesSizeAndRntiFromTheLine() {
    assertThat(Run.of("crc --json --size 39", PDCCH).get("crc"))
        .isEqualTo("011001111111111101001100");
    assertThat(Run.fed(PDSCH + SENT, "crc --json --crc 67ff4c").get("rntiValue")).isEqualTo(0xffff);
    assertThat(Run.of("crc --json --size 39 --rnti-value 1", PDCCH).get("warnings").toString())
        .contains("has RNTI 65535");
    assertThat(Run.of("crc --json", FAILED).get("warnings").toString()).contains("CRC failed");
    assertThat(Run.of("crc", PDCCH).refusal()).contains("--size");
    assertThat(Run.of("crc", SENT).refusal()).contains("neither RNTI nor CRC");
    assertThat(Run.of("crc --size 40 --rnti-value 1", SENT).refusal()).containsMatch("40.*39");
  }
}

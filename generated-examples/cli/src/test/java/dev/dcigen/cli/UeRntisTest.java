package dev.dcigen.cli;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the dumps tell about an RNTI that is given as a number. */
class UeRntisTest {
  private static final String GRANT = "10100110100111001110001101001011100010001000";
  private static final String CODEBOOK = "pdsch-HARQ-ACK-Codebook dynamic";

  private static String attach() throws IOException {
    return Files.readString(Path.of("../../docs/examples/attach.asn1"));
  }

  private static String withCsRnti(String dump) {
    return dump.replace(CODEBOOK, CODEBOOK + ", cs-RNTI setup : 20000");
  }

  private static String of(String dump, int rnti) {
    return dump.replace(
        "value DL-CCCH", "[RRC ] [D] c-rnti=0x%x: Tx\nvalue DL-CCCH".formatted(rnti));
  }

  private static Run decode(String dump, String options) {
    return Run.fed(dump, "decode --json --config - " + options, GRANT);
  }

  private static List<?> warnings(Run run) {
    return (List<?>) run.get("warnings");
  }

  @Test
  void aUeWithoutACsRntiGetsNoWarningAboutIt() throws IOException {
    Run run = decode(attach(), "--rnti 0x4601");
    assertThat(run.get("rnti")).isEqualTo("C");
    assertThat(warnings(run)).isEmpty();
    assertThat(decode(attach(), "--rnti CS").get("rnti")).isEqualTo("CS");
  }

  @Test
  void theValueOfTheCsRntiSettlesTheType() throws IOException {
    assertThat(decode(withCsRnti(attach()), "--rnti 20000").get("rnti")).isEqualTo("CS");
    Run other = decode(withCsRnti(attach()), "--rnti 20001");
    assertThat(other.get("rnti")).isEqualTo("C");
    assertThat(warnings(other)).isEmpty();
  }

  @Test
  void anUnknownUeMayHaveAnotherCsRnti() throws IOException {
    String dump = of(withCsRnti(attach()), 0x4601);
    assertThat(warnings(decode(dump, "--rnti 0x4601"))).isEmpty();
    assertThat(warnings(decode(dump, "--rnti 0x4700")).toString()).contains("with --rnti CS");
  }

  @Test
  void theDciOfAnotherConnectionIsWarnedOf() throws IOException {
    String two = of(attach(), 0x4601) + of(attach(), 0x4602);
    assertThat(warnings(decode(two, "--rnti 0x4602"))).isEmpty();
    assertThat(warnings(decode(two, "--ue 2 --rnti 0x4602"))).isEmpty();
    assertThat(warnings(decode(two, "--ue 1 --rnti 0x4602")))
        .containsExactly(
            "RNTI 0x4602 belongs to another connection, whose configuration may differ; choose it with --ue 2");
    assertThat(decode(two, "--ue 1 --rnti 0x4602 --size 45").refusal()).contains("with --ue 2");
  }
}

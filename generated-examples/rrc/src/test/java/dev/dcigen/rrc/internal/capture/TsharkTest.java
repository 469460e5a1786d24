package dev.dcigen.rrc.internal.capture;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.rrc.internal.capture.Checks.refusal;
import static dev.dcigen.rrc.internal.capture.Frames.RNTI;
import static dev.dcigen.rrc.internal.capture.Frames.ethernet;
import static dev.dcigen.rrc.internal.capture.Frames.gzip;
import static dev.dcigen.rrc.internal.capture.Frames.hex;
import static dev.dcigen.rrc.internal.capture.Frames.ipv4;
import static dev.dcigen.rrc.internal.capture.Frames.mac;
import static dev.dcigen.rrc.internal.capture.Frames.part;
import static dev.dcigen.rrc.internal.capture.Frames.pcap;
import static dev.dcigen.rrc.internal.capture.Frames.subPdu;
import static dev.dcigen.rrc.internal.capture.Frames.udp;
import static dev.dcigen.rrc.internal.capture.Messages.MIB;
import static dev.dcigen.rrc.internal.capture.Messages.SETUP;
import static dev.dcigen.rrc.internal.capture.Messages.SIB1;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.rrc.RrcDumps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Finding and running the program, with scripts in its place. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The scripts need a POSIX shell")
final class TsharkTest {
  private static final byte[] CAPTURE = pcap(157, mac(4, 0xffff, SIB1));
  private static final String CONTAINER = "{\"masterCellGroup\": \"0c00\"}\n";

  @TempDir Path folder;

  @Test
  void itIsFoundByTheVariableAndThenOnThePath() throws IOException {
    Path onPath = script("tshark", "");
    Path named = script("other", "");
    String path = ".::" + folder.resolve("none") + ":" + folder;
    assertThat(installed(Map.of("PATH", path))).isEqualTo(onPath.toString());
    assertThat(installed(Map.of("PATH", path, "DCIGEN_TSHARK", "other")))
        .isEqualTo(named.toString());
    assertThat(installed(Map.of("DCIGEN_TSHARK", folder.toString()))).isEqualTo(onPath.toString());
    assertThat(
            assertThrows(
                Dissector.Failure.class,
                () -> installed(Map.of("PATH", path, "DCIGEN_TSHARK", "/none"))))
        .hasMessageThat()
        .startsWith("DCIGEN_TSHARK is /none, which is no program.");
  }

  @Test
  void withoutItTheRefusalSaysHowToInstallIt() {
    Path none = folder.resolve("none");
    assertThat(refusal(() -> RrcDumps.create().tshark(none).add("a", CAPTURE)))
        .startsWith(
            "a is a capture, which needs Wireshark's tshark. There is no program "
                + none
                + ". Install tshark 4.0 or later (apt install tshark,");
    assertThat(refusal(() -> RrcDumps.create().tshark(none).add("a", SETUP))).contains("Install");
    assertThat(refusal(() -> RrcDumps.create().tshark(none).add("a", CONTAINER).read()))
        .containsMatch("^a:1: masterCellGroup is left as hex. .* Install tshark");
    assertThat(refusal(() -> RrcDumps.withoutTshark().add("a", hex(SETUP))))
        .contains("No program is run here");
  }

  @Test
  void itIsNotNeededForAContainerWhoseContentIsPrinted() throws IOException {
    Path program = script("tshark", "exit 3");
    String content = "{\"cellGroupId\": 0}\n";
    for (String log : List.of(CONTAINER + content + CONTAINER, content + CONTAINER)) {
      RrcDumps dumps = RrcDumps.create().tshark(program).add("a", log);
      assertThat(dumps.read().messageWarnings().toString()).contains("is taken as its content");
    }
  }

  @Test
  void aCaptureWithoutRrcIsRefusedWithWhatItHolds() {
    byte[] tunnel = ethernet(ipv4(17, udp(2152, new byte[40])));
    byte[] capture = pcap(1, tunnel, ethernet(ipv4(6, new byte[20])), tunnel);
    assertThat(refusal(() -> RrcDumps.withoutTshark().add("a", capture)))
        .isEqualTo(
            "a holds no RRC message with a SIB1 or a cell group that can be read. Its frames have: GTP-U (2), TCP (1).");
    assertThat(refusal(() -> RrcDumps.withoutTshark().add("a", pcap(1)))).endsWith("no frames.");
    assertThat(refusal(() -> RrcDumps.withoutTshark().add("a", part(gzip(capture), 0, 20))))
        .isEqualTo("Cannot read a: it is cut off.");
  }

  @Test
  void itGetsEachRepeatedBroadcastOnceAndNoUserData() throws IOException {
    Path program =
        script(
            "with space; and $more",
            "cat > \"$0.in\"; echo \"$* $HOME $WIRESHARK_CONFIG_DIR\" > \"$0.args\"");
    List<byte[]> frames = new ArrayList<>();
    for (int i = 0; i < 1000; i++) {
      byte[] mib = {(byte) (i % 64 * 2 + 1), MIB[1], MIB[2]};
      Collections.addAll(
          frames, mac(0, 0, mib), mac(4, 0xffff, SIB1), mac(3, RNTI, subPdu(4, new byte[200])));
    }
    byte[] capture = pcap(157, frames.toArray(byte[][]::new));
    List<Long> progress = new ArrayList<>();
    assertThat(
            refusal(
                () ->
                    RrcDumps.create().tshark(program).onProgress(progress::add).add("a", capture)))
        .endsWith("The program printed 0 of 2 frames. Is it tshark?");
    assertThat(progress).isInStrictOrder();
    assertThat(progress).contains((long) capture.length);
    assertThat(Files.size(Path.of(program + ".in"))).isLessThan(200);
    assertThat(Files.readString(Path.of(program + ".args")))
        .matches("-r - -n -V .* (\\S+/dcigen-\\S+) \\1\n");
  }

  @Test
  void aFailureIsQuoted() throws IOException {
    Path program = script("tshark", "echo 'no such option' >&2; exit 3");
    assertThat(refusal(() -> RrcDumps.create().tshark(program).add("a", CAPTURE)))
        .contains("failed with status 3: \"no such option\".");
  }

  @Test
  void endlessOutputIsStopped() throws IOException {
    for (String text : List.of("exec yes " + "x".repeat(4000), "exec cat /dev/zero")) {
      assertThat(failure(script("tshark", text), Duration.ofMinutes(1)))
          .contains("more than the limit");
    }
  }

  @Test
  void aProgramThatHangsIsStoppedWithItsChildren() throws Exception {
    Path program = script("tshark", "sleep 600 & echo $! > \"$0.pid\"; wait");
    assertThat(failure(program, Duration.ofSeconds(1))).contains("stopped at the time limit");
    long child = Long.parseLong(Files.readString(Path.of(program + ".pid")).strip());
    // A dead process that nobody has reaped yet has no command.
    assertThat(ProcessHandle.of(child).flatMap(process -> process.info().command())).isEmpty();
  }

  private static String installed(Map<String, String> environment) {
    return new TsharkSearch(environment).installed().toString();
  }

  private static String failure(Path program, Duration limit) {
    Tshark tshark = new Tshark(() -> program, limit);
    return assertThrows(
            Dissector.Failure.class, () -> tshark.dissect(new byte[1 << 20], line -> {}))
        .getMessage();
  }

  private Path script(String name, String text) throws IOException {
    Path file = Files.writeString(folder.resolve(name), "#!/bin/sh\n" + text + "\n");
    return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }
}

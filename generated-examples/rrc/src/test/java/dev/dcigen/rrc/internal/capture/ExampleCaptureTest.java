package dev.dcigen.rrc.internal.capture;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.rrc.internal.capture.Frames.RNTI;
import static dev.dcigen.rrc.internal.capture.Frames.ascii;
import static dev.dcigen.rrc.internal.capture.Frames.hex;
import static dev.dcigen.rrc.internal.capture.Frames.join;
import static dev.dcigen.rrc.internal.capture.Frames.mac;
import static dev.dcigen.rrc.internal.capture.Frames.pcap;
import static dev.dcigen.rrc.internal.capture.Frames.rlc;
import static dev.dcigen.rrc.internal.capture.Frames.srb1;
import static dev.dcigen.rrc.internal.capture.Frames.subPdu;
import static dev.dcigen.rrc.internal.capture.Frames.udp;
import static dev.dcigen.rrc.internal.capture.Messages.MIB;
import static dev.dcigen.rrc.internal.capture.Messages.NEA0;
import static dev.dcigen.rrc.internal.capture.Messages.SETUP;
import static dev.dcigen.rrc.internal.capture.Messages.SIB1;

import dev.dcigen.rrc.RrcDumps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The capture under docs/examples. {@code -Dupdate} writes it. */
final class ExampleCaptureTest {
  private static final Path CAPTURE = Path.of("../../docs/examples/attach.pcap");

  @Test
  void itIsAnAttachAsSrsranFramesIt() throws IOException {
    byte[] capture =
        pcap(
            149,
            Stream.of(
                    mac(0, 0, MIB),
                    mac(4, 0xffff, SIB1),
                    mac(3, RNTI, subPdu(0, SETUP)),
                    srb1(RNTI, rlc(0, NEA0)),
                    mac(3, RNTI, subPdu(4, join(hex("800000 800000"), new byte[20]))))
                .map(frame -> udp(9999, join(ascii("mac-nr"), frame)))
                .toArray(byte[][]::new));
    if (System.getProperty("update") != null) {
      Files.write(CAPTURE, capture);
    }
    assertThat(Files.readAllBytes(CAPTURE)).isEqualTo(capture);
  }

  @Test
  void itGivesTheKeysOfItsMessagesInValueNotation() {
    Checks.assumeTshark();
    RrcDumps printed = RrcDumps.withoutTshark().add(CAPTURE.resolveSibling("attach.asn1"));
    assertThat(RrcDumps.create().add(CAPTURE).read().cellKeys())
        .isEqualTo(printed.read().cellKeys());
  }
}

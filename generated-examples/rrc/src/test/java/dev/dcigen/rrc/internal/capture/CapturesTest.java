package dev.dcigen.rrc.internal.capture;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.rrc.internal.capture.Checks.DYNAMIC_CODEBOOK;
import static dev.dcigen.rrc.internal.capture.Checks.SEMI_STATIC_CODEBOOK;
import static dev.dcigen.rrc.internal.capture.Checks.assumeTshark;
import static dev.dcigen.rrc.internal.capture.Checks.refusal;
import static dev.dcigen.rrc.internal.capture.Checks.sizes;
import static dev.dcigen.rrc.internal.capture.Checks.warnings;
import static dev.dcigen.rrc.internal.capture.Frames.RNTI;
import static dev.dcigen.rrc.internal.capture.Frames.chunk;
import static dev.dcigen.rrc.internal.capture.Frames.ethernet;
import static dev.dcigen.rrc.internal.capture.Frames.f1ap;
import static dev.dcigen.rrc.internal.capture.Frames.gsmtap;
import static dev.dcigen.rrc.internal.capture.Frames.gzip;
import static dev.dcigen.rrc.internal.capture.Frames.hex;
import static dev.dcigen.rrc.internal.capture.Frames.ipv4;
import static dev.dcigen.rrc.internal.capture.Frames.join;
import static dev.dcigen.rrc.internal.capture.Frames.mac;
import static dev.dcigen.rrc.internal.capture.Frames.part;
import static dev.dcigen.rrc.internal.capture.Frames.pcap;
import static dev.dcigen.rrc.internal.capture.Frames.pdcp;
import static dev.dcigen.rrc.internal.capture.Frames.rlc;
import static dev.dcigen.rrc.internal.capture.Frames.sctp;
import static dev.dcigen.rrc.internal.capture.Frames.srb1;
import static dev.dcigen.rrc.internal.capture.Frames.subPdu;
import static dev.dcigen.rrc.internal.capture.Frames.udp;
import static dev.dcigen.rrc.internal.capture.Messages.BARE_SIB1;
import static dev.dcigen.rrc.internal.capture.Messages.MIB;
import static dev.dcigen.rrc.internal.capture.Messages.NEA0;
import static dev.dcigen.rrc.internal.capture.Messages.NEA2;
import static dev.dcigen.rrc.internal.capture.Messages.SEMI_STATIC;
import static dev.dcigen.rrc.internal.capture.Messages.SETUP;
import static dev.dcigen.rrc.internal.capture.Messages.SIB1;
import static dev.dcigen.rrc.internal.capture.Messages.nsaInLte;
import static dev.dcigen.rrc.internal.capture.Messages.nsaInX2ap;

import dev.dcigen.rrc.RrcDumps;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Whole captures, through an installed tshark. */
final class CapturesTest {
  private static final byte[] BROADCAST = mac(4, 0xffff, SIB1, new byte[9]);
  private static final byte[] CCCH = mac(3, RNTI, subPdu(0, SETUP));
  private static final byte[][] ATTACH = {
    mac(0, 0, MIB), BROADCAST, CCCH, srb1(RNTI, rlc(0, NEA0)), srb1(RNTI, rlc(1, SEMI_STATIC))
  };

  @BeforeEach
  void needsTshark() {
    assumeTshark();
  }

  @Test
  void sourcesNameTheFrame() {
    RrcDumps dumps = read(gzip(pcap(157, ATTACH)));
    assertThat(sizes(dumps)).isEqualTo(SEMI_STATIC_CODEBOOK);
    assertThat(warnings(dumps)).isEmpty();
    assertThat(dumps.read().sources().get("uplink.maxRank").toString()).isEqualTo("a.pcap:3");
    assertThat(dumps.read().sources().get("harqAckCodebook").toString()).isEqualTo("a.pcap:5");
  }

  @Test
  void f1apOverSctpKeepsItsUesApart() {
    byte[] capture =
        pcap(
            1,
            ethernet(ipv4(17, udp(4729, gsmtap(0x503, 0x207, new byte[0], BARE_SIB1)))),
            overSctp(1, 62, f1ap(1, 0, SETUP)),
            overSctp(2, 62, f1ap(2, 0, SETUP)),
            overSctp(3, 62, f1ap(1, 1, pdcp(0, SEMI_STATIC))));
    RrcDumps dumps = read(capture);
    assertThat(sizes(dumps.ue(1))).isEqualTo(SEMI_STATIC_CODEBOOK);
    assertThat(sizes(dumps.ue(2))).isEqualTo(DYNAMIC_CODEBOOK);
  }

  @Test
  void nsaComesInLteRrcAndInX2ap() {
    byte[] version2 = hex("02040d00 00000000 00000000 01000000");
    for (byte[] frame :
        List.of(
            ethernet(ipv4(17, udp(4729, join(version2, nsaInLte())))),
            overSctp(1, 27, nsaInX2ap(7)))) {
      RrcDumps dumps = read(pcap(1, frame));
      assertThat(sizes(dumps)).isEqualTo(DYNAMIC_CODEBOOK);
      assertThat(warnings(dumps)).isEmpty();
    }
  }

  @Test
  void x2apKeepsItsUesApart() {
    byte[] capture = pcap(1, overSctp(1, 27, nsaInX2ap(7)), overSctp(2, 27, nsaInX2ap(8)));
    assertThat(read(capture).connections()).hasSize(2);
  }

  @Test
  void lteMacIsLeftToTsharkWhichNoticesGaps() {
    byte[] context = hex("010103 020046 030001 040000 0701 01");
    byte[] pdu = join(hex("00"), nsaInLte(), new byte[4]);
    byte[] first = join(context, hex("01 8800"), part(pdu, 0, 50));
    // A subheader of user data stands before that of SRB1.
    byte[] last = join(context, hex("2302 01 0000 9001"), part(pdu, 50, pdu.length));
    assertThat(sizes(read(pcap(147, first, last)))).isEqualTo(DYNAMIC_CODEBOOK);
    byte[] afterGap = join(context, hex("01 9003 00"));
    assertThat(warnings(read(pcap(147, first, last, afterGap)))).contains("a.pcap:3: RLC segments");
  }

  @Test
  void cipheredBytesAreNeverTakenForAConfiguration() {
    Random random = new Random(1);
    List<byte[]> frames = new ArrayList<>(List.of(BROADCAST, CCCH, srb1(RNTI, rlc(0, NEA2))));
    for (int number = 1; number < 200; number++) {
      byte[] noise = new byte[2 + random.nextInt(60)];
      random.nextBytes(noise);
      frames.add(srb1(RNTI, rlc(number, noise)));
    }
    RrcDumps dumps = read(pcap(157, frames.toArray(byte[][]::new)));
    assertThat(sizes(dumps)).isEqualTo(DYNAMIC_CODEBOOK);
    assertThat(warnings(dumps)).contains("ciphered");
    assertThat(refusal(() -> read(pcap(157, frames.subList(3, 20).toArray(byte[][]::new)))))
        .contains("this message is ciphered or damaged");
  }

  @Test
  void aMessageThatEndsInAContainerIsNotTakenForCiphered() {
    // The last bits of this RRCReconfiguration's cell group are not zeros.
    byte[] dynamic = hex("040c00304820d62007c0");
    RrcDumps dumps =
        read(
            pcap(
                157,
                BROADCAST,
                CCCH,
                srb1(RNTI, rlc(0, SEMI_STATIC)),
                srb1(RNTI, rlc(1, dynamic))));
    assertThat(sizes(dumps)).isEqualTo(DYNAMIC_CODEBOOK);
    assertThat(warnings(dumps)).isEmpty();
  }

  @Test
  void aRequestInTheUplinkTellsWhichConnectionGoesOn() {
    // An RRCReestablishmentRequest that names the first UE's C-RNTI, and the answer to it.
    byte[] request = hex("020003 020009 01 34 48c0200891a4");
    byte[] answer = srb1(9, rlc(0, hex("1800")));
    RrcDumps dumps = read(pcap(157, BROADCAST, CCCH, mac(3, 8, subPdu(0, SETUP)), request, answer));
    assertThat(dumps.connections()).hasSize(2);
    assertThat(dumps.connections().get(0).toString()).contains("0x0009");
  }

  @Test
  void aCutCaptureGivesWhatItHasAndSaysSo() {
    RrcDumps dumps = read(part(pcap(157, ATTACH), 0, -3));
    assertThat(sizes(dumps)).isEqualTo(DYNAMIC_CODEBOOK);
    assertThat(warnings(dumps)).startsWith("a.pcap:5: the capture is cut off in this frame.");
    assertThat(
            refusal(() -> read(pcap(ByteOrder.BIG_ENDIAN, 0xa1b2c3d4, 30, 157, List.of(ATTACH)))))
        .contains("a.pcap:2: this frame is cut short by the capture's snap length (and 2 more).");
  }

  @Test
  void aMessageThatDoesNotDecodeIsNamed() {
    RrcDumps dumps = read(pcap(157, mac(4, 0xffff, part(SIB1, 0, 20)), CCCH));
    assertThat(dumps.read().messageWarnings().toString())
        .contains("a.pcap:1: tshark cannot decode this message");
  }

  @Test
  void messagesKeepTheirOrderOverSeveralRuns() {
    List<byte[]> frames = new ArrayList<>(List.of(BROADCAST, CCCH));
    for (int number = 0; number < 3; number++) {
      // Equal messages would be dissected once, and fill no batch.
      frames.add(mac(4, 0xffff, SIB1, new byte[40_000 + number]));
      frames.add(srb1(RNTI, rlc(number, number == 2 ? SEMI_STATIC : NEA0)));
    }
    assertThat(sizes(read(pcap(157, frames.toArray(byte[][]::new)))))
        .isEqualTo(SEMI_STATIC_CODEBOOK);
  }

  private static byte[] overSctp(int number, int protocol, byte[] pdu) {
    return ethernet(ipv4(132, sctp(1, chunk(3, number, protocol, pdu))));
  }

  private static RrcDumps read(byte[] capture) {
    return RrcDumps.create().add("a.pcap", capture);
  }
}

package dev.dcigen.rrc.internal.capture;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.rrc.internal.capture.Frames.RNTI;
import static dev.dcigen.rrc.internal.capture.Frames.ascii;
import static dev.dcigen.rrc.internal.capture.Frames.block;
import static dev.dcigen.rrc.internal.capture.Frames.chunk;
import static dev.dcigen.rrc.internal.capture.Frames.ethernet;
import static dev.dcigen.rrc.internal.capture.Frames.exported;
import static dev.dcigen.rrc.internal.capture.Frames.f1ap;
import static dev.dcigen.rrc.internal.capture.Frames.gsmtap;
import static dev.dcigen.rrc.internal.capture.Frames.hex;
import static dev.dcigen.rrc.internal.capture.Frames.ipv4;
import static dev.dcigen.rrc.internal.capture.Frames.ipv6;
import static dev.dcigen.rrc.internal.capture.Frames.join;
import static dev.dcigen.rrc.internal.capture.Frames.mac;
import static dev.dcigen.rrc.internal.capture.Frames.packetBlock;
import static dev.dcigen.rrc.internal.capture.Frames.part;
import static dev.dcigen.rrc.internal.capture.Frames.pcap;
import static dev.dcigen.rrc.internal.capture.Frames.pdcp;
import static dev.dcigen.rrc.internal.capture.Frames.rlc;
import static dev.dcigen.rrc.internal.capture.Frames.sctp;
import static dev.dcigen.rrc.internal.capture.Frames.section;
import static dev.dcigen.rrc.internal.capture.Frames.segment;
import static dev.dcigen.rrc.internal.capture.Frames.srb1;
import static dev.dcigen.rrc.internal.capture.Frames.subPdu;
import static dev.dcigen.rrc.internal.capture.Frames.udp;
import static dev.dcigen.rrc.internal.capture.Frames.words;
import static dev.dcigen.rrc.internal.capture.Messages.NEA0;
import static dev.dcigen.rrc.internal.capture.Messages.NEA2;
import static dev.dcigen.rrc.internal.capture.Messages.NSA;
import static dev.dcigen.rrc.internal.capture.Messages.SEMI_STATIC;
import static dev.dcigen.rrc.internal.capture.Messages.SETUP;
import static dev.dcigen.rrc.internal.capture.Messages.SIB1;
import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.dcigen.rrc.internal.capture.carrier.CaptureFile;
import dev.dcigen.rrc.internal.capture.carrier.Findings;
import dev.dcigen.rrc.internal.capture.carrier.Loss;
import dev.dcigen.rrc.internal.capture.carrier.PduType;
import dev.dcigen.rrc.internal.state.Origin;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** What comes out of each carrier, before tshark sees any of it. */
final class CarriersTest {
  private static final byte[] SI = mac(4, 0xffff, SIB1);
  private static final byte[] DATAGRAM = udp(9999, join(ascii("mac-nr"), SI));
  private static final byte[] CCCH = mac(3, RNTI, subPdu(0, SETUP));
  private static final byte[] LONG = pdcp(0, NSA);

  @Test
  void eachLinkTypeGivesTheSameMessage() throws IOException {
    byte[] packet = ipv4(17, DATAGRAM);
    for (byte[] capture :
        List.of(
            pcap(157, SI),
            pcap(157, DATAGRAM),
            pcap(149, DATAGRAM),
            pcap(252, exported("udp", DATAGRAM)),
            pcap(252, exported("mac-nr-framed", SI)),
            pcap(252, exported("nr-rrc.bcch.dl.sch", SIB1)),
            pcap(252, exported("ip", packet)),
            pcap(1, join(ethernet(packet), hex("deadbeef"))),
            pcap(1, join(new byte[12], hex("88a8 0001 8100 0002 86dd"), ipv6(17, DATAGRAM))),
            pcap(0, join(hex("02000000"), packet)),
            pcap(108, join(hex("00000002"), packet)),
            pcap(113, join(new byte[14], hex("0800"), packet)),
            pcap(276, join(hex("0800"), new byte[18], packet)),
            pcap(101, packet),
            pcap(229, ipv6(0, join(hex("1100 000000000000"), DATAGRAM))),
            pcap(149, udp(1, join(ascii("rlc-nr"), hex("0100 0201 0406 01"), SIB1))),
            pcap(BIG_ENDIAN, 0xa1b2c3d4, 65535, 157, List.of(SI)),
            pcap(BIG_ENDIAN, 0xa1b23c4d, 65535, 157, List.of(SI)),
            pcap(LITTLE_ENDIAN, 0xa1b23c4d, 65535, 157, List.of(SI)))) {
      assertThat(found(capture)).containsExactly(sib1(1));
    }
  }

  @Test
  void pcapngHasSectionsInterfacesAndOtherBlocks() throws IOException {
    byte[] capture =
        join(
            section(BIG_ENDIAN, 149, 157),
            packetBlock(BIG_ENDIAN, 1, SI),
            block(BIG_ENDIAN, 5, new byte[12]),
            packetBlock(BIG_ENDIAN, 0, DATAGRAM),
            section(LITTLE_ENDIAN, 157),
            block(LITTLE_ENDIAN, 3, join(words(LITTLE_ENDIAN, SI.length), SI)),
            pcap(149, DATAGRAM));
    assertThat(found(capture)).containsExactly(sib1(1), sib1(2), sib1(3), sib1(4)).inOrder();
  }

  @Test
  void everyCutInsideAFrameIsNoticed() throws IOException {
    byte[] pcapng = join(section(BIG_ENDIAN, 157), packetBlock(BIG_ENDIAN, 0, SI));
    for (byte[] whole : List.of(pcap(157, SI, SI), join(pcapng, packetBlock(BIG_ENDIAN, 0, SI)))) {
      for (int cut = 1; cut < SI.length + 16; cut++) {
        assertThat(found(part(whole, 0, -cut))).containsExactly(sib1(1), "2 CUT_OFF").inOrder();
      }
    }
    assertThat(found(join(pcapng, packetBlock(BIG_ENDIAN, 1, SI)))).contains("2 BROKEN_FILE");
    assertThat(found(join(pcap(157, SI), words(LITTLE_ENDIAN, 0, 0, -1, -1))))
        .contains("2 BROKEN_FILE");
  }

  @Test
  void aSnapLengthCountsWhereItMayHideRrc() throws IOException {
    byte[] data = subPdu(4, new byte[900]);
    List<byte[]> frames =
        List.of(mac(3, RNTI, data), mac(3, RNTI, data, subPdu(1, rlc(0, NEA0))), SI);
    assertThat(found(pcap(BIG_ENDIAN, 0xa1b2c3d4, 40, 157, frames)))
        .containsExactly("downlink MAC", "2 SNAP_LENGTH", "3 SNAP_LENGTH");
    byte[] tunnel = ethernet(ipv4(17, udp(2152, new byte[900])));
    assertThat(found(pcap(BIG_ENDIAN, 0xa1b2c3d4, 96, 1, List.of(tunnel))))
        .containsExactly("GTP-U");
  }

  @Test
  void controlElementsUserDataAndPaddingArePassedOver() throws IOException {
    // Contention resolution, timing advance, a TCI state list, and two with an extended LCID.
    byte[] elements = hex("3e010101010101 3d1f 35020101 22fc0101 22e9020101");
    byte[] frame =
        mac(3, RNTI, elements, subPdu(4, new byte[300]), subPdu(1, rlc(0, NEA0)), hex("3f0101"));
    assertThat(found(pcap(157, frame))).containsExactly(dcch(1, NEA0));
    assertThat(found(pcap(157, mac(3, RNTI, hex("0420 00"))))).containsExactly("1 DAMAGED_FRAME");
  }

  @Test
  void ofTheUplinkOnlyRequestsCount() throws IOException {
    byte[] context = hex("020003 024601 030005 01");
    assertThat(
            found(
                pcap(
                    157,
                    join(context, hex("34 0102030405 06 3f")),
                    join(context, subPdu(1, LONG)))))
        .containsExactly("1 UL_CCCH 010203040506 {C_RNTI=17921, UE_INDEX=5}", "uplink MAC");
  }

  @Test
  void aRequestMayHaveAnLcidOfTheExtendedSpace() throws IOException {
    assertThat(found(pcap(157, hex("020003 024601 01 83 0102030405060708 3f"))))
        .containsExactly("1 UL_CCCH1 0102030405060708 {C_RNTI=17921}");
  }

  /** TS 36.321, 6.1.2: the eLCID stands between the LCID and the length. */
  @Test
  void lteSignallingIsFoundBehindAnExtendedLcid() throws IOException {
    byte[] context = hex("010103 020046 01");
    assertThat(found(pcap(147, join(context, hex("300003 04 aaaaaa bb")))))
        .containsExactly("LTE MAC");
    assertThat(found(pcap(147, join(context, hex("300003 01 aaaaaa 8800")))).get(0))
        .startsWith("1 DATAGRAM");
  }

  @Test
  void segmentsAreJoinedInAnyOrderAndMessagesKeepTheirs() throws IOException {
    byte[] capture =
        pcap(
            157,
            srb1(RNTI, segment(0, LONG, 0, 30)),
            srb1(RNTI, segment(0, LONG, 70, LONG.length)),
            srb1(RNTI, rlc(1, SEMI_STATIC)),
            srb1(RNTI, hex("000200")),
            srb1(RNTI, segment(0, LONG, 20, 70)),
            srb1(RNTI, rlc(1, SEMI_STATIC)),
            srb1(RNTI, segment(0, LONG, 0, 50)));
    assertThat(found(capture)).containsExactly(dcch(5, NSA), dcch(3, SEMI_STATIC)).inOrder();
  }

  @Test
  void missingSegmentsAndMessagesAreNoticed() throws IOException {
    assertThat(found(pcap(157, srb1(RNTI, segment(0, LONG, 0, 30)), srb1(RNTI, rlc(1, NEA0)))))
        .containsExactly("1 RLC", dcch(2, NEA0));
    assertThat(found(pcap(157, CCCH, srb1(RNTI, rlc(1, NEA0))))).contains("2 RLC");
    assertThat(found(pcap(157, srb1(RNTI, rlc(4095, NEA0)), srb1(RNTI, rlc(0, NEA2)))))
        .containsExactly(dcch(1, NEA0), dcch(2, NEA2));
  }

  @Test
  void aBearerStartsAgainWithNewContentOrANewConnection() throws IOException {
    byte[] first = srb1(RNTI, rlc(0, NEA0));
    String setup = " DL_CCCH " + hex(SETUP) + " {C_RNTI=17921}";
    assertThat(found(pcap(157, CCCH, CCCH, first, CCCH, first, srb1(RNTI, rlc(0, NEA2)))))
        .containsExactly(1 + setup, dcch(3, NEA0), 4 + setup, dcch(5, NEA0), dcch(6, NEA2))
        .inOrder();
  }

  @Test
  void eachUeHasItsOwnBearer() throws IOException {
    assertThat(found(pcap(157, srb1(RNTI, rlc(0, NEA0)), srb1(7, rlc(0, NEA0)))))
        .containsExactly(dcch(1, NEA0), "2 DL_DCCH 200810 {C_RNTI=7}");
  }

  @Test
  void ipFragmentsAreJoined() throws IOException {
    byte[] first = ipv4(17, 0x2000, part(DATAGRAM, 0, 24));
    byte[] rest = part(DATAGRAM, 24, DATAGRAM.length);
    assertThat(found(pcap(101, first, ipv4(17, 3, rest)))).containsExactly(sib1(2));
    assertThat(found(pcap(101, first))).containsExactly("1 FRAGMENTS");
    byte[] first6 = ipv6(44, join(hex("1100 0001 00000009"), part(DATAGRAM, 0, 24)));
    assertThat(found(pcap(101, first6, ipv6(44, join(hex("1100 0018 00000009"), rest)))))
        .containsExactly(sib1(2));
  }

  @Test
  void sctpChunksAreJoinedAndNotRepeated() throws IOException {
    byte[] pdu = f1ap(1, 0, SETUP);
    byte[] begin = chunk(2, 5, 62, part(pdu, 0, 33));
    byte[] end = chunk(1, 6, 62, part(pdu, 33, pdu.length));
    String whole = " F1AP " + hex(pdu) + " {}";
    assertThat(found(pcap(101, ipv4(132, sctp(1, begin, end)), ipv4(132, sctp(1, end)))))
        .containsExactly(1 + whole);
    assertThat(found(pcap(248, sctp(38472, chunk(3, 1, 0, pdu)), sctp(1, chunk(3, 1, 60, pdu)))))
        .containsExactly(1 + whole, "NGAP");
    assertThat(found(pcap(248, sctp(1, begin)))).containsExactly("1 FRAGMENTS");
    assertThat(found(pcap(248, sctp(1, end)))).containsExactly("1 FRAGMENTS");
  }

  @Test
  void gsmtapMayFillItsHeaderOrNot() throws IOException {
    byte[] mib = hex("000084");
    for (String metadata :
        List.of("00020004 0009a734", "00020004 0009a734 fffe", "00020004 0009a734 fffe 0000")) {
      byte[] header = hex(metadata);
      assertThat(
              found(
                  pcap(
                      149,
                      udp(4729, gsmtap(0x503, 2, header, SIB1)),
                      udp(4729, gsmtap(0x503, 1, header, mib)))))
          .containsExactly(
              "1 BCCH_DL_SCH " + hex(SIB1) + " {ARFCN=632628}", "2 BCCH_BCH 000084 {ARFCN=632628}");
    }
    assertThat(found(pcap(149, udp(5000, gsmtap(0x503, 4, hex("00050002 01f4 fffe"), NEA0)))))
        .containsExactly("1 DL_DCCH 200810 {PCI=500}");
  }

  private static String sib1(int frame) {
    return frame + " BCCH_DL_SCH " + hex(SIB1) + " {}";
  }

  private static String dcch(int frame, byte[] message) {
    return frame + " DL_DCCH " + hex(message) + " {C_RNTI=17921}";
  }

  private static List<String> found(byte[] capture) throws IOException {
    List<String> found = new ArrayList<>();
    CaptureFile.read(
        new ByteArrayInputStream(capture),
        new Findings() {
          @Override
          public void message(PduType type, byte[] bytes, Origin origin) {
            found.add(
                origin.frame() + " " + type + " " + hex(bytes) + " " + new TreeMap<>(origin.ids()));
          }

          @Override
          public void other(String traffic) {
            found.add(traffic);
          }

          @Override
          public void lost(Loss loss, int frame) {
            found.add(frame + " " + loss);
          }
        });
    return found;
  }
}

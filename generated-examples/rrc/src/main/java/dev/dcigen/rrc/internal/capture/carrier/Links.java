package dev.dcigen.rrc.internal.capture.carrier;

import dev.dcigen.rrc.internal.state.Origin;
import java.nio.charset.StandardCharsets;

/** Opens a frame by its link type, or by the name of the dissector that it is exported for. */
final class Links {
  private static final int BSD_LOOPBACK = 0;
  private static final int ETHERNET = 1;
  private static final int OPENBSD_LOOPBACK = 108;
  private static final int LINUX_COOKED = 113;
  private static final int SCTP = 248;
  private static final int EXPORTED_PDU = 252;
  private static final int LINUX_COOKED_2 = 276;

  // The link types that are left to users, and what srsRAN and OCUDU put in them.
  private static final int FIRST_USER = 147;
  private static final int LAST_USER = 162;
  private static final int USER_MAC_LTE = 147;
  private static final int USER_UDP = 149;
  private static final int USER_F1AP = 154;
  private static final int USER_MAC_NR = 157;

  // The tags of an exported PDU.
  private static final int END_OF_TAGS = 0;
  private static final int DISSECTOR = 12;
  private static final int HEURISTIC_DISSECTOR = 13;

  private final Findings findings;
  private final Datagrams datagrams;
  private final Sctp sctp;
  private final Ip ip;

  Links(Findings findings) {
    this.findings = findings;
    this.datagrams = new Datagrams(findings);
    this.sctp = new Sctp(findings);
    this.ip = new Ip(findings, datagrams, sctp);
  }

  void frame(int number, int linkType, Packet frame) {
    try {
      open(linkType, frame, Origin.UNKNOWN.inFrame(number));
    } catch (Packet.Unreadable e) {
      findings.lost(e.loss, number);
    }
  }

  /** Reports what is still incomplete at the end of the capture. */
  void finish() {
    ip.finish();
    sctp.finish();
    datagrams.finish();
  }

  private void open(int linkType, Packet frame, Origin origin) {
    switch (linkType) {
      case ETHERNET -> etherType(frame.skip(12).u16(), frame, origin);
      case LINUX_COOKED -> etherType(frame.skip(14).u16(), frame, origin);
      case LINUX_COOKED_2 -> etherType(frame.u16(), frame.skip(18), origin);
      case BSD_LOOPBACK, OPENBSD_LOOPBACK -> ip.read(frame.skip(4), origin);
      // Raw IP: two numbers of old, and those for either version, IPv4 and IPv6.
      case 12, 14, 101, 228, 229 -> ip.read(frame, origin);
      case SCTP -> sctp.read(frame, origin);
      case EXPORTED_PDU -> exported(frame, origin);
      default -> {
        if (linkType < FIRST_USER || linkType > LAST_USER || !user(linkType, frame, origin)) {
          findings.other("link type " + linkType);
        }
      }
    }
  }

  private void etherType(int outerType, Packet frame, Origin origin) {
    int type = outerType;
    while (type == 0x8100 || type == 0x88a8 || type == 0x9100) { // VLAN tags.
      type = frame.skip(2).u16();
    }
    if (type == 0x0800 || type == 0x86dd) {
      ip.read(frame, origin);
    } else {
      findings.other("Ethernet without IP");
    }
  }

  /** The stacks' versions differ in what they put in which type, so a signature goes first. */
  private boolean user(int linkType, Packet frame, Origin origin) {
    if (Datagrams.isSigned(frame)) {
      datagrams.payload(frame, origin);
    } else if (linkType == USER_UDP || Datagrams.mayHoldRrc(frame)) {
      datagrams.read(frame, origin);
    } else if (linkType == USER_MAC_NR) {
      datagrams.macNr(frame, origin);
    } else if (linkType == USER_MAC_LTE) {
      datagrams.macLte(frame, origin);
    } else if (linkType == USER_F1AP) {
      sctp.f1ap(frame.rest(), origin);
    } else {
      return false;
    }
    return true;
  }

  private void exported(Packet frame, Origin origin) {
    String name = "";
    int tag;
    do {
      tag = frame.u16();
      Packet value = frame.take(frame.u16());
      if (tag == DISSECTOR || tag == HEURISTIC_DISSECTOR) {
        name = new String(value.rest(), StandardCharsets.US_ASCII).trim();
      }
    } while (tag != END_OF_TAGS);
    switch (name) {
      case "eth", "eth_withoutfcs", "eth_maybefcs" -> open(ETHERNET, frame, origin);
      case "ip", "ipv6" -> ip.read(frame, origin);
      case "udp" -> datagrams.read(frame, origin);
      case "sctp" -> sctp.read(frame, origin);
      case "f1ap" -> sctp.f1ap(frame.rest(), origin);
      case "gsmtap" -> Gsmtap.read(frame, origin, findings);
      case "mac-nr-framed" -> datagrams.macNr(frame, origin);
      case "mac-lte-framed" -> datagrams.macLte(frame, origin);
      default -> named(name, frame, origin);
    }
  }

  private void named(String name, Packet pdu, Origin origin) {
    String dissector =
        switch (name) {
          case "nr-rrc.rrc_reconf" -> PduType.RECONFIGURATION.dissector();
          case "nr-rrc.dl.ccch_msg_msg" -> PduType.DL_CCCH.dissector();
          case "nr-rrc.dl.dcch_msg_msg" -> PduType.DL_DCCH.dissector();
          case "lte_rrc.dl_ccch" -> PduType.LTE_DL_CCCH.dissector();
          case "lte_rrc.dl_dcch" -> PduType.LTE_DL_DCCH.dissector();
          default -> name;
        };
    for (PduType type : PduType.values()) {
      if (type.dissector().equals(dissector)) {
        findings.message(type, pdu.rest(), origin);
        return;
      }
    }
    if (name.equals("nr-rrc.sib1")) {
      findings.message(PduType.SIB1, pdu.rest(), origin);
    } else if (Datagrams.isSigned(pdu)) {
      datagrams.payload(pdu, origin);
    } else {
      findings.other(name.matches("[\\w.-]{1,40}") ? name : "exported PDUs without a name");
    }
  }
}

package dev.dcigen.rrc.internal.capture.carrier;

import dev.dcigen.rrc.internal.state.Origin;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** UDP, with GSMTAP or with one of Wireshark's framings, which start with a signature. */
final class Datagrams {
  private static final int HEADER = 8;
  private static final int GSMTAP_PORT = 4729;
  private static final int GTP_U_PORT = 2152;
  private static final int SIGNALLING_PLANE = 1;

  private static final String MAC_NR = "mac-nr";
  private static final String RLC_NR = "rlc-nr";
  private static final String PDCP_NR = "pdcp-nr";
  private static final String MAC_LTE = "mac-lte";
  private static final String PDCP_LTE = "pdcp-lte";

  private final Findings findings;
  private final Bearers bearers;

  Datagrams(Findings findings) {
    this.findings = findings;
    this.bearers = new Bearers(findings);
  }

  static boolean isSigned(Packet payload) {
    return payload.startsWith(MAC_NR)
        || payload.startsWith(RLC_NR)
        || payload.startsWith(PDCP_NR)
        || payload.startsWith(MAC_LTE)
        || payload.startsWith(PDCP_LTE);
  }

  /** Whether a datagram, with its header, is of a kind that is read here. */
  static boolean mayHoldRrc(Packet datagram) {
    return datagram.remaining() > HEADER
        && (isSigned(datagram.fork().skip(HEADER)) || isGsmtap(datagram));
  }

  private static boolean isGsmtap(Packet datagram) {
    Packet header = datagram.fork();
    return header.skip(2).u16() == GSMTAP_PORT || Gsmtap.isRrc(header.skip(4));
  }

  /** Reads a datagram with its header. */
  void read(Packet datagram, Origin origin) {
    if (!mayHoldRrc(datagram)) {
      findings.other(datagram.skip(2).u16() == GTP_U_PORT ? "GTP-U" : "UDP");
    } else if (isSigned(datagram.skip(HEADER))) {
      payload(datagram, origin);
    } else {
      Gsmtap.read(datagram, origin, findings);
    }
  }

  /** Reads a payload that has a signature. */
  void payload(Packet payload, Origin origin) {
    if (payload.startsWith(MAC_NR)) {
      macNr(payload.skip(MAC_NR.length()), origin);
    } else if (payload.startsWith(RLC_NR)) {
      RlcNr.read(payload.skip(RLC_NR.length()), origin, bearers, findings);
    } else if (payload.startsWith(MAC_LTE)) {
      macLte(payload.skip(MAC_LTE.length()), origin);
    } else if (payload.startsWith(PDCP_NR)) {
      pdcp(PDCP_NR, 0, payload, origin);
    } else {
      pdcp(PDCP_LTE, 1, payload, origin);
    }
  }

  void macNr(Packet frame, Origin origin) {
    MacNr.read(frame, origin, bearers, findings);
  }

  void macLte(Packet frame, Origin origin) {
    if (MacLte.hasSignalling(frame.fork())) {
      leaveToWireshark(MAC_LTE, frame, origin);
    } else {
      findings.other("LTE MAC");
    }
  }

  void finish() {
    bearers.finish();
  }

  private void pdcp(String signature, int planeOffset, Packet payload, Origin origin) {
    if (payload.skip(signature.length()).peek(planeOffset) == SIGNALLING_PLANE) {
      leaveToWireshark(signature, payload, origin);
    } else {
      findings.other("PDCP with user data");
    }
  }

  private void leaveToWireshark(String signature, Packet frame, Origin origin) {
    byte[] rest = frame.rest();
    int length = HEADER + signature.length() + rest.length;
    if (length > 0xffff) {
      throw new Packet.Unreadable(Loss.DAMAGED_FRAME);
    }
    // The ports are ones that no other dissector claims, and a checksum of 0 is none.
    ByteBuffer datagram = ByteBuffer.allocate(length).putInt(0xdeadbeef).putInt(length << 16);
    datagram.put(signature.getBytes(StandardCharsets.US_ASCII)).put(rest);
    findings.message(PduType.DATAGRAM, datagram.array(), origin);
  }
}

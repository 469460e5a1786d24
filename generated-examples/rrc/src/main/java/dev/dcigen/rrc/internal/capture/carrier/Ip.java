package dev.dcigen.rrc.internal.capture.carrier;

import dev.dcigen.rrc.internal.state.Origin;
import java.nio.ByteBuffer;

/** IPv4 (RFC 791) and IPv6 (RFC 8200). Fragments are joined where they may hold RRC. */
final class Ip {
  private static final int TCP = 6;
  private static final int UDP = 17;
  private static final int SCTP = 132;

  // The extension headers of IPv6.
  private static final int HOP_BY_HOP = 0;
  private static final int ROUTING = 43;
  private static final int FRAGMENT = 44;
  private static final int DESTINATION = 60;

  private record Key(ByteBuffer addresses, int id, int protocol) {}

  private record Partial(Pieces pieces, int frame) {}

  private final Findings findings;
  private final Datagrams datagrams;
  private final Sctp sctp;
  private final Recent<Key, Partial> partial;

  Ip(Findings findings, Datagrams datagrams, Sctp sctp) {
    this.findings = findings;
    this.datagrams = datagrams;
    this.sctp = sctp;
    this.partial = new Recent<>(64, packet -> findings.lost(Loss.FRAGMENTS, packet.frame));
  }

  void read(Packet packet, Origin origin) {
    switch (packet.peek(0) >> 4) {
      case 4 -> version4(packet, origin);
      case 6 -> version6(packet, origin);
      default -> findings.other("an unknown network protocol");
    }
  }

  void finish() {
    partial.clear();
  }

  private void version4(Packet packet, Origin origin) {
    Packet header = packet.take((packet.peek(0) & 0xf) * 4);
    int headerLength = header.remaining();
    Packet payload = trimmed(packet, header.skip(2).u16() - headerLength);
    int id = header.u16();
    int fragment = header.u16();
    int protocol = header.skip(1).u8();
    int offset = (fragment & 0x1fff) * 8;
    boolean last = (fragment & 0x2000) == 0;
    if (offset == 0 && last) {
      transport(protocol, payload, origin);
    } else {
      Key key = new Key(ByteBuffer.wrap(header.skip(2).take(8).rest()), id, protocol);
      fragment(key, offset, last, payload, origin);
    }
  }

  private void version6(Packet packet, Origin origin) {
    int length = packet.skip(4).u16();
    int next = packet.u8();
    Packet addresses = packet.skip(1).take(32);
    Packet payload = trimmed(packet, length);
    while (next == HOP_BY_HOP || next == ROUTING || next == DESTINATION) {
      next = payload.u8();
      payload.skip(payload.u8() * 8 + 6);
    }
    if (next != FRAGMENT) {
      transport(next, payload, origin);
      return;
    }
    int protocol = payload.u8();
    int fragment = payload.skip(1).u16();
    Key key = new Key(ByteBuffer.wrap(addresses.rest()), payload.u32(), protocol);
    fragment(key, fragment & 0xfff8, (fragment & 1) == 0, payload, origin);
  }

  /** Without the link's padding. A network card that segments leaves the length at 0. */
  private static Packet trimmed(Packet packet, int length) {
    return length > 0 && length < packet.remaining() ? packet.take(length) : packet;
  }

  private void fragment(Key key, int offset, boolean last, Packet piece, Origin origin) {
    boolean wanted =
        offset == 0
            && (key.protocol == SCTP || (key.protocol == UDP && Datagrams.mayHoldRrc(piece)));
    Partial packet = partial.get(key);
    if (wanted && (packet == null || !packet.pieces.agrees(0, piece.rest(), last))) {
      packet = new Partial(new Pieces(), origin.frame());
      partial.put(key, packet);
    }
    if (packet == null) {
      findings.other("IP fragments");
      return;
    }
    packet.pieces.put(offset, piece.rest(), last);
    if (packet.pieces.isWhole()) {
      partial.remove(key);
      transport(key.protocol, packet.pieces.whole(), origin);
    }
  }

  private void transport(int protocol, Packet payload, Origin origin) {
    switch (protocol) {
      case UDP -> datagrams.read(payload, origin);
      case SCTP -> sctp.read(payload, origin);
      case TCP -> findings.other("TCP");
      default -> findings.other("IP protocol " + protocol);
    }
  }
}

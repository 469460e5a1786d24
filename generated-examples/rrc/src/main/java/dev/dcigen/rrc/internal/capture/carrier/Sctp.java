package dev.dcigen.rrc.internal.capture.carrier;

import dev.dcigen.rrc.internal.state.Origin;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** The DATA chunks of SCTP (RFC 9260, 3.3.1), which carry F1AP and X2AP. */
final class Sctp {
  private static final int DATA = 0;
  private static final int BEGINNING = 2;
  private static final int ENDING = 1;
  private static final int MAX_MESSAGE = 128 << 10;

  /** The procedure code of ULRRCMessageTransfer (TS 38.473). */
  private static final int UPLINK_TRANSFER = 13;

  private enum Protocol {
    F1AP(62, 38472),
    X2AP(27, 36422),
    NGAP(60, 38412),
    SCTP(0, 0);

    private final int identifier;
    private final int port;

    Protocol(int identifier, int port) {
      this.identifier = identifier;
      this.port = port;
    }

    /** Some stacks leave the identifier at 0, or write it in their own byte order. */
    static Protocol of(int identifier, Flow flow) {
      for (Protocol protocol : values()) {
        if (protocol.identifier == identifier
            || protocol.identifier == Integer.reverseBytes(identifier)
            || protocol.port == flow.source
            || protocol.port == flow.destination) {
          return protocol;
        }
      }
      return SCTP;
    }
  }

  private record Flow(int source, int destination, int verificationTag) {}

  private record Chunk(Flow flow, int sequenceNumber) {}

  private record Partial(ByteArrayOutputStream bytes, int frame) {}

  private final Findings findings;
  private final Recent<Chunk, Integer> hashes = new Recent<>(4096);

  /** Each message that has begun, under the chunk that must follow. */
  private final Recent<Chunk, Partial> partial;

  Sctp(Findings findings) {
    this.findings = findings;
    this.partial = new Recent<>(64, message -> findings.lost(Loss.FRAGMENTS, message.frame));
  }

  void read(Packet packet, Origin origin) {
    Flow flow = new Flow(packet.u16(), packet.u16(), packet.u32());
    packet.skip(4);
    boolean hasData = false;
    while (packet.remaining() >= 4) {
      int type = packet.u8();
      int flags = packet.u8();
      int length = packet.u16();
      Packet chunk = packet.take(length - 4);
      packet.skip(Math.min(-length & 3, packet.remaining()));
      if (type == DATA) {
        hasData = true;
        data(flow, flags, chunk, origin);
      }
    }
    if (!hasData) {
      findings.other("SCTP");
    }
  }

  void f1ap(byte[] pdu, Origin origin) {
    if (pdu.length > 1 && pdu[1] == UPLINK_TRANSFER) {
      findings.other("F1AP with uplink RRC");
    } else {
      findings.message(PduType.F1AP, pdu, origin);
    }
  }

  void finish() {
    partial.clear();
  }

  private void data(Flow flow, int flags, Packet body, Origin origin) {
    Chunk chunk = new Chunk(flow, body.u32());
    Protocol protocol = Protocol.of(body.skip(4).u32(), flow);
    if (protocol != Protocol.F1AP && protocol != Protocol.X2AP) {
      findings.other(protocol.name());
      return;
    }
    byte[] piece = body.rest();
    if (isRepeated(chunk, piece)) {
      return;
    }
    boolean begins = (flags & BEGINNING) != 0;
    Partial message =
        begins ? new Partial(new ByteArrayOutputStream(), origin.frame()) : partial.get(chunk);
    if (message == null || message.bytes.size() + piece.length > MAX_MESSAGE) {
      findings.lost(Loss.FRAGMENTS, origin.frame());
      return;
    }
    if (!begins) {
      partial.remove(chunk);
    }
    message.bytes.write(piece, 0, piece.length);
    if ((flags & ENDING) == 0) {
      partial.put(new Chunk(flow, chunk.sequenceNumber + 1), message);
    } else if (protocol == Protocol.F1AP) {
      f1ap(message.bytes.toByteArray(), origin);
    } else {
      findings.message(PduType.X2AP, message.bytes.toByteArray(), origin);
    }
  }

  /** Whether the chunk was sent again, or was captured on a second interface. */
  private boolean isRepeated(Chunk chunk, byte[] piece) {
    Integer earlier = hashes.get(chunk);
    int hash = Arrays.hashCode(piece);
    hashes.put(chunk, hash);
    return earlier != null && earlier == hash;
  }
}

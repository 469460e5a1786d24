package dev.dcigen.rrc.internal.capture.carrier;

import dev.dcigen.rrc.internal.state.Origin;
import java.util.HashMap;
import java.util.Map;

/**
 * One signalling bearer: RLC in acknowledged mode with 12-bit numbers (TS 38.322) under PDCP (TS
 * 38.323). It joins segments, drops what is sent again, and hands messages on in their order.
 */
final class Bearer {
  private static final int NUMBERS = 1 << 12;
  private static final int UNKNOWN = -1;

  /** How many messages wait for a missing one, and how many are kept to know a repeat. */
  private static final int WINDOW = 32;

  private static final int PDCP_HEADER = 2;
  private static final int MAC_I = 4;
  private static final int MAX_SDU = PDCP_HEADER + 9000 + MAC_I;

  private record Sdu(Pieces pieces, Origin origin) {}

  private final Findings findings;
  private final Map<Integer, Sdu> waiting = new HashMap<>();
  private final Recent<Integer, Sdu> delivered = new Recent<>(WINDOW);
  private int next;

  private Bearer(Findings findings, int next) {
    this.findings = findings;
    this.next = next;
  }

  /** A bearer whose start is in the capture. */
  static Bearer established(Findings findings) {
    return new Bearer(findings, 0);
  }

  /** One that may have been in use before. */
  static Bearer joined(Findings findings) {
    return new Bearer(findings, UNKNOWN);
  }

  void receive(Packet pdu, Origin origin) {
    if ((pdu.peek(0) & 0x80) == 0) { // A status report.
      return;
    }
    // D/C, P, two bits of SI, and the number (TS 38.322, 6.2.2.4 and Table 6.2.3.4-1).
    int header = pdu.u16();
    int number = header % NUMBERS;
    boolean last = (header & 0x1000) == 0;
    int offset = (header & 0x2000) == 0 ? 0 : pdu.u16();
    byte[] piece = pdu.rest();
    if (offset + piece.length > MAX_SDU) {
      throw new Packet.Unreadable(Loss.DAMAGED_FRAME);
    }
    Sdu known = waiting.getOrDefault(number, delivered.get(number));
    boolean fresh = known == null ? isBehind(number) : !known.pieces.agrees(offset, piece, last);
    if (fresh) {
      // The numbers start again after a handover, or when the RNTI goes to another UE.
      finish();
      delivered.clear();
      next = number;
    } else if (known != null && !waiting.containsKey(number)) {
      return;
    }
    Pieces pieces = known == null || fresh ? new Pieces() : known.pieces;
    pieces.put(offset, piece, last);
    waiting.put(number, new Sdu(pieces, origin));
    deliver(WINDOW);
  }

  /** Gives up on what is still missing. */
  void finish() {
    deliver(0);
  }

  private boolean isBehind(int number) {
    return next == UNKNOWN || Math.floorMod(number - next, NUMBERS) >= NUMBERS / 2;
  }

  /** Hands on what is whole and in turn, and passes over gaps until few enough messages wait. */
  private void deliver(int mayWait) {
    boolean afterGap = false;
    while (waiting.size() > mayWait || isNextWhole()) {
      Sdu sdu = waiting.remove(next);
      if (sdu != null) {
        if (afterGap || !sdu.pieces.isWhole()) {
          findings.lost(Loss.RLC, sdu.origin.frame());
        }
        if (sdu.pieces.isWhole()) {
          delivered.put(next, sdu);
          pdcp(sdu.pieces.whole(), sdu.origin);
        }
      }
      afterGap = sdu == null;
      next = (next + 1) % NUMBERS;
    }
  }

  private boolean isNextWhole() {
    Sdu sdu = waiting.get(next);
    return sdu != null && sdu.pieces.isWhole();
  }

  private void pdcp(Packet pdu, Origin origin) {
    int length = pdu.remaining() - PDCP_HEADER - MAC_I;
    if (length <= 0) {
      findings.lost(Loss.DAMAGED_FRAME, origin.frame());
    } else if ((pdu.peek(0) & 0x80) != 0) { // The D/C bit, where a DRB has the LCID of SRB3.
      findings.other("downlink MAC");
    } else {
      findings.message(PduType.DL_DCCH, pdu.skip(PDCP_HEADER).take(length).rest(), origin);
    }
  }
}

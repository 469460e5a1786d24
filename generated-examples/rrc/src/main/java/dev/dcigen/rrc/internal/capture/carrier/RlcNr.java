package dev.dcigen.rrc.internal.capture.carrier;

import dev.dcigen.rrc.internal.state.Origin;

/** An RLC PDU of NR, behind the context of Wireshark's {@code rlc-nr} framing. */
final class RlcNr {
  private static final int DOWNLINK = 1;

  // The tags of the context.
  private static final int PAYLOAD = 1;
  private static final int DIRECTION = 2;
  private static final int UE_ID = 3;
  private static final int BEARER_TYPE = 4;
  private static final int BEARER_ID = 5;

  // The types of bearer.
  private static final int CCCH = 1;
  private static final int BCCH_BCH = 2;
  private static final int SRB = 4;
  private static final int BCCH_DL_SCH = 6;

  private RlcNr() {}

  static void read(Packet frame, Origin at, Bearers bearers, Findings findings) {
    Origin ue = at;
    int direction = 0;
    int type = 0;
    int id = 0;
    // The mode and the length of the sequence number come first, and are the same for every SRB.
    for (int tag = frame.skip(2).u8(); tag != PAYLOAD; tag = frame.u8()) {
      switch (tag) {
        case DIRECTION -> direction = frame.u8();
        case UE_ID -> ue = ue.with(Origin.Id.UE_INDEX, frame.u16());
        case BEARER_TYPE -> type = frame.u8();
        case BEARER_ID -> id = frame.u8();
        default -> throw new Packet.Unreadable(Loss.DAMAGED_FRAME);
      }
    }
    if (direction != DOWNLINK) {
      findings.other("uplink RLC");
    } else if (type == BCCH_BCH) {
      findings.message(PduType.BCCH_BCH, frame.rest(), at);
    } else if (type == BCCH_DL_SCH) {
      findings.message(PduType.BCCH_DL_SCH, frame.rest(), at);
    } else if (type == CCCH) {
      bearers.common(frame, ue);
    } else if (type == SRB && Bearers.configures(id)) {
      bearers.dedicated(id, frame, ue);
    } else {
      findings.other("downlink RLC");
    }
  }
}

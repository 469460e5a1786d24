package dev.dcigen.rrc.internal.capture.carrier;

import dev.dcigen.rrc.internal.state.Origin;
import java.util.Set;

/** A MAC PDU of NR (TS 38.321, 6.1.2), behind the context of Wireshark's {@code mac-nr} framing. */
final class MacNr {
  private static final int DOWNLINK = 1;
  private static final long SI_RNTI_VALUE = 0xffff;

  // The types of RNTI.
  private static final int NO_RNTI = 0;
  private static final int C_RNTI = 3;
  private static final int SI_RNTI = 4;
  private static final int CS_RNTI = 5;

  // The tags of the context.
  private static final int PAYLOAD = 1;
  private static final int RNTI = 2;
  private static final int UE_ID = 3;
  private static final int SUBFRAME = 4;
  private static final int POWER_HEADROOM = 5;
  private static final int HARQ_ID = 6;
  private static final int SLOT = 7;

  // Table 6.2.1-1.
  private static final int CCCH = 0;
  private static final int TWO_OCTET_ELCID = 33;
  private static final int ONE_OCTET_ELCID = 34;
  private static final int PADDING = 63;

  private static final int VARIABLE = -1;

  // The first octet of a request, by Table 6.2.1-2, and with the LX bit by Table 6.2.1-2c.
  private static final Set<Integer> CCCH_48_BITS = Set.of(35, 52, 0x80, 0x82, 0x84, 0x86);
  private static final Set<Integer> CCCH_64_BITS = Set.of(0, 36, 0x81, 0x83, 0x85, 0x87);

  private MacNr() {}

  static void read(Packet frame, Origin at, Bearers bearers, Findings findings) {
    int direction = frame.skip(1).u8();
    int rntiType = frame.u8();
    Origin ue = context(frame, at);
    if (direction != DOWNLINK) {
      uplink(frame, ue, findings);
    } else if (rntiType == NO_RNTI) {
      findings.message(PduType.BCCH_BCH, frame.rest(), at);
    } else if (rntiType == SI_RNTI || ue.get(Origin.Id.C_RNTI).orElse(0) == SI_RNTI_VALUE) {
      findings.message(PduType.BCCH_DL_SCH, frame.rest(), at);
    } else if (!((rntiType == C_RNTI || rntiType == CS_RNTI) && subPdus(frame, ue, bearers))) {
      findings.other("downlink MAC");
    }
  }

  private static Origin context(Packet frame, Origin at) {
    Origin ue = at;
    for (int tag = frame.u8(); tag != PAYLOAD; tag = frame.u8()) {
      switch (tag) {
        case RNTI -> ue = ue.with(Origin.Id.C_RNTI, frame.u16());
        case UE_ID -> ue = ue.with(Origin.Id.UE_INDEX, frame.u16());
        case POWER_HEADROOM, HARQ_ID -> frame.skip(1);
        case SUBFRAME -> frame.skip(2);
        case SLOT -> frame.skip(4);
        default -> throw new Packet.Unreadable(Loss.DAMAGED_FRAME);
      }
    }
    return ue;
  }

  /** Of the uplink, only a request on the CCCH counts. It comes first in its PDU. */
  private static void uplink(Packet pdu, Origin ue, Findings findings) {
    int subheader = pdu.remaining() > 6 ? pdu.u8() : PADDING;
    if (CCCH_48_BITS.contains(subheader)) {
      findings.message(PduType.UL_CCCH, pdu.take(6).rest(), ue);
    } else if (CCCH_64_BITS.contains(subheader) && pdu.remaining() >= 8) {
      findings.message(PduType.UL_CCCH1, pdu.take(8).rest(), ue);
    } else {
      findings.other("uplink MAC");
    }
  }

  /** Hands on the signalling in a PDU, and says whether there was any. */
  private static boolean subPdus(Packet pdu, Origin ue, Bearers bearers) {
    boolean signalling = false;
    while (pdu.remaining() > 0 && (pdu.peek(0) & 0x3f) != PADDING) {
      int subheader = pdu.u8();
      int lcid = subheader & 0x3f;
      int length = lcid == ONE_OCTET_ELCID ? extendedSize(pdu.u8()) : size(lcid);
      if (lcid == TWO_OCTET_ELCID) {
        pdu.skip(2);
      }
      if (length == VARIABLE) {
        length = (subheader & 0x40) == 0 ? pdu.u8() : pdu.u16();
      }
      Packet sdu = pdu.take(length);
      if (length > 0 && lcid == CCCH) {
        bearers.common(sdu, ue);
        signalling = true;
      } else if (length > 0 && Bearers.configures(lcid)) {
        bearers.dedicated(lcid, sdu, ue);
        signalling = true;
      }
    }
    return signalling;
  }

  /** The octets of a control element of fixed size (6.1.3), by its LCID in Table 6.2.1-1. */
  private static int size(int lcid) {
    return switch (lcid) {
      case 59, 60 -> 0;
      case 56, 58, 61 -> 1;
      case 47, 48, 51, 52 -> 2;
      case 49 -> 3;
      case 57 -> 4;
      case 62 -> 6;
      default -> VARIABLE;
    };
  }

  /** The same by its codepoint in Table 6.2.1-1b. */
  private static int extendedSize(int codepoint) {
    return switch (codepoint) {
      case 221, 225, 226, 230, 237, 251 -> 1;
      case 242, 252, 255 -> 2;
      case 218, 236, 243, 244, 247 -> 3;
      case 254 -> 4;
      default -> VARIABLE;
    };
  }
}

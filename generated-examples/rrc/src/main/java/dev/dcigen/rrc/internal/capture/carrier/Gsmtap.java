package dev.dcigen.rrc.internal.capture.carrier;

import dev.dcigen.rrc.internal.state.Origin;
import org.jspecify.annotations.Nullable;

/** GSMTAP as SCAT writes a phone's log: version 3, and version 2 for LTE. */
final class Gsmtap {
  private static final int V2_LTE_RRC = 0x0d;
  private static final int LTE_RRC = 0x0403;
  private static final int NR_RRC = 0x0503;

  // The tags of the metadata.
  private static final int CHANNEL_NUMBER = 2;
  private static final int PCI = 5;
  private static final int END_OF_METADATA = 0xfffe;

  private static final int MAX_PCI = 1007;
  private static final int MIB_LENGTH = 3;

  private Gsmtap() {}

  /** Whether a payload has RRC under version 3, which is plain to see on any port. */
  static boolean isRrc(Packet payload) {
    if (payload.remaining() < 8 || payload.peek(0) != 3 || payload.peek(1) != 0) {
      return false;
    }
    int type = payload.fork().skip(4).u16();
    return type == NR_RRC || type == LTE_RRC;
  }

  static void read(Packet packet, Origin origin, Findings findings) {
    if (packet.peek(0) == 3) {
      version3(packet, origin, findings);
    } else if (packet.peek(0) == 2 && packet.peek(2) == V2_LTE_RRC && packet.peek(12) <= 1) {
      PduType type = packet.peek(12) == 0 ? PduType.LTE_DL_CCCH : PduType.LTE_DL_DCCH;
      findings.message(type, packet.skip(packet.peek(1) * 4).rest(), origin);
    } else {
      findings.other("GSMTAP");
    }
  }

  private static void version3(Packet packet, Origin at, Findings findings) {
    int afterHeader = packet.remaining() - packet.skip(2).u16() * 4;
    int protocol = packet.u16();
    PduType type = typeOf(protocol, packet.u16());
    if (type == null) {
      findings.other("GSMTAP");
      return;
    }
    Origin cell = at;
    while (packet.remaining() - afterHeader >= 2) {
      int tag = packet.u16();
      if (tag == END_OF_METADATA) {
        skipPadding(packet, packet.remaining() - afterHeader, type);
        afterHeader = packet.remaining();
      } else if (packet.remaining() - afterHeader >= 2) {
        cell = withMetadata(cell, tag, packet.take(packet.u16()));
      }
    }
    packet.skip(packet.remaining() - afterHeader);
    // The LTE cell is not the one that an NR message inside configures.
    findings.message(type, packet.rest(), protocol == NR_RRC ? cell : at);
  }

  /**
   * SCAT rounds the header's length up, but starts the message right after the last tag. Two zero
   * bytes there are padding all the same: no message with any content starts so, except a MIB.
   */
  private static void skipPadding(Packet packet, int count, PduType type) {
    if (type == PduType.BCCH_BCH && packet.remaining() == MIB_LENGTH) {
      return;
    }
    boolean zeros = count >= 2;
    for (int i = 0; zeros && i < count; i++) {
      zeros = packet.peek(i) == 0;
    }
    if (zeros) {
      packet.skip(count);
    }
  }

  private static Origin withMetadata(Origin cell, int tag, Packet value) {
    if (tag == CHANNEL_NUMBER && value.remaining() == 4) {
      int arfcn = value.u32();
      return arfcn > 0 ? cell.with(Origin.Id.ARFCN, arfcn) : cell;
    }
    if (tag == PCI && value.remaining() == 2) {
      int pci = value.u16();
      return pci <= MAX_PCI ? cell.with(Origin.Id.PCI, pci) : cell;
    }
    return cell;
  }

  private static @Nullable PduType typeOf(int protocol, int subtype) {
    return switch (protocol << 16 | subtype) {
      case NR_RRC << 16 | 1 -> PduType.BCCH_BCH;
      case NR_RRC << 16 | 2 -> PduType.BCCH_DL_SCH;
      case NR_RRC << 16 | 3 -> PduType.DL_CCCH;
      case NR_RRC << 16 | 4 -> PduType.DL_DCCH;
      case NR_RRC << 16 | 5 -> PduType.MCCH;
      case NR_RRC << 16 | 7 -> PduType.UL_CCCH;
      case NR_RRC << 16 | 8 -> PduType.UL_CCCH1;
      case NR_RRC << 16 | 0x0201 -> PduType.RECONFIGURATION;
      case NR_RRC << 16 | 0x0207 -> PduType.SIB1;
      case LTE_RRC << 16 | 8 -> PduType.LTE_DL_CCCH;
      case LTE_RRC << 16 | 9 -> PduType.LTE_DL_DCCH;
      default -> null;
    };
  }
}

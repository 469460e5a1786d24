package dev.dcigen.rrc.internal.capture.carrier;

/** Picks the frames of Wireshark's {@code mac-lte} framing that may carry an NSA configuration. */
final class MacLte {
  private static final int DOWNLINK = 1;
  private static final int C_RNTI = 3;
  private static final int PAYLOAD_TAG = 1;
  private static final int SRB1 = 1;
  private static final int LAST_LOGICAL_CHANNEL = 10;
  private static final int EXTENDED_LCID = 16;

  private MacLte() {}

  /** Whether the frame has downlink CCCH or SRB1, or has a context that only Wireshark knows. */
  static boolean hasSignalling(Packet frame) {
    if (frame.skip(1).u8() != DOWNLINK || frame.u8() != C_RNTI) {
      return false;
    }
    for (int tag = frame.u8(); tag != PAYLOAD_TAG; tag = frame.u8()) {
      switch (tag) {
        case 8, 12, 13 -> {}
        case 5, 6, 7, 10, 14, 15, 16 -> frame.skip(1);
        case 2, 3, 4, 9 -> frame.skip(2);
        case 11 -> frame.skip(frame.u8());
        default -> {
          return true;
        }
      }
    }
    // All the subheaders come first (TS 36.321, 6.1.2 and 6.2.1). Each has F2, E and LCID, and
    // that of a logical channel has a length unless it is the last.
    boolean more = frame.remaining() > 0;
    while (more) {
      int subheader = frame.u8();
      int lcid = subheader & 0x1f;
      if (lcid <= SRB1) {
        return true;
      }
      more = (subheader & 0x20) != 0;
      if (more && (lcid <= LAST_LOGICAL_CHANNEL || lcid == EXTENDED_LCID)) {
        frame.skip(lcid == EXTENDED_LCID ? 1 : 0);
        boolean twoOctets = (subheader & 0x40) != 0 || frame.peek(0) >= 0x80;
        frame.skip(twoOctets ? 2 : 1);
      }
    }
    return false;
  }
}

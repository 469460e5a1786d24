package dev.dcigen.rrc.internal.capture.carrier;

/** A way in which a capture may lack RRC messages that were sent. */
public enum Loss {
  CUT_OFF("the capture is cut off in this frame"),
  BROKEN_FILE("the capture file is damaged or cut here, and the rest of it is not read"),
  SNAP_LENGTH("this frame is cut short by the capture's snap length"),
  DAMAGED_FRAME("this frame is damaged or cut short"),
  FRAGMENTS("this packet is cut short, as some of its IP or SCTP fragments are missing"),
  RLC("RLC segments or whole messages of a signalling bearer are missing, cut out near this frame"),
  UNDECODED("tshark cannot decode this message, which is damaged or cut short"),
  RRC_SEGMENTS("this is a segment of a long RRC message, and such segments are not joined");

  private final String clause;

  Loss(String clause) {
    this.clause = clause;
  }

  /** What happened, to follow the place of a frame. */
  public String clause() {
    return clause;
  }
}

package dev.dcigen.nr.meaning;

/** What a DCI does beside, or instead of, scheduling data dynamically. */
public enum SpecialUse {
  /** It activates SPS or a configured grant of type 2 (TS 38.213, 10.2). */
  ACTIVATION("activation", "activation of SPS or a configured grant"),
  /** It releases SPS or a configured grant of type 2 (TS 38.213, 10.2). */
  RELEASE("release", "release of SPS or a configured grant"),
  /** It schedules a retransmission for SPS or a configured grant (TS 38.214, 6.1). */
  RETRANSMISSION("retransmission", "retransmission for SPS or a configured grant"),
  /** It indicates a TCI state and schedules no PDSCH (TS 38.214, 5.1.5). */
  TCI_STATE_INDICATION("tciStateIndication", "TCI state indication without PDSCH"),
  /** It activates semi-persistent CSI on PUSCH (TS 38.214, 5.2.1.5.2). */
  SP_CSI_ACTIVATION("spCsiActivation", "activation of semi-persistent CSI"),
  /** It deactivates semi-persistent CSI on PUSCH (TS 38.214, 5.2.1.5.2). */
  SP_CSI_DEACTIVATION("spCsiDeactivation", "deactivation of semi-persistent CSI"),
  /** It carries a dormancy bitmap for the SCells and schedules no PDSCH (TS 38.213, 10.3). */
  SCELL_DORMANCY("scellDormancy", "SCell dormancy indication without PDSCH"),
  /** It asks for a Type 3 HARQ-ACK codebook and schedules no PDSCH (TS 38.213, 9.1.4). */
  ONE_SHOT_HARQ_ACK("oneShotHarqAck", "one-shot HARQ-ACK request without PDSCH"),
  /** It asks for an earlier HARQ-ACK codebook again and schedules no PDSCH (TS 38.213, 9.1.5). */
  HARQ_ACK_RETRANSMISSION("harqAckRetransmission", "request to send HARQ-ACK again, without PDSCH"),
  /** Transport block 1 of two is disabled (TS 38.214, 5.1.3.2 and 6.1.4.2). */
  TB1_DISABLED("tb1Disabled", "transport block 1 is disabled"),
  /** Transport block 2 is disabled (TS 38.214, 5.1.3.2 and 6.1.4.2). */
  TB2_DISABLED("tb2Disabled", "transport block 2 is disabled"),
  /**
   * It switches to another bandwidth part, whose configuration its fields follow (TS 38.213, 12).
   */
  BWP_SWITCH("bwpSwitch", "switch to another bandwidth part");

  private final String key;
  private final String text;

  SpecialUse(String key, String text) {
    this.key = key;
    this.text = text;
  }

  /** The name for JSON, such as {@code spCsiActivation}. */
  public String key() {
    return key;
  }

  /** The use in a few words. */
  public String text() {
    return text;
  }
}

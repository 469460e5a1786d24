package dev.dcigen.nr.meaning;

import java.util.Map;

/**
 * The modulation of the UEs that share a PDSCH's resource blocks and its root DM-RS sequence (TS
 * 38.212, Table 7.3.1.2.2-12).
 */
public enum CoScheduledUes implements Meaning {
  /** There is no such UE. */
  NONE("none", "no co-scheduled UE with this DM-RS sequence"),
  /** Any such UE has QPSK. */
  QPSK("qpsk", "co-scheduled UEs have QPSK"),
  /** Any such UE has 16QAM. */
  QAM16("qam16", "co-scheduled UEs have 16QAM"),
  /** Any such UE has 64QAM. */
  QAM64("qam64", "co-scheduled UEs have 64QAM"),
  /** Any such UE has 256QAM. */
  QAM256("qam256", "co-scheduled UEs have 256QAM"),
  /** Any such UE has 1024QAM. */
  QAM1024("qam1024", "co-scheduled UEs have 1024QAM"),
  /** They have one modulation in each resource block, but not the same in all. */
  SAME_IN_EACH_BLOCK("sameInEachBlock", "co-scheduled UEs have one modulation in each RB"),
  /** Any other case. */
  OTHER("other", "co-scheduled UEs have mixed modulations");

  private final String spelling;
  private final String text;

  CoScheduledUes(String spelling, String text) {
    this.spelling = spelling;
    this.text = text;
  }

  @Override
  public Map<String, Object> toMap() {
    return Plain.map("coScheduled", spelling);
  }

  @Override
  public String text() {
    return text;
  }
}

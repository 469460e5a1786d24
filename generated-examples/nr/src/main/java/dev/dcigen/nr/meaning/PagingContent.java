package dev.dcigen.nr.meaning;

import java.util.Map;

/** What a paging DCI carries: its short messages indicator (TS 38.212, Table 7.3.1.2.1-1). */
public enum PagingContent implements Meaning {
  /** Only the scheduling of a paging message. */
  SCHEDULING,
  /** Only short messages. */
  SHORT_MESSAGES,
  /** Both. */
  BOTH;

  @Override
  public Map<String, Object> toMap() {
    return Plain.map("scheduling", this != SHORT_MESSAGES, "shortMessages", this != SCHEDULING);
  }

  @Override
  public String text() {
    return switch (this) {
      case SCHEDULING -> "paging only";
      case SHORT_MESSAGES -> "short message only";
      case BOTH -> "paging and short message";
    };
  }
}

package dev.dcigen.nr.meaning;

import java.util.List;
import java.util.Map;

/** Which of two indicated TCI states a PDSCH uses (TS 38.212, Table 7.3.1.2.2-11). */
public enum TciSelection implements Meaning {
  /** The first. */
  FIRST,
  /** The second. */
  SECOND,
  /** Both. */
  BOTH;

  @Override
  public Map<String, Object> toMap() {
    return Plain.map("tciStates", this == BOTH ? List.of(1, 2) : List.of(this == FIRST ? 1 : 2));
  }

  @Override
  public String text() {
    return switch (this) {
      case FIRST -> "first TCI state";
      case SECOND -> "second TCI state";
      case BOTH -> "both TCI states";
    };
  }
}

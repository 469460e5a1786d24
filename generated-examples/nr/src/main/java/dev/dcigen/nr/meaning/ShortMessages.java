package dev.dcigen.nr.meaning;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/**
 * The short messages of a paging DCI (TS 38.331, Table 6.5-1).
 *
 * @param indications the bits that are set
 */
public record ShortMessages(Set<Indication> indications) implements Meaning {
  /** Copies the set. */
  public ShortMessages {
    indications = Set.copyOf(indications);
  }

  /** Bits 1 to 4 of the field, from the most significant one. A UE ignores the other four. */
  public enum Indication {
    /** System information is about to change. */
    SYSTEM_INFO_MODIFICATION("systemInfoModification"),
    /** There is an ETWS or CMAS notification. */
    ETWS_AND_CMAS("etwsAndCmasIndication"),
    /** The UE may stop monitoring this paging occasion. */
    STOP_PAGING_MONITORING("stopPagingMonitoring"),
    /** System information is about to change, for UEs with a long eDRX cycle. */
    SYSTEM_INFO_MODIFICATION_EDRX("systemInfoModification-eDRX");

    private final String key;

    Indication(String key) {
      this.key = key;
    }
  }

  /** The messages with these bits set. */
  public static ShortMessages of(Indication... indications) {
    return new ShortMessages(new HashSet<>(Arrays.asList(indications)));
  }

  @Override
  public Map<String, Object> toMap() {
    Map<String, Object> map = new LinkedHashMap<>();
    for (Indication indication : Indication.values()) {
      map.put(indication.key, indications.contains(indication));
    }
    return Collections.unmodifiableMap(map);
  }

  @Override
  public String text() {
    StringJoiner text = new StringJoiner(", ").setEmptyValue("no indication");
    for (Indication indication : Indication.values()) {
      if (indications.contains(indication)) {
        text.add(indication.key);
      }
    }
    return text.toString();
  }
}

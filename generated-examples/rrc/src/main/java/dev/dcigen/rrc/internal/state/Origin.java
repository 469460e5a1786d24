package dev.dcigen.rrc.internal.state;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/**
 * What the input shows around a message: whom it was for, which cell sent it, and in which frame.
 * Start from {@link #UNKNOWN} and add all that the carrier has. Give no value that stands for
 * "none", such as the SI-RNTI or the UE number that a stack prints with a broadcast.
 *
 * <pre>{@code
 * Origin.UNKNOWN.with(Id.C_RNTI, 0x4601).with(Id.PCI, 1).inFrame(12)
 * }</pre>
 *
 * @param ids the identities that are shown, which may be none
 * @param uplink whether the UE sent the message, which then configures nothing
 * @param frame the frame of a capture, from 1, which the user is shown in place of the lines of the
 *     message; 0 in a text
 */
public record Origin(Map<Origin.Id, Long> ids, boolean uplink, int frame) {
  /** The origin of a message with nothing around it. */
  public static final Origin UNKNOWN = new Origin(Map.of(), false, 0);

  static final List<Id> UE_IDS =
      List.of(Id.C_RNTI, Id.CU_UE_F1AP_ID, Id.DU_UE_F1AP_ID, Id.UE_INDEX);

  private static final List<Id> CELL_IDS = List.of(Id.PCI, Id.ARFCN, Id.CELL_INDEX);

  /** The kinds of identity. */
  public enum Id {
    /** The C-RNTI, which is unique in one cell alone. */
    C_RNTI,
    /** The gNB-CU UE F1AP ID (TS 38.473). */
    CU_UE_F1AP_ID,
    /** The gNB-DU UE F1AP ID. */
    DU_UE_F1AP_ID,
    /** A stack's own number for the UE, such as {@code ue=0} or Wireshark's UEId. */
    UE_INDEX,
    /** The SIM of a phone that has several. */
    SUBSCRIPTION,
    /** The physical cell identity of the cell that sent the message. */
    PCI,
    /** The ARFCN of that cell's SS/PBCH block. */
    ARFCN,
    /** A stack's own number for that cell, such as {@code cell=0}. */
    CELL_INDEX
  }

  /** Copies the identities. */
  public Origin {
    ids = Map.copyOf(ids);
  }

  /** This origin with one more identity, or another value for it. */
  public Origin with(Id id, long value) {
    Map<Id, Long> more = new EnumMap<>(Id.class);
    more.putAll(ids);
    more.put(id, value);
    return new Origin(more, uplink, frame);
  }

  /** This origin, for a message that the UE sent. */
  public Origin inUplink() {
    return new Origin(ids, true, frame);
  }

  /** This origin in a frame of a capture. */
  public Origin inFrame(int number) {
    return new Origin(ids, uplink, number);
  }

  /** One identity, if it is shown. */
  public OptionalLong get(Id id) {
    Long value = ids.get(id);
    return value == null ? OptionalLong.empty() : OptionalLong.of(value);
  }

  boolean showsUe() {
    return UE_IDS.stream().anyMatch(ids::containsKey);
  }

  /** Whether both show this identity, with one value. */
  boolean shares(Id id, Origin other) {
    return ids.containsKey(id) && get(id).equals(other.get(id));
  }

  /** Whether both show this identity, with two values. */
  boolean differs(Id id, Origin other) {
    return ids.containsKey(id) && other.ids.containsKey(id) && !shares(id, other);
  }

  boolean isOtherCell(Origin other) {
    return CELL_IDS.stream().anyMatch(id -> differs(id, other));
  }

  /** The identities of both, and of the other where they differ. */
  Origin and(Origin other) {
    Map<Id, Long> both = new EnumMap<>(Id.class);
    both.putAll(ids);
    both.putAll(other.ids);
    return new Origin(both, false, 0);
  }

  /** The identities of the cell alone. */
  Origin ofCell() {
    return only(CELL_IDS);
  }

  /** Those that a handover leaves as they are. */
  Origin lasting() {
    return only(List.of(Id.CU_UE_F1AP_ID, Id.SUBSCRIPTION));
  }

  private Origin only(List<Id> kinds) {
    Map<Id, Long> kept = new EnumMap<>(Id.class);
    kept.putAll(ids);
    kept.keySet().retainAll(kinds);
    return new Origin(kept, false, 0);
  }
}

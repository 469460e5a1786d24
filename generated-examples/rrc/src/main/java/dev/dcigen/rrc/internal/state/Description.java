package dev.dcigen.rrc.internal.state;

import dev.dcigen.rrc.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * What tells a connection, or a cell without one, from the others.
 *
 * @param number its number, from 1
 * @param start where it starts
 * @param ids its latest identities
 * @param firstRnti the C-RNTI that it started with
 * @param cellIdentity that of its cell's SIB1
 * @param status how it stands at the end of the input
 */
public record Description(
    int number,
    Source start,
    Origin ids,
    OptionalLong firstRnti,
    OptionalLong cellIdentity,
    Status status) {
  /** How a subject stands. */
  public enum Status {
    CONNECTED,
    SUSPENDED,
    RELEASED,
    /** Another has taken its place, and the input shows no release. */
    ENDED,
    /** Its UE has gone on in a later connection. */
    SUPERSEDED,
    CELL_ONLY
  }

  static Description of(int number, Connection connection) {
    Origin ids = Origin.UNKNOWN;
    OptionalLong first = OptionalLong.empty();
    for (Origin alias : connection.identities.aliases()) {
      ids = ids.and(alias);
      first = first.isPresent() ? first : alias.get(Origin.Id.C_RNTI);
    }
    UeConfiguration configuration = connection.configuration;
    if (configuration.pci.isPresent()) {
      ids = ids.with(Origin.Id.PCI, configuration.pci.getAsLong());
    }
    return new Description(
        number,
        connection.start.source(),
        ids,
        first,
        configuration.cellIdentity(),
        status(connection));
  }

  static Description of(int number, KnownCell cell) {
    return new Description(
        number,
        cell.start.source(),
        cell.ids,
        OptionalLong.empty(),
        cell.cellIdentity,
        Status.CELL_ONLY);
  }

  /** The latest C-RNTI. */
  public OptionalInt cRnti() {
    return ids.get(Origin.Id.C_RNTI).stream().mapToInt(value -> (int) value).findFirst();
  }

  private static Status status(Connection connection) {
    if (connection.superseded) {
      return Status.SUPERSEDED;
    }
    return switch (connection.phase()) {
      case CONNECTED -> connection.lostSecondary() ? Status.RELEASED : Status.CONNECTED;
      case SUSPENDED -> Status.SUSPENDED;
      case RELEASED -> Status.RELEASED;
      case REPLACED -> Status.ENDED;
    };
  }

  /** Such as {@code C-RNTI 0x4601, PCI 1, from gnb.log:12, released}. */
  public String text() {
    List<String> parts = new ArrayList<>();
    add(parts, "C-RNTI 0x%04x", ids.get(Origin.Id.C_RNTI));
    if (!firstRnti.equals(ids.get(Origin.Id.C_RNTI))) {
      add(parts, "at first 0x%04x", firstRnti);
    }
    add(parts, "CU F1AP id %d", ids.get(Origin.Id.CU_UE_F1AP_ID));
    add(parts, "DU F1AP id %d", ids.get(Origin.Id.DU_UE_F1AP_ID));
    add(parts, "logged as ue=%d", ids.get(Origin.Id.UE_INDEX));
    add(parts, "SIM %d", ids.get(Origin.Id.SUBSCRIPTION));
    add(parts, "PCI %d", ids.get(Origin.Id.PCI));
    add(parts, "logged as cell=%d", ids.get(Origin.Id.CELL_INDEX));
    add(parts, "cellIdentity 0x%09x", cellIdentity);
    parts.add("from " + start);
    if (status == Status.CELL_ONLY) {
      parts.add("a cell without a connection");
    } else if (status != Status.CONNECTED) {
      parts.add(status.name().toLowerCase(Locale.ROOT));
    }
    return String.join(", ", parts);
  }

  private static void add(List<String> parts, String format, OptionalLong value) {
    value.ifPresent(number -> parts.add(String.format(Locale.ROOT, format, number)));
  }
}

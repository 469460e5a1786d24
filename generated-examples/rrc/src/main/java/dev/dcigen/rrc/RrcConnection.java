package dev.dcigen.rrc;

import dev.dcigen.rrc.internal.state.Description;
import dev.dcigen.rrc.internal.state.Origin;
import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * One entry of {@link RrcDumps#connections}: a UE's connection, or a cell that the dumps have only
 * system information of. Its identities are the latest that the dumps show. It is immutable.
 */
public final class RrcConnection {
  private final Description description;

  RrcConnection(Description description) {
    this.description = description;
  }

  /** The number that {@link RrcDumps#ue} takes, from 1. */
  public int number() {
    return description.number();
  }

  /** Its first message. */
  public Source source() {
    return description.start();
  }

  /** Whether it is a UE's connection, and not a cell alone. */
  public boolean hasUe() {
    return description.status() != Description.Status.CELL_ONLY;
  }

  /** Whether the UE still has this connection at the end of the dumps, and it is not suspended. */
  public boolean isConnected() {
    return description.status() == Description.Status.CONNECTED;
  }

  /** The C-RNTI. In NSA it is that of NR. */
  public OptionalInt cRnti() {
    return description.cRnti();
  }

  /** The physical cell identity of the primary cell. */
  public OptionalInt physCellId() {
    return description.ids().get(Origin.Id.PCI).stream().mapToInt(pci -> (int) pci).findFirst();
  }

  /** The 36 bits of cellIdentity in that cell's SIB1. */
  public OptionalLong cellIdentity() {
    return description.cellIdentity();
  }

  /** A line for people, such as {@code 2: C-RNTI 0x4602, PCI 1, from gnb.log:120, released}. */
  @Override
  public String toString() {
    return number() + ": " + description.text();
  }
}

package dev.dcigen.rrc.internal.state;

import dev.dcigen.rrc.internal.Node;
import java.util.List;

/**
 * Whether the messages after a SecurityModeCommand can be believed (TS 38.331, 5.3.4.3). A stack or
 * a phone logs them in clear. A capture below PDCP has them ciphered, and a dissector makes of them
 * what it can. A well-formed cell group tells the two apart.
 */
final class Ciphering {
  private Node start = Node.ABSENT;
  private boolean inClear;
  private Node garbled = Node.ABSENT;

  void start(Node algorithm) {
    start = start.or(algorithm);
  }

  /** Whether the next message may be ciphered bytes. */
  boolean isSuspect() {
    return start.exists() && !inClear;
  }

  void garbled(Node message) {
    garbled = garbled.or(message.with(List.of()));
  }

  /** Whether a message counts. Once one was garbled, a slight cell group proves nothing. */
  boolean believes(List<Event> events) {
    if (!isSuspect()) {
      return true;
    }
    for (Event event : events) {
      if (event.is(Event.Kind.NONSENSE)) {
        garbled(event.node());
      }
    }
    inClear = events.stream().anyMatch(this::provesClear);
    return inClear || !garbled.exists();
  }

  private boolean provesClear(Event event) {
    // A DU hands its cell group to the CU bare and in clear, whatever the UE is then sent.
    if (!event.is(Event.Kind.CELL_GROUP) || event.isBareGroup()) {
      return false;
    }
    boolean master = event.node().get("cellGroupId").integer() == CellGroups.MASTER;
    return master == event.container().name().equals("masterCellGroup")
        && (!garbled.exists() || event.node().at("spCellConfig", "spCellConfigDedicated").exists());
  }

  void addTo(Warnings warnings) {
    if (garbled.exists()) {
      warnings.add(
          garbled,
          "this message is ciphered with "
              + start.text()
              + " and cannot be read. If it or a later one changed the cell, sizes may be wrong."
              + " Take a log above PDCP, or let the network choose nea0.");
    } else if (isSuspect()) {
      warnings.add(
          start,
          "ciphering with "
              + start.text()
              + " starts here, and no readable reconfiguration follows. If a ciphered one changed"
              + " the cell, sizes may be wrong.");
    }
  }
}

package dev.dcigen.rrc.internal.map;

import dev.dcigen.rrc.internal.Node;
import java.util.List;

/** The monitored formats that schedule no unicast data, whose sizes count in 7.3.1.0. */
final class GroupFormats {
  private GroupFormats() {}

  static void map(Cell cell, Keys keys) {
    Node dedicated = cell.downlink().dedicated();
    for (String format :
        List.of("2-0", "2-1", "2-4-r16", "2-5-r16", "2-6-r16", "4-2-r17", "4-1-AndFormat4-2-r17")) {
      Node monitored =
          dedicated
              .find("dci-Format" + format)
              .or(cell.downlink().common().find("dci-Format" + format));
      if (monitored.exists()) {
        throw monitored.refusal(monitored.name() + " counts in size alignment, and is not mapped.");
      }
    }
  }
}

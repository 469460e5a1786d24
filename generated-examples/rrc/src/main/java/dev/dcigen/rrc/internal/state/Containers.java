package dev.dcigen.rrc.internal.state;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.Tshark;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.Map;
import java.util.Objects;

/** The octet strings that hold a cell group. */
final class Containers {
  private static final int MAX_QUOTED_HEX = 8192;

  private static final Map<String, String> DISSECTORS =
      Map.of(
          "masterCellGroup", Tshark.CELL_GROUP,
          "secondaryCellGroup", Tshark.CELL_GROUP,
          "nr-SCG", Tshark.RECONFIGURATION,
          "nr-SecondaryCellGroupConfig-r15", Tshark.RECONFIGURATION);

  private Containers() {}

  static boolean isContainer(Node node) {
    return DISSECTORS.containsKey(node.name());
  }

  /** Whether its content is a whole RRCReconfiguration, and not the cell group itself. */
  static boolean holdsMessage(Node container) {
    return container.name().startsWith("nr-");
  }

  static String hexOf(Node container) {
    return container.text().replaceAll("^'|'H$", "");
  }

  static DciException leftAsHex(Node container) {
    String hex = hexOf(container);
    boolean quotable = hex.length() <= MAX_QUOTED_HEX && hex.matches("\\p{XDigit}++");
    return container.refusal(
        Reason.UNSUPPORTED,
        container.name()
            + " is left as hex, which is not decoded here. "
            + Tshark.forMessage(
                "echo " + (quotable ? hex : "HEX") + " | xxd -r -p",
                Objects.requireNonNull(DISSECTORS.get(container.name()))));
  }
}

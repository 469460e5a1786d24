package dev.dcigen.rrc.internal.state;

import dev.dcigen.rrc.internal.BitStrings;
import dev.dcigen.rrc.internal.Node;
import java.util.List;

/**
 * Notices a message that lacks its end. Wireshark's text has no closing bracket, so this looks for
 * the members that are mandatory and come last.
 */
final class Completeness {
  /** The optional members of CellGroupConfig, in the order of their presence bits in UPER. */
  private static final List<String> OPTIONAL_MEMBERS =
      List.of(
          "rlc-BearerToAddModList",
          "rlc-BearerToReleaseList",
          "mac-CellGroupConfig",
          "physicalCellGroupConfig",
          "spCellConfig",
          "sCellToAddModList",
          "sCellToReleaseList");

  private Completeness() {}

  static void checkSib1(Node sib1) {
    sib1.require("servingCellConfigCommon").require("ss-PBCH-BlockPower");
  }

  /** Checks a CellGroupConfig, against its encoding too where its container shows that. */
  static void checkCellGroup(Node value, Node container) {
    Node group = value.named("CellGroupConfig");
    group.get("cellGroupId").integer(0, 3);
    String hex = showsEncoding(container) ? container.text() : "";
    if (hex.length() >= 2 && hex.substring(0, 2).matches("\\p{XDigit}+")) {
      // The first bit says whether there are extensions.
      String present = BitStrings.ofHex(hex.substring(0, 2)).substring(1);
      for (int i = 0; i < OPTIONAL_MEMBERS.size(); i++) {
        if (present.charAt(i) == '1') {
          group.require(OPTIONAL_MEMBERS.get(i));
        }
      }
    }
    requireIn(group.get("physicalCellGroupConfig"), "pdsch-HARQ-ACK-Codebook");
    requireIn(group.at("spCellConfig", "reconfigurationWithSync"), "t304");
    requireIn(group.at("spCellConfig", "spCellConfigDedicated"), "tag-Id");
    for (Node cell : group.get("sCellToAddModList").children()) {
      requireIn(cell.get("sCellConfigCommon"), "ss-PBCH-BlockPower");
      requireIn(cell.get("sCellConfigDedicated"), "tag-Id");
    }
  }

  /**
   * Whether a cell group in Wireshark's text stops where a cut would leave it. Cond SyncAndCellAdd
   * asks for firstActiveDownlinkBWP-Id with every reconfigurationWithSync.
   */
  static boolean stopsAfterSync(Node group, Node container) {
    Node cell = group.get("spCellConfig");
    // What is decoded here, from a capture or from hex, is whole and stands in one place.
    return showsEncoding(container)
        && group.line() != container.line()
        && cell.has("reconfigurationWithSync")
        && !cell.has("spCellConfigDedicated");
  }

  private static boolean showsEncoding(Node container) {
    return container.name().endsWith("CellGroup") && container.has("CellGroupConfig");
  }

  private static void requireIn(Node parent, String member) {
    if (parent.exists()) {
      parent.require(member);
    }
  }
}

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

  /** Checks a CellGroupConfig, against its encoding too where the dump shows that beside it. */
  static void checkCellGroup(Node group, String hex) {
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

  private static void requireIn(Node parent, String member) {
    if (parent.exists()) {
      parent.require(member);
    }
  }
}

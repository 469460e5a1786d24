package dev.dcigen.rrc.internal.map;

import dev.dcigen.rrc.internal.Node;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Refuses by name what changes a width and has no key, and warns of what is too new to know. */
final class Unmapped {
  private static final Pattern AFTER_RELEASE_17 =
      Pattern.compile(".*-(?:r(?:1[89]|2\\d)|v(?:1[89]|2\\d)\\w\\w)");

  /** How the names of the Release 18 parameters in TS 38.212, 7.3.1 start, in lower case. */
  private static final List<String> WIDTH_CHANGERS =
      List.of(
          "advancedreceiver-mu-mimo",
          "advreceiver-mu-mimo",
          "dci-formatssl-prs",
          "dl-datatoul-ack",
          "tci-indci",
          "ul-accessconfig",
          "celldtrx",
          "celldtx-drx-l1",
          "codebooktypeul",
          "dci-format2-9",
          "dci-formatsmc",
          "dmrs-typeenh",
          "dynamictransformprecoder",
          "maxmimo-layers",
          "maxnrofports",
          "maxrank",
          "mc-dci-setofcells",
          "multipanelscheme",
          "nrofsrs-ports",
          "pdsch-configdci-1-3",
          "pusch-configdci-0-3",
          "stx-2panel",
          "tag2",
          "tci-selection");

  private Unmapped() {}

  static void check(Cell cell, Keys keys) {
    Map<String, Node> unknown = new LinkedHashMap<>();
    visit(cell.physical(), unknown);
    visit(cell.common(), unknown);
    visit(cell.dedicated(), unknown);
    visit(cell.downlink().common(), unknown);
    visit(cell.downlink().dedicated(), unknown);
    visit(cell.uplink().dedicated(), unknown);
    cell.supplementary().ifPresent(part -> visit(part.dedicated(), unknown));
    Node reduced =
        cell.common()
            .find("initialDownlinkBWP-RedCap-r17")
            .or(cell.common().find("initialUplinkBWP-RedCap-r17"));
    if (reduced.exists()) {
      keys.warn(
          reduced,
          reduced.name() + " is not used. For a RedCap UE, set the bandwidth parts' sizes.");
    }
    if (!unknown.isEmpty()) {
      keys.warn(
          unknown.values().iterator().next(),
          "parameters from after Release 17 are ignored. None is known to change a width: "
              + unknown.keySet().stream().limit(10).collect(Collectors.joining(", "))
              + (unknown.size() > 10 ? " and others." : "."));
    }
  }

  private static void visit(Node parent, Map<String, Node> unknown) {
    for (Node node : parent.children()) {
      String name = node.name();
      if (node.has("release") || isOtherBwpOrReport(node)) {
        continue;
      }
      if (name.contains("ForDCI-Format")) {
        throw node.refusal(
            name
                + " is a name from an early version of Release 16. It may change a width, and is not mapped.");
      }
      if (!AFTER_RELEASE_17.matcher(name).matches()) {
        visit(node, unknown);
      } else if (changesWidth(node)) {
        throw node.refusal(
            name
                + " is from after Release 17. It changes the width of a field or the size of a DCI, and is not mapped.");
      } else {
        unknown.putIfAbsent(name, node);
        visit(node, new HashMap<>());
      }
    }
  }

  private static boolean changesWidth(Node node) {
    String name = node.name().toLowerCase(Locale.ROOT);
    return !name.contains("torelease") && WIDTH_CHANGERS.stream().anyMatch(name::startsWith);
  }

  /**
   * The active bandwidth parts are visited by themselves, and a CSI report when it is asked for.
   */
  private static boolean isOtherBwpOrReport(Node node) {
    return node.name().endsWith("BWP-ToAddModList")
        || (node.name().startsWith("initial")
            && node.name().endsWith("linkBWP")
            && !node.has("genericParameters"))
        || node.name().equals("csi-ReportConfigToAddModList");
  }

  /** The first member at any depth that is from after Release 17. */
  static Node afterRelease17(Node parent) {
    for (Node node : parent.children()) {
      Node found = AFTER_RELEASE_17.matcher(node.name()).matches() ? node : afterRelease17(node);
      if (found.exists()) {
        return found;
      }
    }
    return Node.ABSENT;
  }
}

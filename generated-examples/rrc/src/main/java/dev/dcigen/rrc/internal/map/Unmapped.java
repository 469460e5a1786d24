package dev.dcigen.rrc.internal.map;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.state.Snapshot;
import dev.dcigen.runtime.Reason;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Refuses by name what changes a width and has no key, and warns of what is too new to know. */
public final class Unmapped {
  /** Version 18.0.0 has one such name without a suffix. */
  private static final Pattern AFTER_RELEASE_17 =
      Pattern.compile(".*-(?:r(?:1[89]|2\\d)|v(?:1[89]|2\\d)\\w\\w)|dci-FormatsMC");

  private static final Pattern RELEASE_18 = Pattern.compile(".*-(?:r18|v18\\w\\w)");

  /**
   * How the names of the later parameters in TS 38.212, 7.3.1 and 8.3 start. One that {@link
   * Release18Names} lacks is of a version that is not known here.
   */
  private static final List<String> WIDTH_CHANGERS =
      List.of(
          // Formats 0_3, 1_3, 2_8, 2_9 and 3_2, which take part in size alignment
          "mc-DCI-SetOfCells",
          "dci-FormatsMC",
          "pdsch-ConfigDCI-1-3",
          "pusch-ConfigDCI-0-3",
          "dci-FormatsNCR",
          "dci-Format2-9",
          "cellDTRX",
          "cellDTX-DRX-L1",
          "dci-FormatsSL",

          // Uplink formats
          "codebookTypeUL",
          "dynamicTransformPrecoder",
          "maxMIMO-Layers",
          "maxNrofPorts",
          "maxRank",
          "multipanelScheme",
          "nrofSRS-Ports",
          "sTx-2Panel",
          // Downlink formats
          "advancedReceiver-MU-MIMO",
          "advReceiver-MU-MIMO",
          "dl-DataToUL-ACK",
          "tci-InDCI",
          "tci-Selection",
          // Both
          "dmrs-TypeEnh",
          "harq-ProcessNumberSize",
          "ul-AccessConfig",
          // The PDCCH order
          "tag2",
          // Format 3_0 and the SCI formats
          "sl-SCI-based",
          "sl-TransmissionStructureForPSCCHandPSSCH");

  /** What holds a parameter. Anything unknown in one that changes a width may do so too. */
  private enum Within {
    RELEASE_17,
    LATER_PARAMETER,
    WIDTH_CHANGER
  }

  private final Map<String, Node> refused = new LinkedHashMap<>();
  private final Map<String, Node> ignored = new LinkedHashMap<>();
  private final Map<String, Node> unknown = new LinkedHashMap<>();

  private Unmapped() {}

  /** Checks what sizes the cell's DCIs, which includes the other cells of its 0_3 and 1_3. */
  static void check(Snapshot snapshot, Cell cell, List<CellSets.SetFormat> formats, Keys keys) {
    Unmapped found = new Unmapped();
    found.visit(cell.physical());
    found.visit(cell);
    found.visit(snapshot.sidelink());
    if (cell.scheduling().isPresent()) {
      found.visit(cell.schedulingPart().dedicated().setup("pdcch-Config"));
    }
    for (CellSets.SetFormat format : formats) {
      Node sets = format.set().scheduler().dedicated().get("mc-DCI-SetOfCellsToAddModList-r18");
      found.visit(sets, sets.name(), Within.WIDTH_CHANGER);
      format
          .set()
          .members(format.link(), cell.cells())
          .forEach(member -> found.visit(cell.sibling(member)));
    }
    Node rest = cell.group().without("spCellConfig").without("sCellToAddModList");
    found.visit(rest, "cellGroup", Within.LATER_PARAMETER);
    found.report(keys);
    Node reduced =
        cell.common()
            .find("initialDownlinkBWP-RedCap-r17")
            .or(cell.common().find("initialUplinkBWP-RedCap-r17"));
    if (reduced.exists()) {
      keys.warn(
          reduced,
          reduced.name() + " is not used. For a RedCap UE, set the bandwidth parts' sizes.");
    }
  }

  private void report(Keys keys) {
    if (!refused.isEmpty()) {
      Node first = refused.values().iterator().next();
      refused.remove(first.name());
      throw first.refusal(
          Reason.UNSUPPORTED,
          first.name()
              + " is from after Release 17. It may change the width of a field or the size of a DCI, and is not mapped."
              + (refused.isEmpty() ? "" : " The same holds for " + names(refused)));
    }
    if (!ignored.isEmpty()) {
      keys.warn(
          ignored.values().iterator().next(),
          "these parameters of Release 18 are ignored. None is known to change a width: "
              + names(ignored));
    }
    if (!unknown.isEmpty()) {
      keys.warn(
          unknown.values().iterator().next(),
          "these parameters are from after Release 18 and unknown here, so sizes may be wrong: "
              + names(unknown));
    }
  }

  private static String names(Map<String, Node> parameters) {
    return parameters.keySet().stream().limit(10).collect(Collectors.joining(", "))
        + (parameters.size() > 10 ? " and others." : ".");
  }

  private void visit(Cell cell) {
    List.of(
            cell.common(),
            cell.dedicated(),
            cell.downlink().common(),
            cell.downlink().dedicated(),
            cell.uplink().common(),
            cell.uplink().dedicated())
        .forEach(this::visit);
    cell.supplementary().ifPresent(part -> visit(part.dedicated()));
  }

  private void visit(Node part) {
    visit(part, part.name(), Within.RELEASE_17);
  }

  /** {@code owner} is the member that the value is, or is an entry or the setup of. */
  private void visit(Node value, String owner, Within within) {
    for (Node node : value.children()) {
      String name = node.name();
      if (node.isStatedRelease() || isOtherBwpOrReport(node) || name.contains("ToRelease")) {
        continue;
      }
      if (name.contains("ForDCI-Format")) {
        throw node.refusal(
            Reason.UNSUPPORTED,
            name
                + " is a name from an early version of Release 16. It may change a width, and is not mapped.");
      }
      if (isLater(name)) {
        visitLater(node, owner, within);
      } else {
        visit(node, name.equals(Node.ITEM) || name.equals("setup") ? owner : name, within);
      }
    }
  }

  /** Of the ignored parameters, only the outermost are named. */
  private void visitLater(Node node, String owner, Within within) {
    String name = node.name();
    if (Release18Names.has(owner, name)) {
      visit(node, name, changesWidth(name) ? Within.WIDTH_CHANGER : Within.LATER_PARAMETER);
    } else if (within == Within.WIDTH_CHANGER || changesWidth(name)) {
      refused.putIfAbsent(name, node);
    } else {
      if (isAfterRelease18(name)) {
        unknown.putIfAbsent(name, node);
      } else if (within == Within.RELEASE_17) {
        ignored.putIfAbsent(name, node);
      }
      visit(node, name, Within.LATER_PARAMETER);
    }
  }

  private static boolean changesWidth(String name) {
    return WIDTH_CHANGERS.stream()
        .anyMatch(start -> name.regionMatches(true, 0, start, 0, start.length()));
  }

  /**
   * The active bandwidth parts are visited by themselves, and a CSI report when it is asked for.
   */
  private static boolean isOtherBwpOrReport(Node node) {
    return switch (node.name()) {
      case "downlinkBWP-ToAddModList",
          "uplinkBWP-ToAddModList",
          "csi-ReportConfigToAddModList",
          "ltm-CSI-ReportConfigToAddModList-r18" ->
          true;
      case "initialDownlinkBWP", "initialUplinkBWP" -> !node.has("genericParameters");
      default -> false;
    };
  }

  /** Whether a name is from after the last release that is known here. */
  public static boolean isAfterRelease18(String name) {
    return isLater(name) && !RELEASE_18.matcher(name).matches();
  }

  /** Whether a name is from after Release 17. */
  public static boolean isLater(String name) {
    return AFTER_RELEASE_17.matcher(name).matches();
  }
}

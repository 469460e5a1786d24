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
final class Unmapped {
  /** Version 18.0.0 has one such name without a suffix. */
  private static final Pattern AFTER_RELEASE_17 =
      Pattern.compile(".*-(?:r(?:1[89]|2\\d)|v(?:1[89]|2\\d)\\w\\w)|dci-FormatsMC");

  /**
   * How the names of the later parameters in TS 38.212, 7.3.1 and 8.3 start. The versions of
   * Release 18 differ in their ends, and in capitals.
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
          "sl-PRS-TxPoolScheduling",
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
          "sl-TransmissionStructureForPSCCHandPSSCH");

  private final Map<String, Node> refused = new LinkedHashMap<>();
  private final Map<String, Node> ignored = new LinkedHashMap<>();

  private Unmapped() {}

  static void check(Snapshot snapshot, Cell cell, Keys keys) {
    Unmapped found = new Unmapped();
    List.of(
            cell.physical(),
            cell.common(),
            cell.dedicated(),
            cell.downlink().common(),
            cell.downlink().dedicated(),
            cell.uplink().common(),
            cell.uplink().dedicated(),
            snapshot.sidelink())
        .forEach(part -> found.visit(part, true));
    cell.supplementary().ifPresent(part -> found.visit(part.dedicated(), true));
    if (cell.scheduling().isPresent()) {
      found.visit(cell.schedulingPart().dedicated().setup("pdcch-Config"), true);
    }
    // A set of cells is configured on the one that schedules it, and gives 0_1 a second DAI.
    found.refuse(cell.group().find("mc-DCI-SetOfCellsToAddModList-r18"));
    // Each such candidate cell widens the cell indicator of a PDCCH order (7.3.1.2.1).
    for (Node candidate :
        cell.group().setup("ltm-Config-r18").get("ltm-CandidateToAddModList-r18").children()) {
      found.refuse(
          candidate
              .setup("ltm-EarlyUL-SyncConfig-r18")
              .or(candidate.setup("ltm-EarlyUL-SyncConfigSUL-r18")));
    }
    if (AFTER_RELEASE_17.matcher(snapshot.trs().name()).matches()) {
      found.refuse(snapshot.trs());
    }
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

  private void refuse(Node parameter) {
    if (parameter.exists()) {
      refused.putIfAbsent(parameter.name(), parameter);
    }
  }

  private void report(Keys keys) {
    if (!refused.isEmpty()) {
      Node first = refused.values().iterator().next();
      refused.remove(first.name());
      throw first.refusal(
          Reason.UNSUPPORTED,
          first.name()
              + " is from after Release 17. It changes the width of a field or the size of a DCI, and is not mapped."
              + (refused.isEmpty() ? "" : " The same holds for " + names(refused)));
    }
    if (!ignored.isEmpty()) {
      keys.warn(
          ignored.values().iterator().next(),
          "parameters from after Release 17 are ignored. None is known to change a width: "
              + names(ignored));
    }
  }

  private static String names(Map<String, Node> parameters) {
    return parameters.keySet().stream().limit(10).collect(Collectors.joining(", "))
        + (parameters.size() > 10 ? " and others." : ".");
  }

  /** Of the ignored parameters, only the outermost are named. */
  private void visit(Node parent, boolean outermost) {
    for (Node node : parent.children()) {
      String name = node.name();
      if (node.isStatedRelease() || isOtherBwpOrReport(node)) {
        continue;
      }
      if (name.contains("ForDCI-Format")) {
        throw node.refusal(
            Reason.UNSUPPORTED,
            name
                + " is a name from an early version of Release 16. It may change a width, and is not mapped.");
      }
      if (!AFTER_RELEASE_17.matcher(name).matches()) {
        visit(node, outermost);
      } else if (changesWidth(name)) {
        refuse(node);
      } else {
        if (outermost) {
          ignored.putIfAbsent(name, node);
        }
        visit(node, false);
      }
    }
  }

  private static boolean changesWidth(String name) {
    return !name.contains("ToRelease")
        && WIDTH_CHANGERS.stream()
            .anyMatch(start -> name.regionMatches(true, 0, start, 0, start.length()));
  }

  /**
   * The active bandwidth parts are visited by themselves, and a CSI report when it is asked for.
   */
  private static boolean isOtherBwpOrReport(Node node) {
    return switch (node.name()) {
      case "downlinkBWP-ToAddModList", "uplinkBWP-ToAddModList", "csi-ReportConfigToAddModList" ->
          true;
      case "initialDownlinkBWP", "initialUplinkBWP" -> !node.has("genericParameters");
      default -> false;
    };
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

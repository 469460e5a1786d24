package dev.dcigen.rrc.internal.state;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.Tshark;
import dev.dcigen.runtime.DciException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What one UE has been told so far. Messages are known by their members, in any envelope. */
public final class UeState implements MessageSink {
  private static final int MASTER = 0;
  private static final int MAX_WARNINGS = 20;
  private static final int MAX_QUOTED_HEX = 8192;

  /** Configurations for later, or of another node, which the UE does not apply on reception. */
  private static final Set<String> NOT_APPLIED =
      Set.of("conditionalReconfiguration-r16", "ltm-Config-r18", "sourceConfigSCG", "measConfig");

  /** The octet strings that hold a cell group, with Wireshark's dissector for each. */
  private static final Map<String, String> CONTAINERS =
      Map.of(
          "masterCellGroup", Tshark.CELL_GROUP,
          "secondaryCellGroup", Tshark.CELL_GROUP,
          "nr-SCG", Tshark.RECONFIGURATION,
          "nr-SecondaryCellGroupConfig-r15", Tshark.RECONFIGURATION);

  private Node mib = Node.ABSENT;
  private Node sib1 = Node.ABSENT;
  private Node trs = Node.ABSENT;
  private Node sib20 = Node.ABSENT;
  private Node mcch = Node.ABSENT;
  private Node sidelink = Node.ABSENT;
  private final Map<Integer, Node> groups = new TreeMap<>();
  private int latestGroup = MASTER;
  private boolean connected;

  /** It takes effect with the next cell group, as a ciphered message can be dissected into one. */
  private Node reestablishment = Node.ABSENT;

  private final Map<String, String> warnings = new LinkedHashMap<>();

  // Stacks log a container as hex, and its content just before or after as a message of its own.
  private Node bareGroup = Node.ABSENT;
  private Node undecoded = Node.ABSENT;
  private String decodedHex = "";
  private boolean startsAfresh;

  @Override
  public boolean accept(Node root, Origin origin) {
    return !origin.uplink() && visit(root.inFrame(origin.frame()), Node.ABSENT);
  }

  @Override
  public void unreadable(Node root, Origin origin) {
    warn(
        root,
        origin,
        "this message is damaged or ciphered. If it changed the cell, sizes may be wrong.");
  }

  @Override
  public void warn(Node where, Origin origin, String sentence) {
    warn(where.inFrame(origin.frame()), sentence);
  }

  private void warn(Node where, String sentence) {
    if (warnings.size() < MAX_WARNINGS || warnings.containsKey(sentence)) {
      warnings.put(sentence, where.say(sentence));
    }
  }

  /** What holds for a cell group, or for the one that was configured last. */
  public Snapshot snapshot(OptionalInt chosen) {
    if (undecoded.exists()) {
      throw leftAsHex(undecoded);
    }
    int id = chosen.orElse(groups.containsKey(latestGroup) ? latestGroup : MASTER);
    if (chosen.isPresent() && !groups.containsKey(id)) {
      throw new DciException(
          "The dumps have no cell group " + id + ". They have: " + groups.keySet() + ".");
    }
    Node group = groups.getOrDefault(id, Node.ABSENT);
    List<String> all = new ArrayList<>(warnings.values());
    if (chosen.isEmpty() && groups.size() > 1) {
      all.add(
          group.say(
              "of the cell groups " + groups.keySet() + ", this is " + id + ", the latest one."));
    }
    // In dual connectivity, the system information is that of the master's cell.
    return id != MASTER && groups.containsKey(MASTER)
        ? new Snapshot(
            Node.ABSENT,
            Node.ABSENT,
            Node.ABSENT,
            Node.ABSENT,
            Node.ABSENT,
            group,
            Node.ABSENT,
            List.copyOf(all))
        : new Snapshot(mib, sib1, trs, sib20, mcch, group, sidelink, List.copyOf(all));
  }

  private boolean visit(Node node, Node container) {
    if (NOT_APPLIED.contains(node.name())) {
      return false;
    }
    Node within = CONTAINERS.containsKey(node.name()) ? node : container;
    // FailureInformation names a cell group too.
    if (node.has("cellGroupId") && !node.has("failureType")) {
      cellGroup(node, within);
      return true;
    }
    if (CONTAINERS.containsKey(node.name()) && node.children().isEmpty()) {
      hex(node);
      return true;
    }
    if (node.has("subCarrierSpacingCommon") && node.has("ssb-SubcarrierOffset")) {
      node.require("cellBarred");
      mib = node;
      return true;
    }
    if (node.has("servingCellConfigCommon")) {
      systemInformation(node.get("servingCellConfigCommon"));
      return true;
    }
    if (node.has("trs-ResourceSetConfig-r17")) {
      trs = node.get("trs-ResourceSetConfig-r17");
      return true;
    }
    if (node.has("mcch-Config-r17")) {
      sib20 = node;
      return true;
    }
    if (node.name().equals("mbsBroadcastConfiguration-r17")) {
      mcch = node;
      return true;
    }
    if (node.name().equals("sl-ConfigDedicatedNR-r16")) {
      sidelink = node.isRelease() ? Node.ABSENT : Delta.apply(sidelink, node.require("setup"));
      return true;
    }
    // LTE's SIB1 starts alike, but names its band here.
    if ((node.has("cellSelectionInfo") || node.has("cellAccessRelatedInfo"))
        && !node.has("freqBandIndicator")) {
      node.require("servingCellConfigCommon");
    }
    if (node.name().equals("tag-Id") || node.name().equals("ss-PBCH-BlockPower")) {
      throw node.refusal("this line belongs to a message whose start is cut off or damaged.");
    }
    boolean found = reconnects(node);
    found |= releases(node);
    for (Node child : node.children()) {
      found |= visit(child, within);
    }
    return found;
  }

  /** Forgets what a UE does not keep over a re-establishment (5.3.7) or a resumption (5.3.13.4). */
  private boolean reconnects(Node node) {
    if (node.name().equals("rrcReestablishment") && node.has("nextHopChainingCount")) {
      reestablishment = node;
      return true;
    }
    if (!node.get("criticalExtensions").has("rrcResume")) {
      return false;
    }
    if (!node.find("restoreSCG-r16").exists()) {
      groups.keySet().removeIf(id -> id != MASTER);
    }
    if (!node.find("restoreMCG-SCells-r16").exists()) {
      groups.computeIfPresent(MASTER, (id, group) -> group.without("sCellToAddModList"));
    }
    return true;
  }

  /** Carries out what a message's envelope says to forget. */
  private boolean releases(Node node) {
    if (node.name().equals("rrcSetup") && node.has("radioBearerConfig")) {
      Node container = node.require("masterCellGroup");
      Node earlier = groups.getOrDefault(MASTER, Node.ABSENT);
      boolean repeated = container.children().isEmpty() && hexOf(container).equals(decodedHex);
      if (!repeated && (connected || (earlier.exists() && !bareGroup.exists()))) {
        warn(
            container,
            "RRCSetup starts a new connection, so earlier cell groups are dropped. If the log has several UEs, keep only the messages of one.");
      }
      connected = true;
      startAfresh(container);
      undecoded = Node.ABSENT;
    } else if (node.has("fullConfig") || node.get("nonCriticalExtension").has("fullConfig")) {
      // It stands in an extension, but also governs the secondaryCellGroup before it.
      if (!node.name().equals("nonCriticalExtension")) {
        Node holder = node.has("fullConfig") ? node : node.get("nonCriticalExtension");
        if (holder.has("masterCellGroup")) {
          startAfresh(holder.get("masterCellGroup"));
        } else {
          groups.keySet().removeIf(id -> id != MASTER);
        }
      }
    } else if (node.has("mrdc-ReleaseAndAdd")
        || node.get("endc-ReleaseAndAdd-r15").isTrue()
        || (Set.of("mrdc-SecondaryCellGroupConfig", "nr-Config-r15").contains(node.name())
            && node.isRelease())) {
      return groups.keySet().removeIf(id -> id != MASTER);
    }
    return false;
  }

  private void startAfresh(Node container) {
    if (container.children().isEmpty() && hexOf(container).equals(decodedHex)) {
      return;
    }
    groups.clear();
    sidelink = Node.ABSENT;
    reestablishment = Node.ABSENT;
    startsAfresh = true;
  }

  private void systemInformation(Node common) {
    common.require("ss-PBCH-BlockPower");
    Node frequency = common.at("downlinkConfigCommon", "frequencyInfoDL");
    if (sib1.exists()
        && !outline(sib1.at("downlinkConfigCommon", "frequencyInfoDL"))
            .equals(outline(frequency))) {
      warn(common, "the dumps have SIB1s of different carriers. This one, the last, stands.");
    }
    sib1 = common;
  }

  private static List<String> outline(Node frequency) {
    return Stream.of("freqBandIndicatorNR", "offsetToPointA", "carrierBandwidth")
        .map(member -> frequency.find(member).text())
        .toList();
  }

  private void cellGroup(Node group, Node container) {
    boolean direct = container.name().endsWith("CellGroup");
    Completeness.checkCellGroup(
        group.named("CellGroupConfig"),
        direct && container.has("CellGroupConfig") ? container.text() : "");
    int id = group.get("cellGroupId").integer(0, 3);
    if (reestablishment.exists()) {
      warn(
          reestablishment,
          "RRCReestablishment drops the earlier cell groups. Only later messages count.");
      reestablishment = Node.ABSENT;
      groups.clear();
      startsAfresh = true;
    }
    if (id == MASTER && container.exists() && !startsAfresh && !groups.containsKey(id)) {
      warn(
          group,
          "this message changes a configuration that the dumps lack, so sizes may be wrong. Give"
              + " the RRCSetup before it.");
    }
    merge(group);
    bareGroup = Node.ABSENT;
    decodedHex = "";
    if (container.exists()) {
      return;
    }
    if (undecoded.exists() && undecoded.file().equals(group.file())) {
      paired(undecoded);
      undecoded = Node.ABSENT;
    } else {
      bareGroup = group;
    }
  }

  private void merge(Node group) {
    latestGroup = group.get("cellGroupId").integer();
    groups.put(latestGroup, Delta.apply(groups.getOrDefault(latestGroup, Node.ABSENT), group));
    startsAfresh = false;
  }

  private void hex(Node container) {
    if (container.text().isEmpty()) {
      throw container.refusal(container.name() + " is empty. The dump is cut off or incomplete.");
    }
    if (hexOf(container).equals(decodedHex)) {
      return;
    }
    if (bareGroup.exists() && (startsAfresh || bareGroup.file().equals(container.file()))) {
      if (startsAfresh) {
        merge(bareGroup);
      }
      bareGroup = Node.ABSENT;
      paired(container);
    } else if (undecoded.exists() && !hexOf(undecoded).equals(hexOf(container))) {
      throw leftAsHex(undecoded);
    } else {
      undecoded = container;
    }
  }

  private void paired(Node container) {
    decodedHex = hexOf(container);
    warn(
        container,
        container.name() + " is hex. The CellGroupConfig beside it is taken as its content.");
  }

  private static String hexOf(Node container) {
    return container.text().replaceAll("^'|'H$", "");
  }

  private static DciException leftAsHex(Node container) {
    String hex = hexOf(container);
    boolean quotable = hex.length() <= MAX_QUOTED_HEX && hex.matches("\\p{XDigit}++");
    return container.refusal(
        container.name()
            + " is left as hex, which is not decoded here. "
            + Tshark.forMessage(
                "echo " + (quotable ? hex : "HEX") + " | xxd -r -p",
                Objects.requireNonNull(CONTAINERS.get(container.name()))));
  }
}

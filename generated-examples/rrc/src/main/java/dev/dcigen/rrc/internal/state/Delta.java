package dev.dcigen.rrc.internal.state;

import dev.dcigen.rrc.internal.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Applies a value over an earlier one (TS 38.331, 6.1.2 and A.3.9).
 *
 * <p>The tables name only what the mappers read. Any other member that a later message leaves out
 * is dropped, as Need R and S ask.
 */
public final class Delta {
  /** Members that stay when they are left out. So does every SetupRelease. */
  private static final Set<String> MAINTAINED =
      Set.of(
          // Need M
          "mac-CellGroupConfig",
          "physicalCellGroupConfig",
          "spCellConfig",
          "spCellConfigCommon",
          "spCellConfigDedicated",
          "initialDownlinkBWP",
          "initialUplinkBWP",
          "uplinkConfig",
          "uplinkConfigCommon",
          "supplementaryUplink",
          "crossCarrierSchedulingConfig",
          "maxMIMO-Layers",
          "reportTriggerSize",
          "dl-DataToUL-ACK",
          "frequencyHoppingOffsetLists",
          "resourceAllocationDCI-0-2-r16",
          "resourceAllocationDCI-1-2-r16",
          "betaOffsets",
          "pusch-PowerControl",
          "pucch-PowerControl",
          "dormantBWP-Id-r16",
          "firstWithinActiveTimeBWP-Id-r16",
          "firstOutsideActiveTimeBWP-Id-r16",
          "slotFormatCombinations",
          "positionInDCI",
          "positionInDCI-AI-r16",
          "positionInDCI-AI-RBGroups-v1720",
          "availabilityCombinationsRB-Groups-r17",
          "srs-TPC-PDCCH-Group",
          "srs-CC-SetIndexlist",
          "betaOffsetsDCI-0-2-r16",
          "olpc-ParameterSet",
          "nrofHARQ-Processes-v1700",
          "pdcch-ConfigMulticast-r17",
          "pdsch-ConfigMulticast-r17",
          "sl-PHY-MAC-RLC-Config-r16",
          "sl-CS-RNTI-r16",
          "sl-PSFCH-ToPUCCH-r16",
          "sl-ConfiguredGrantConfigList-r16",
          "rrc-ConfiguredSidelinkGrant-r16",
          "sl-BWP-Generic-r16",
          "sl-BWP-r16",
          "sl-BWP-PoolConfig-r16",
          "sl-TxPoolSelectedNormal-r16",
          "sl-ResourcePool-r16",
          "sl-NumSubchannel-r16",
          "sl-Additional-MCS-Table-r16",
          "sl-UE-SelectedConfigRP-r16",
          "sl-MultiReserveResource-r16",
          "sl-MaxNumPerReserve-r16",
          "sl-ResourceReservePeriodList-r16",
          "sl-NumReservedBits-r16",
          "sl-PSSCH-DMRS-TimePatternList-r16",
          "sl-PSFCH-Period-r16",
          "sl-InterUE-CoordinationScheme1-r17",
          "sl-InterUE-CoordinationScheme2-r17",
          "sl-DetermineResourceType-r17",
          "sl-IndicationUE-B-r17",
          "sl-TransmissionStructureForPSCCHandPSSCH-r18",
          "sl-RBSetIndexOfResourcePool-r18",
          "sl-PRS-ResourcesSharedSL-PRS-RP-r18",
          "sl-SCI-basedSL-PRS-TxTriggerSCI2-D-r18",
          "sl-SCI-based-SL-PRS-Tx-Trigger-SCI2-D-r18",
          "sl-PRS-CS-RNTI-r18",
          "sl-PRS-TxPoolSelectedNormal-r18",
          "sl-PRS-ResourcePool-r18",
          "sl-PRS-ResourceReservePeriodList-r18",
          "sl-PRS-ResourcesDedicatedSL-PRS-RP-r18",
          "sl-SCI-basedSL-PRS-TxTriggerSCI1-B-r18",
          "sl-MaxNumPerReserveDedicatedSL-PRS-RP-r18",
          "sl-SRC-ID-LenDedicatedSL-PRS-RP-r18",
          "resourceAllocationDCI-0-3-r18",
          "resourceAllocationDCI-1-3-r18",
          "cellDTXDRXconfigType-r18",
          "aperiodicBeamFieldWidth-r18",
          "numberOfFields-r18",
          // Need N, but what they add to their lists stays
          "sl-TxPoolScheduling-r16",
          "sl-DiscTxPoolScheduling-r17",
          "sl-PRS-TxPoolScheduling-r18",
          "aperiodicFwdConfig-r18",
          // Of the measurement configuration, and kept with the master cell group
          "nesEvent-r18",
          // Conditional: sent when the parent is set up, and maintained after that
          "servCellIndex",
          "reconfigurationWithSync",
          "sCellConfigCommon",
          "sCellConfigDedicated",
          "downlinkConfigCommon",
          "frequencyInfoDL",
          "frequencyInfoUL",
          "ssbSubcarrierSpacing",
          "controlResourceSetZero",
          "bwp-Common",
          "bwp-Dedicated",
          "firstActiveDownlinkBWP-Id",
          "firstActiveUplinkBWP-Id",
          "controlResourceSetId",
          "controlResourceSetId-r16",
          "nrofCandidates",
          "searchSpaceType",
          "searchSpaceType-r16",
          "srs-ResourceIdList",
          "pucch-Cell");

  /** The member that identifies an entry, for each list that is added to and released by id. */
  private static final Map<String, String> IDS =
      Map.ofEntries(
          Map.entry("sCellToAddModList", "sCellIndex"),
          Map.entry("downlinkBWP-ToAddModList", "bwp-Id"),
          Map.entry("uplinkBWP-ToAddModList", "bwp-Id"),
          Map.entry("controlResourceSetToAddModList", "controlResourceSetId"),
          Map.entry("searchSpacesToAddModList", "searchSpaceId"),
          Map.entry("aperiodic-ZP-CSI-RS-ResourceSetsToAddModList", "zp-CSI-RS-ResourceSetId"),
          Map.entry(
              "aperiodicZP-CSI-RS-ResourceSetsToAddModListDCI-1-2-r16", "zp-CSI-RS-ResourceSetId"),
          Map.entry("srs-ResourceSetToAddModList", "srs-ResourceSetId"),
          Map.entry("srs-ResourceSetToAddModListDCI-0-2-r16", "srs-ResourceSetId"),
          Map.entry("srs-ResourceToAddModList", "srs-ResourceId"),
          Map.entry("sps-ConfigToAddModList-r16", "sps-ConfigIndex-r16"),
          Map.entry("sps-ConfigMulticastToAddModList-r17", "sps-ConfigIndex-r16"),
          Map.entry("sl-FreqInfoToAddModList-r16", "sl-Freq-Id-r16"),
          Map.entry("sl-BWP-ToAddModList-r16", "sl-BWP-Id"),
          Map.entry("sl-PoolToAddModList-r16", "sl-ResourcePoolID-r16"),
          Map.entry("sl-ConfiguredGrantConfigToAddModList-r16", "sl-ConfigIndexCG-r16"),
          Map.entry("configuredGrantConfigToAddModList-r16", "configuredGrantConfigIndex-r16"),
          Map.entry("pdsch-HARQ-ACK-EnhType3ToAddModList-r17", "pdsch-HARQ-ACK-EnhType3Index-r17"),
          Map.entry(
              "pdsch-HARQ-ACK-EnhType3SecondaryToAddModList-r17",
              "pdsch-HARQ-ACK-EnhType3Index-r17"),
          Map.entry("g-RNTI-ConfigToAddModList-r17", "mbs-RNTI-SpecificConfigId-r17"),
          Map.entry("g-CS-RNTI-ConfigToAddModList-r17", "mbs-RNTI-SpecificConfigId-r17"),
          Map.entry("slotFormatCombToAddModList", "servingCellId"),
          Map.entry("co-DurationsPerCellToAddModList-r17", "servingCellId-r17"),
          Map.entry("availableCombToAddModList-r16", "availabilityCombinationsPerCellIndex-r16"),
          Map.entry("availableRB-SetsToAddModList-r16", "servingCellId-r16"),
          Map.entry("switchTriggerToAddModList-r16", "servingCellId-r16"),
          Map.entry("co-DurationsPerCellToAddModList-r16", "servingCellId-r16"),
          Map.entry("nzp-CSI-RS-ResourceToAddModList", "nzp-CSI-RS-ResourceId"),
          Map.entry("nzp-CSI-RS-ResourceSetToAddModList", "nzp-CSI-ResourceSetId"),
          Map.entry("csi-SSB-ResourceSetToAddModList", "csi-SSB-ResourceSetId"),
          Map.entry("csi-ResourceConfigToAddModList", "csi-ResourceConfigId"),
          Map.entry("csi-ReportConfigToAddModList", "reportConfigId"),
          Map.entry("csi-ReportSubConfigToAddModList-r18", "reportSubConfigId-r18"),
          Map.entry("ltm-CSI-ReportConfigToAddModList-r18", "ltm-CSI-ReportConfigId-r18"),
          Map.entry("ltm-CSI-ResourceConfigToAddModList-r18", "ltm-CSI-ResourceConfigId-r18"),
          Map.entry("aperiodicFwdTimeRsrcToAddModList-r18", "aperiodicFwdTimeRsrcId-r18"),
          Map.entry("sl-PRS-PoolToAddModList-r18", "sl-PRS-ResourcePoolID-r18"),
          Map.entry("ltm-CandidateToAddModList-r18", "ltm-CandidateId-r18"),
          Map.entry("mc-DCI-SetOfCellsToAddModList-r18", "setOfCellsId-r18"));

  /** Above the largest id in those lists, which is a physical cell's or an NZP CSI-RS's. */
  private static final int MAX_ID = 1023;

  private static final String CORESETS = "controlResourceSetToAddModList";
  private static final String SEARCH_SPACES = "searchSpacesToAddModList";

  private Delta() {}

  /** What holds after {@code update} is received where {@code old} held. */
  public static Node apply(Node earlierValue, Node update) {
    Node old = withoutReleasedUplink(earlierValue, update);
    if (!update.exists()) {
      return old;
    }
    if (isPlainList(update)) {
      return update;
    }
    Node delta = joinExtensions(update);
    Map<String, Node> members = new LinkedHashMap<>();
    for (Node member : old.children()) {
      if (MAINTAINED.contains(member.name())
          || IDS.containsKey(member.name())
          || member.has("setup")) {
        members.put(member.name(), member);
      }
    }
    // Releases come first, so that one message can release an id and use it anew.
    for (Node member : delta.children()) {
      String list = member.name().replace("ToRelease", "ToAddMod");
      if (!list.equals(member.name()) && IDS.containsKey(list)) {
        members.computeIfPresent(list, (name, entries) -> release(entries, member));
        if (list.startsWith("co-Durations")) { // One list releases from both releases' lists.
          members.computeIfPresent(
              list.replace("-r16", "-r17"), (name, entries) -> release(entries, member));
        }
      } else if (member.name().equals("supplementaryUplinkRelease-r16")) {
        members.remove("supplementaryUplink");
      } else if (member.name().equals("crossCarrierSchedulingConfigRelease-r17")) {
        members.remove("crossCarrierSchedulingConfig");
      }
    }
    Map<String, Node> before = new HashMap<>();
    old.children().forEach(member -> before.put(member.name(), member));
    for (Node member : delta.children()) {
      String name = member.name();
      Node earlier = before.getOrDefault(name, Node.ABSENT);
      if (IDS.containsKey(name)) {
        members.put(name, add(members.getOrDefault(name, Node.ABSENT), member));
      } else if (earlier.has("setup") && member.isRelease()) {
        members.remove(name);
      } else {
        members.put(name, apply(earlier, member));
      }
    }
    return update.with(List.copyOf(members.values()));
  }

  /** Whether a message may leave this member out because an earlier one has given it. */
  public static boolean isMaintained(String member) {
    return MAINTAINED.contains(member);
  }

  /** The id of a CORESET, in which Release 16's replaces the original. */
  public static int coresetId(Node coreset) {
    return coreset
        .get("controlResourceSetId-v1610")
        .or(coreset.require("controlResourceSetId"))
        .integer(0, 15);
  }

  /** A common configuration without a supplementary uplink releases the dedicated one too. */
  private static Node withoutReleasedUplink(Node old, Node update) {
    if (!update.name().equals("spCellConfig")) {
      return old;
    }
    Node common = update.at("reconfigurationWithSync", "spCellConfigCommon");
    Node dedicated = old.get("spCellConfigDedicated");
    return common.exists() && !common.has("supplementaryUplinkConfig") && dedicated.exists()
        ? replace(old, dedicated, dedicated.without("supplementaryUplink"))
        : old;
  }

  /** A list without ids is replaced whole. In XER its entries may be bare, repeated names. */
  private static boolean isPlainList(Node node) {
    List<Node> children = node.children();
    if (children.isEmpty()) {
      return false;
    }
    Set<String> names = new HashSet<>();
    return children.get(0).name().equals(Node.ITEM)
        || !children.stream().allMatch(child -> names.add(child.name()));
  }

  /** The list without the released entries; null, which removes it, if none is left. */
  private static @Nullable Node release(Node list, Node ids) {
    Map<Integer, Node> entries = byId(list);
    ids.children().forEach(id -> entries.remove(id.integer()));
    return entries.isEmpty() ? null : list.with(List.copyOf(entries.values()));
  }

  private static Node add(Node list, Node additions) {
    Map<Integer, Node> entries = byId(list);
    for (Node entry : additions.children()) {
      int id = id(additions, entry);
      entries.put(id, apply(entries.getOrDefault(id, Node.ABSENT), entry));
    }
    return additions.with(List.copyOf(entries.values()));
  }

  private static Map<Integer, Node> byId(Node list) {
    Map<Integer, Node> entries = new TreeMap<>();
    list.children().forEach(entry -> entries.put(id(list, entry), entry));
    return entries;
  }

  private static int id(Node list, Node entry) {
    return list.name().equals(CORESETS)
        ? coresetId(entry)
        : entry.require(Objects.requireNonNull(IDS.get(list.name()))).integer(0, MAX_ID);
  }

  /** Folds later lists into the lists that they extend (A.4.3.6). */
  private static Node joinExtensions(Node config) {
    Node joined = config;
    for (Node member : config.children()) {
      switch (member.name()) {
        case "controlResourceSetToAddModListSizeExt-v1610" ->
            joined = append(joined, CORESETS, member);
        case "controlResourceSetToReleaseListSizeExt-r16" ->
            joined = append(joined, "controlResourceSetToReleaseList", member);
        // So it is spelt in TS 38.331.
        case "sl-PRS-PoolToReleaseList-r1" ->
            joined = append(joined, "sl-PRS-PoolToReleaseList-r18", member);
        case "searchSpacesToAddModListExt-r16",
            "searchSpacesToAddModListExt-v1700",
            "searchSpacesToAddModListExt-v1800" ->
            joined = zip(joined, member);
        case "switchTriggerToAddModListSizeExt-r16", "switchTriggerToReleaseListSizeExt-r16" ->
            joined = append(joined, member.name().replace("SizeExt", ""), member);
        default -> {}
      }
    }
    return joined;
  }

  private static Node append(Node config, String name, Node more) {
    Node list = config.get(name);
    return replace(config, more, list.or(more).named(name).with(concat(list, more)));
  }

  private static Node zip(Node config, Node extensions) {
    Node list = config.get(SEARCH_SPACES);
    if (list.children().size() != extensions.children().size()) {
      throw extensions.refusal(
          extensions.name() + " must have as many entries as " + SEARCH_SPACES + ".");
    }
    List<Node> entries = new ArrayList<>();
    for (int i = 0; i < list.children().size(); i++) {
      entries.add(list.item(i).with(concat(list.item(i), extensions.item(i))));
    }
    return replace(config, extensions, list.with(entries));
  }

  private static Node replace(Node config, Node extension, Node list) {
    List<Node> members = new ArrayList<>(config.children());
    members.removeIf(m -> m.name().equals(extension.name()) || m.name().equals(list.name()));
    members.add(list);
    return config.with(members);
  }

  private static List<Node> concat(Node first, Node second) {
    List<Node> both = new ArrayList<>(first.children());
    both.addAll(second.children());
    return both;
  }
}

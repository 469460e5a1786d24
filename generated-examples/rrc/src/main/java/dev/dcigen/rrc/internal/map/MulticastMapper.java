package dev.dcigen.rrc.internal.map;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.state.Snapshot;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The keys of formats 4_0 to 4_2 (TS 38.212, 7.3.1.5). */
final class MulticastMapper {
  private final Snapshot snapshot;
  private final Cell cell;
  private final Node resource;

  MulticastMapper(Snapshot snapshot, Cell cell) {
    this.snapshot = snapshot;
    this.cell = cell;
    this.resource = cell.downlink().dedicated().setup("cfr-ConfigMulticast-r17");
  }

  void map(Keys keys) {
    Node both = cell.monitors("dci-Format4-1-AndFormat4-2-r17");
    // These may name search space 0, which has no list of formats (TS 38.213, 10.1).
    Node common = cell.downlink().common().setup("pdcch-ConfigCommon");
    Node broadcast = common.get("searchSpaceMCCH-r17").or(common.get("searchSpaceMTCH-r17"));
    // Multicast has 4_0 only in RRC_INACTIVE (TS 38.212, 7.3.1.5.1).
    Node inactive =
        cell.dedicated().exists()
            ? Node.ABSENT
            : common
                .get("searchSpaceMulticastMCCH-r18")
                .or(common.get("searchSpaceMulticastMTCH-r18"));
    Map<String, Node> spaces = new LinkedHashMap<>();
    Node broadcastSpace = cell.monitors("dci-Format4-0-r17").or(broadcast);
    spaces.put("format4-0", broadcastSpace.or(inactive));
    spaces.put("format4-1", cell.monitors("dci-Format4-1-r17").or(both));
    spaces.put("format4-2", cell.monitors("dci-Format4-2-r17").or(both));
    spaces.values().removeIf(space -> !space.exists());
    Set<String> monitored = spaces.keySet();
    Node source = spaces.values().stream().findFirst().orElse(Node.ABSENT);
    if (source.exists()) {
      keys.put("monitored", List.copyOf(monitored), source);
    }
    if (resource.exists() || monitored.contains("format4-1") || monitored.contains("format4-2")) {
      multicast(keys, resource.get("pdsch-ConfigMulticast-r17"));
      feedback(keys);
    }
    warnOfGap(keys, broadcastSpace, snapshot.sib20(), "SIB20");
    warnOfGap(keys, inactive, snapshot.sib24(), "SIB24");
    broadcast(keys);
  }

  private static void warnOfGap(Keys keys, Node space, Node sib, String name) {
    if (space.exists() && !sib.exists()) {
      keys.warn(
          space,
          "the dumps have no "
              + name
              + ", so the meanings of 4_0 follow the defaults. Its size is not affected.");
    }
  }

  private void multicast(Keys keys, Node pdsch) {
    Bwp part = cell.downlink();
    keys.integer("payloadSize", pdsch.get("sizeDCI-4-2-r17"));
    Node location = resource.get("locationAndBandwidthMulticast-r17");
    if (location.exists()) {
      Node offset = part.common().exists() ? part.carrier().get("offsetToCarrier") : Node.ABSENT;
      keys.put("cfrSize", Bwp.size(location), location);
      keys.put(
          "cfrStart",
          (offset.exists() ? offset.integer(0, 2199) : 0) + Bwp.start(location),
          location);
    }
    keys.count(
        "timeDomainAllocations",
        DownlinkMapper.timeDomainList(pdsch)
            .or(TimeDomain.commonList(part.common(), Link.DOWNLINK)));
    TimeDomain.table(keys, "timeDomainTable", DownlinkMapper.timeDomainList(pdsch));
    SharedKeys.mcsTable(keys, "mcsTable", pdsch.get("mcs-Table"));
    GrantMapper.semiPersistent(
        keys.group("sps"), resource.get("sps-ConfigMulticastToAddModList-r17").children());
    DownlinkMapper.mapShared(keys, pdsch);
    keys.flag("priorityIndicator", pdsch.get("priorityIndicatorDCI-4-2-r17"));
    keys.flag(
        "tciPresentInDci", resource.get("pdcch-ConfigMulticast-r17").find("tci-PresentInDCI"));
  }

  private void feedback(Keys keys) {
    // The configuration for ACK and NACK goes before that for NACK only (TS 38.212, 7.3.1.5.3).
    Node list = cell.onPucchCell("pucch-ConfigurationListMulticast1-r17");
    Node pucch = list.item(0).or(cell.onPucchCell("pucch-ConfigMulticast1-r17"));
    if (!pucch.exists()) {
      list = cell.onPucchCell("pucch-ConfigurationListMulticast2-r17");
      pucch = list.item(0).or(cell.onPucchCell("pucch-ConfigMulticast2-r17"));
    }
    keys.count("dlDataToUlAckEntries", DownlinkMapper.timings(pucch));
    keys.integers("dlDataToUlAck", DownlinkMapper.timings(pucch));
    keys.count("highPriorityDlDataToUlAckEntries", DownlinkMapper.timings(list.item(1)));
    String fallback = "dl-DataToUL-ACK-MulticastDCI-Format4-1-r17";
    keys.integers("format4_1DlDataToUlAck", pucch.or(cell.pucch(0)).setup(fallback));

    Node mac = cell.group().get("mac-CellGroupConfig");
    List<Node> enablers =
        mac.findAll("harq-FeedbackEnablerMulticast-r17").stream()
            .filter(enabler -> enabler.is("dci-enabler"))
            .toList();
    if (!enablers.isEmpty()) {
      keys.flag("dciHarqFeedbackEnabler", enablers.get(0));
      if (enablers.size() < mac.findAll("mbs-RNTI-SpecificConfigId-r17").size()) {
        keys.warn(
            enablers.get(0),
            "only some G-RNTIs have dci-enabler. For 4_2 with the others, set multicast.dciHarqFeedbackEnabler to false.");
      }
    }
  }

  private void broadcast(Keys keys) {
    Node config = snapshot.sib20().get("cfr-ConfigMCCH-MTCH-r17");
    frequencyResource(keys, "broadcastCfrSize", config);
    broadcastPdsch(keys.group("mcch"), config.get("pdsch-ConfigMCCH-r17"));
    broadcastPdsch(keys.group("mtch"), snapshot.mcch().find("pdsch-ConfigMTCH-r17"));
    Node inactive = snapshot.sib24().get("cfr-ConfigMCCH-MTCH-r18");
    frequencyResource(keys, "multicastMcchCfrSize", inactive);
    broadcastPdsch(keys.group("multicastMcch"), inactive.get("pdsch-ConfigMCCH-r17"));
  }

  private void frequencyResource(Keys keys, String key, Node config) {
    Node choice = config.get("locationAndBandwidthBroadcast-r17");
    if (choice.has("locationAndBandwidth")) {
      keys.put(key, Bwp.size(choice.get("locationAndBandwidth")), choice);
    } else if (choice.exists()) { // sameAsSib1ConfiguredLocationAndBW
      Node initial =
          snapshot
              .sib1()
              .at("downlinkConfigCommon", "initialDownlinkBWP")
              .or(cell.downlink().initial());
      if (!initial.exists()) {
        throw choice.refusal(choice.name() + " refers to SIB1, which the dumps lack.");
      }
      keys.put(key, Bwp.size(Bwp.location(initial)), choice);
    }
  }

  private static void broadcastPdsch(Keys keys, Node pdsch) {
    if (pdsch.exists()) {
      // The group must exist even where each of its keys has the default.
      keys.put("mcsTable", "qam64", pdsch);
      SharedKeys.mcsTable(keys, "mcsTable", pdsch.get("mcs-Table-r17"));
      TimeDomain.table(keys, "timeDomainTable", pdsch.get("pdsch-TimeDomainAllocationList-r17"));
    }
  }
}

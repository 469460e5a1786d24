package dev.dcigen.rrc.internal.map;

import dev.dcigen.rrc.internal.Node;
import java.util.ArrayList;
import java.util.List;

/** The keys of formats 4_0 to 4_2 (TS 38.212, 7.3.1.5). */
final class MulticastMapper {
  private final Cell cell;
  private final Node resource;

  MulticastMapper(Cell cell) {
    this.cell = cell;
    this.resource = cell.downlink().dedicated().setup("cfr-ConfigMulticast-r17");
  }

  void map(Keys keys) {
    Node both = cell.monitors("4-1-AndFormat4-2-r17");
    List<String> monitored = new ArrayList<>();
    Node source = Node.ABSENT;
    for (String format : List.of("4-0", "4-1", "4-2")) {
      Node space = cell.monitors(format + "-r17").or(format.equals("4-0") ? Node.ABSENT : both);
      if (space.exists()) {
        monitored.add("format" + format);
        source = source.or(space);
      }
    }
    if (source.exists()) {
      keys.put("monitored", List.copyOf(monitored), source);
    }
    if (monitored.contains("format4-2")) {
      format4_2(keys, resource.get("pdsch-ConfigMulticast-r17"));
    }
  }

  private void format4_2(Keys keys, Node pdsch) {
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
            .or(part.common().setup("pdsch-ConfigCommon").get("pdsch-TimeDomainAllocationList"))
            .or(part.initial().setup("pdsch-ConfigCommon").get("pdsch-TimeDomainAllocationList")));
    DownlinkMapper.mapShared(keys, pdsch);
    keys.flag("priorityIndicator", pdsch.get("priorityIndicatorDCI-4-2-r17"));
    keys.flag(
        "tciPresentInDci", resource.get("pdcch-ConfigMulticast-r17").find("tci-PresentInDCI"));
    Node lists =
        cell.onEitherUplink("pucch-ConfigurationListMulticast1-r17")
            .or(cell.onEitherUplink("pucch-ConfigurationListMulticast2-r17"));
    Node pucch =
        lists
            .item(0)
            .or(cell.onEitherUplink("pucch-ConfigMulticast1-r17"))
            .or(cell.onEitherUplink("pucch-ConfigMulticast2-r17"));
    keys.count("dlDataToUlAckEntries", DownlinkMapper.timings(pucch));
    keys.count("highPriorityDlDataToUlAckEntries", DownlinkMapper.timings(lists.item(1)));
    for (Node enabler :
        cell.group().get("mac-CellGroupConfig").findAll("harq-FeedbackEnablerMulticast-r17")) {
      keys.flag("dciHarqFeedbackEnabler", enabler, enabler.is("dci-enabler"));
    }
  }
}

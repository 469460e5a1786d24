package dev.dcigen.rrc.internal.map.csi;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.map.Keys;
import dev.dcigen.runtime.ConfigException;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * A set of NZP CSI-RS resources or of SS/PBCH blocks for channel measurement.
 *
 * @param lists the CSI-MeasConfig that has the set and its resources
 * @param members the ids of its resources, or its blocks
 */
record ResourceSet(Node lists, Node config, Node members) {
  static final int MOST_ENTRIES = 64;

  /** The set that an entry of the report's resource setting names. */
  static ResourceSet of(Report report, Node id) {
    Node lists = Lists.of(report.measuredCell());
    boolean ssb = report.measuresSsbs();
    Node config =
        ssb
            ? Lists.referred(
                lists.get("csi-SSB-ResourceSetToAddModList"), "csi-SSB-ResourceSetId", id)
            : Lists.referred(
                lists.get("nzp-CSI-RS-ResourceSetToAddModList"), "nzp-CSI-ResourceSetId", id);
    Node members = config.require(ssb ? "csi-SSB-ResourceList" : "nzp-CSI-RS-Resources");
    return new ResourceSet(lists, config, Lists.bounded(members, MOST_ENTRIES));
  }

  static String kind(boolean ssb) {
    return ssb ? "SSB" : "NZP CSI-RS";
  }

  int size() {
    return members.children().size();
  }

  Node pairing() {
    return config.get("cmrGroupingAndPairing-r17");
  }

  boolean isForTracking() {
    return config.has("trs-Info");
  }

  boolean isRepeated() {
    return config.get("repetition").is("on");
  }

  /** The resources at these places, from 0. */
  ResourceSet subset(Node places) {
    List<Node> chosen =
        places.children().stream()
            .map(place -> members.item(place.named(places.name()).integer(0, size() - 1)))
            .toList();
    return new ResourceSet(lists, config, places.with(chosen));
  }

  void mapSize(Keys keys) {
    keys.flag("repetition", config.get("repetition"), isRepeated());
    keys.count("resources", members);
  }

  /** Maps the number of ports that its resources share, and gives it. */
  int mapPorts(Keys keys, ReportQuery query) {
    SortedSet<Integer> counts = new TreeSet<>();
    for (Node member : members.children()) {
      Node count =
          Lists.referred(
                  lists.get("nzp-CSI-RS-ResourceToAddModList"), "nzp-CSI-RS-ResourceId", member)
              .require("resourceMapping")
              .require("nrofPorts");
      counts.add(count.number());
      keys.number("ports", count);
    }
    if (counts.size() > 1 && !query.overrides().containsKey("ports")) {
      throw new ConfigException(
          members.say("the set's resources differ in ports. Set that key: " + counts + "."),
          "ports");
    }
    int ports = query.number("ports").orElse(counts.isEmpty() ? 0 : counts.first());
    query.number("ports").ifPresent(given -> keys.put("ports", given, Node.ABSENT));
    return ports;
  }
}

package dev.dcigen.rrc.internal.map;

import dev.dcigen.rrc.internal.Node;
import java.util.List;

/** The keys of configured grants and of semi-persistent scheduling (TS 38.214, 6.1.2.3). */
final class GrantMapper {
  private final Cell cell;

  GrantMapper(Cell cell) {
    this.cell = cell;
  }

  void map(Keys keys) {
    Bwp part =
        cell.supplementary()
            .filter(unused -> grants(cell.uplink()).isEmpty())
            .orElse(cell.uplink());
    configuredGrants(keys.group("configuredGrant"), part);
    semiPersistent(
        keys.group("sps"),
        configurations(cell.downlink(), "sps-Config", "sps-ConfigToAddModList-r16"));
  }

  /** Maps the SPS-Configs of unicast or of multicast. */
  static void semiPersistent(Keys keys, List<Node> sps) {
    if (!sps.isEmpty()) {
      keys.put("configurations", sps.size(), sps.get(0));
      keys.flag("lowSpectralEfficiency", sps.get(0).get("mcs-Table"));
      warnIfTheyDiffer(keys, sps, "mcs-Table");
    }
  }

  private void configuredGrants(Keys keys, Bwp part) {
    List<Node> grants = grants(part);
    if (grants.isEmpty()) {
      return;
    }
    keys.put("configurations", grants.size(), grants.get(0));
    for (Node grant : grants) {
      if (cell.physical().setup("cs-RNTI").exists()) {
        keys.flag("downlinkFeedback", grant.get("cg-RetransmissionTimer-r16"));
      }
      keys.flag("extendedHarqProcesses", grant.get("nrofHARQ-Processes-v1700"));
    }
    keys.count(
        "cotSharingCombinations",
        grants
            .get(0)
            .get("cg-COT-SharingList-r17")
            .or(grants.get(0).get("cg-COT-SharingList-r16")));
    keys.flag("cotSharingOffset", grants.get(0).get("cg-COT-SharingOffset-r16"));
    keys.flag(
        "cotSharingThreshold",
        cell.dedicated()
            .setup("channelAccessConfig-r16")
            .get("ul-toDL-COT-SharingED-Threshold-r16"));
    // A DCI activates only grants of type 2, which have no allocation in RRC.
    List<Node> activated =
        grants.stream().filter(grant -> !grant.has("rrc-ConfiguredUplinkGrant")).toList();
    Node grant = (activated.isEmpty() ? grants : activated).get(0);
    SharedKeys.resourceAllocation(keys, grant.get("resourceAllocation"));
    keys.word("rbgSize", grant.get("rbg-Size"), "config2");
    SharedKeys.transformPrecoder(keys, grant, part);
    SharedKeys.mcsTable(keys, "mcsTable", grant.get("mcs-Table"));
    SharedKeys.mcsTable(keys, "mcsTableTransformPrecoder", grant.get("mcs-TableTransformPrecoder"));
    if (grant.has("cg-DMRS-Configuration")) {
      SharedKeys.dmrs(keys.group("dmrs"), grant.get("cg-DMRS-Configuration"));
    }
    warnIfTheyDiffer(
        keys,
        activated,
        "resourceAllocation",
        "rbg-Size",
        "transformPrecoder",
        "mcs-Table",
        "mcs-TableTransformPrecoder",
        "dmrs-Type",
        "dmrs-TypeEnh-r18",
        "maxLength");
  }

  private static List<Node> grants(Bwp part) {
    return configurations(part, "configuredGrantConfig", "configuredGrantConfigToAddModList-r16");
  }

  /** The one configuration of Release 15, or the list of Release 16. */
  private static List<Node> configurations(Bwp part, String name, String listName) {
    Node single = part.dedicated().setup(name);
    return single.exists() ? List.of(single) : part.dedicated().get(listName).children();
  }

  private static void warnIfTheyDiffer(Keys keys, List<Node> configurations, String... members) {
    for (String member : members) {
      if (configurations.stream().map(each -> each.find(member).word()).distinct().count() > 1) {
        keys.warn(
            configurations.get(0),
            "the configurations for CS-RNTI differ in "
                + member
                + ". Meanings follow this one, the first.");
      }
    }
  }
}

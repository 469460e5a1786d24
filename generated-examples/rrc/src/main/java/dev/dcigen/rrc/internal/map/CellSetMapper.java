package dev.dcigen.rrc.internal.map;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.state.Snapshot;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The keys of formats 0_3 and 1_3 (TS 38.212, 7.3.1.1.4 and 7.3.1.2.4). */
final class CellSetMapper {
  private final Snapshot snapshot;
  private final Cell cell;
  private final Keys keys;

  CellSetMapper(Snapshot snapshot, Cell cell, Keys keys) {
    this.snapshot = snapshot;
    this.cell = cell;
    this.keys = keys;
  }

  void map(CellSets sets) {
    sets.warnOfOthers(keys);
    for (CellSets.SetFormat format : sets.counted()) {
      CellSet set = format.set();
      Link link = format.link();
      List<Cell> members = set.members(link, cell.cells()).stream().map(cell::sibling).toList();
      Keys group = keys.group(link.pick("format1_3", "format0_3"));
      cellSets(set);
      cells(group, set, link, members);
      bothLinks(group, set.config(), link);
      if (link == Link.DOWNLINK) {
        downlink(group, set.config());
      } else {
        uplink(group, set.config(), members);
      }
    }
  }

  private void cellSets(CellSet set) {
    List<Integer> ids = set.scheduler().cellSets().stream().map(CellSet::id).toList();
    keys.put("cellSets", ids.size(), set.config().get("setOfCellsId-r18"));
    if (ids.size() > 1) {
      keys.warn(
          set.config(),
          "of the sets of cells "
              + ids
              + ", 0_3 and 1_3 are for "
              + set.id()
              + ", which has the serving cell. They hold only where cellSetIndicator is "
              + ids.indexOf(set.id())
              + ".");
    }
  }

  private void cells(Keys group, CellSet set, Link link, List<Cell> members) {
    List<Keys> entries =
        members.stream()
            .map(
                member ->
                    new ScheduledCellMapper(member, link, snapshot.mib())
                        .map(group.entry(), set.list(link)))
            .toList();
    new JointLists(set.config(), link, members, entries).map(group);
    group.put("cells", entries.stream().map(Keys::values).toList(), set.list(link));
    Node combinations =
        set.config()
            .get(
                link.pick(
                    "scheduledCellComboListDCI-1-3-r18", "scheduledCellComboListDCI-0-3-r18"));
    if (combinations.exists()) {
      group.put(
          "combinations",
          combinations.children().stream()
              .map(
                  places -> Map.of("cells", places.children().stream().map(Node::integer).toList()))
              .toList(),
          combinations);
    }
  }

  private static void bothLinks(Keys group, Node set, Link link) {
    fieldType(
        group,
        "antennaPortsType",
        set.get(link.pick("antennaPortsDCI1-3-r18", "antennaPortsDCI0-3-r18")));
    group.flag(
        "priorityIndicator",
        set.get(link.pick("priorityIndicatorDCI-1-3-r18", "priorityIndicatorDCI-0-3-r18")));
    group.flag("dormancy", set.get(link.pick("dormancyDCI-1-3-r18", "dormancyDCI-0-3-r18")));
    group.flag(
        "pdcchMonitoringAdaptation",
        set.get(link.pick("pdcchMonAdaptDCI-1-3-r18", "pdcchMonAdaptDCI-0-3-r18")));
    group.flag(
        "minimumSchedulingOffset",
        set.get(
            link.pick(
                "minimumSchedulingOffsetK0DCI-1-3-r18", "minimumSchedulingOffsetK0DCI-0-3-r18")));
  }

  private void downlink(Keys group, Node set) {
    group.flag(
        "oneShotHarqAck",
        set.get("pdsch-HARQ-ACK-OneShotFeedbackDCI-1-3-r18")
            .or(set.get("pdsch-HARQ-ACK-enhType3DCI-1-3-r18")));
    group.flag("enhancedType3Indicator", set.get("pdsch-HARQ-ACK-enhType3DCIfieldDCI-1-3-r18"));
    group.flag("harqAckRetransmission", set.get("pdsch-HARQ-ACK-retxDCI-1-3-r18"));
    group.flag("dynamicPucchCell", set.get("pucch-sSCellDynDCI-1-3-r18"));
    tci(group, set.get("tci-ListDCI-1-3-r18"));
  }

  /** 1_3 shares the key for the presence of TCI with 1_1, which may be in other CORESETs. */
  private void tci(Keys group, Node list) {
    Node broadcast = SearchSpaces.broadcastCoreset(snapshot);
    Set<Boolean> own = cell.searchSpaces().tciPresence(SearchSpaces.FORMAT_1_3, broadcast);
    Set<Boolean> shared = cell.searchSpaces().tciPresence(SearchSpaces.NON_FALLBACK, broadcast);
    if (!list.exists() || shared.isEmpty() || shared.equals(own)) {
      return;
    }
    if (own.contains(true)) {
      keys.warn(
          list,
          "the CORESETs of 1_1 and 1_3 differ in tci-PresentInDCI, and those of 1_1 are taken, so the size of 1_3 may be wrong."
              + " For it, set downlink.tciPresentInDci or downlink.coresets.");
    } else {
      group.remove("tciEntries");
    }
  }

  private void uplink(Keys group, Node set, List<Cell> members) {
    fieldType(group, "sriType", set.get("sri-DCI0-3-r18"));
    fieldType(group, "precodingInformationType", set.get("tpmi-DCI0-3-r18"));
    List<Node> sizes =
        members.stream()
            .map(member -> member.dedicated().setup("csi-MeasConfig").get("reportTriggerSize"))
            .toList();
    Node widest = Collections.max(sizes, Comparator.comparingInt(CellSetMapper::triggerBits));
    group.integer("reportTriggerSize", widest);
    if (sizes.stream().anyMatch(size -> triggerBits(size) != triggerBits(widest))) {
      keys.warn(
          widest,
          "the cells of 0_3 differ in reportTriggerSize, and TS 38.212 does not say whose holds. The largest is taken."
              + " For another, set format0_3.reportTriggerSize.");
    }
  }

  private static int triggerBits(Node size) {
    return size.exists() ? size.integer() : 0;
  }

  private static void fieldType(Keys group, String key, Node parameter) {
    group.word(key, parameter, "type1a", "type2");
  }
}

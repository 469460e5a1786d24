package dev.dcigen.rrc.internal.state;

import static dev.dcigen.rrc.internal.state.CellGroups.MASTER;

import dev.dcigen.rrc.internal.Node;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one UE holds: its cell groups, and the system information of the cell that it is on. */
final class UeConfiguration {
  private static final String CONDITIONAL =
      "a conditional reconfiguration is not applied. If the UE carried it out, sizes may be wrong.";

  private static final String NO_DEDICATED =
      "this cell group has no spCellConfigDedicated, so only the common sizes are given. The text"
          + " may be cut off, or an earlier message missing.";

  final Warnings warnings = new Warnings();
  CellGroups groups = CellGroups.NONE;
  StoredTree sidelink = StoredTree.ABSENT;
  SystemInformation information = SystemInformation.NONE;
  OptionalLong pci = OptionalLong.empty();

  /** Whether the next cell group is whole by the procedure, as that of an RRCSetup is. */
  private boolean startsAfresh;

  private @Nullable KnownCell cell;

  /** Whether a SIB1 of that cell is surely one of the UE's own cell. */
  private boolean cellIsCertain;

  /** The cell's count of SIB1s when the common configuration was last set. */
  private int sib1Count;

  private @Nullable KnownCell counted;

  /** Whether a reconfiguration with sync has had a part in the common configuration. */
  private boolean synced;

  UeConfiguration copy() {
    UeConfiguration copy = new UeConfiguration();
    copy.warnings.addAll(warnings);
    copy.groups = groups;
    copy.sidelink = sidelink;
    copy.information = information;
    copy.pci = pci;
    copy.startsAfresh = startsAfresh;
    copy.cell = cell;
    copy.cellIsCertain = cellIsCertain;
    copy.sib1Count = sib1Count;
    copy.counted = counted;
    copy.synced = synced;
    return copy;
  }

  OptionalLong cellIdentity() {
    return cell == null ? OptionalLong.empty() : cell.broadcaster().cellIdentity;
  }

  /** Takes the cell that a setup, resumption or re-establishment is sent in. */
  void enter(Node message, Origin origin, KnownCells cells) {
    if (cells.isContested(origin)) {
      warnings.add(
          message,
          "the input has cells that differ, and does not show which sent this message. The cell of"
              + " the last SIB1 before it is taken; if it is another, sizes may be wrong.");
    }
    KnownCell sender = cells.sender(message, origin);
    if (cell != null && !cell.broadcaster().hasSib1() && sender.used && !sender.equals(cell)) {
      warnings.add(
          message,
          "the dumps have no SIB1 since the handover, so that of an earlier cell is taken for this"
              + " message. If the UE is in another cell, sizes may be wrong.");
    }
    moveTo(sender, true);
    pci = sender.ids.and(origin).get(Origin.Id.PCI);
    information = sender.broadcaster().information;
    // 5.3.8.3 stores no parameter of the PCell's ReconfigurationWithSync.
    groups = groups.withoutMasterSync();
    synced = false;
  }

  /** Drops every dedicated configuration (5.3.5.11). */
  void startAfresh() {
    information = information.withSib1(synced ? StoredTree.of(common()) : information.sib1());
    groups = CellGroups.NONE;
    sidelink = StoredTree.ABSENT;
    startsAfresh = true;
  }

  /** Drops what a resumption does not restore (5.3.13.4). */
  void resume(Node message) {
    if (!message.find("restoreSCG-r16").exists()) {
      groups = groups.withoutSecondary();
    }
    if (!message.find("restoreMCG-SCells-r16").exists()) {
      groups = groups.withoutMasterSCells();
    }
  }

  void cellGroup(Node group, Node container, Origin origin, KnownCells cells) {
    int id = group.get("cellGroupId").integer();
    if (!groups.has(id) && isDelta(group, container)) {
      warnings.add(
          group,
          "this message changes a configuration that the dumps lack, so sizes may be wrong. Give "
              + (id == MASTER
                  ? "the RRCSetup before it."
                  : "the earlier one that added the group."));
    }
    Node common = CellGroups.common(group);
    if (id == MASTER || !groups.has(MASTER)) {
      locate(group, common, origin, cells);
    }
    if (id == MASTER && common.exists()) {
      if (startsAfresh && common.has("downlinkConfigCommon")) {
        information = information.withSib1(StoredTree.ABSENT);
      }
      synced = true;
      warnings.remove(CONDITIONAL);
    }
    groups = groups.apply(group);
    if (groups.get(id).at("spCellConfig", "spCellConfigDedicated").exists()) {
      warnings.remove(NO_DEDICATED);
    } else {
      warnings.add(group, NO_DEDICATED);
    }
    startsAfresh = false;
  }

  private boolean isDelta(Node group, Node container) {
    if (group.get("cellGroupId").integer() == MASTER) {
      return !startsAfresh && (container.exists() || !group.has("physicalCellGroupConfig"));
    }
    // Cond ReconfWithSync: a PSCell is added with a sync.
    return !group.has("physicalCellGroupConfig")
        || (container.exists() && !CellGroups.common(group).exists());
  }

  /** Follows the primary cell, whose common configuration the group may give. */
  private void locate(Node group, Node common, Origin origin, KnownCells cells) {
    Node named = common.get("physCellId");
    Origin target = named.exists() ? origin.lasting().with(Origin.Id.PCI, named.integer()) : origin;
    if (cell == null) {
      KnownCell first = cells.sender(group, target);
      if (common.exists()) {
        moveTo(first, false);
        information = first.broadcaster().information;
      } else {
        enter(group, origin, cells);
      }
    } else if (named.exists() && !target.get(Origin.Id.PCI).equals(pci)) {
      moveTo(cells.target(common, target), false);
      // The source's SIB1 stays only as the base of the parameters with Need M.
      information = SystemInformation.NONE.withSib1(information.sib1());
    } else if (common.exists()) {
      moveTo(cell, cellIsCertain);
    } else if (groups.has(MASTER) && isElsewhere(origin)) {
      warnings.add(
          group,
          "this message is from another cell than the UE was last in. If a handover is missing from"
              + " the dumps, sizes may be wrong.");
    }
    pci = named.exists() ? target.get(Origin.Id.PCI) : pci;
  }

  private boolean isElsewhere(Origin origin) {
    return pci.isPresent()
        && origin.get(Origin.Id.PCI).isPresent()
        && !origin.get(Origin.Id.PCI).equals(pci);
  }

  private void moveTo(KnownCell other, boolean certain) {
    cell = other;
    cellIsCertain = certain;
    counted = other.broadcaster();
    sib1Count = counted.sib1Count;
    other.used = true;
    counted.used = true;
  }

  /** Applies a dedicatedSIB1-Delivery (5.3.5.3). */
  void deliver(Node sib1, Origin origin, KnownCells cells) {
    if (sib1.children().isEmpty()) {
      warnings.add(sib1, "this SIB1 is left as hex. If it changed the cell, sizes may be wrong.");
      return;
    }
    KnownCell own = cells.delivered(sib1, cell == null ? cells.sender(sib1, origin) : cell);
    moveTo(own, true);
    takeSib1(own.information.sib1());
    followCell();
  }

  void conditional(Node reconfiguration) {
    if (reconfiguration.find("condRRCReconfig-r16").exists()) {
      warnings.add(reconfiguration, CONDITIONAL);
    }
  }

  /** Keeps it with a cell group. The candidates' own configurations are for later. */
  void mobility(Node config, int id) {
    if (groups.has(id)) {
      Node group = groups.get(id);
      Node change = group.with(List.of(group.get("cellGroupId"), withoutCandidateConfigs(config)));
      groups = new CellGroups(groups.apply(change).byId(), groups.latest());
    }
  }

  private static Node withoutCandidateConfigs(Node node) {
    Node kept = node.without("ltm-CandidateConfig-r18").without("ltm-ReferenceConfiguration-r18");
    return kept.with(
        kept.children().stream().map(UeConfiguration::withoutCandidateConfigs).toList());
  }

  void sidelink(Node config) {
    sidelink =
        config.isRelease()
            ? StoredTree.ABSENT
            : StoredTree.of(Delta.apply(sidelink.node(), config.require("setup")));
  }

  /** Takes what the cell has broadcast since this was last called. */
  void followCell() {
    if (cell == null) {
      return;
    }
    KnownCell broadcaster = cell.broadcaster();
    boolean heard = broadcaster.sib1Count != (broadcaster.equals(counted) ? sib1Count : 0);
    moveTo(cell, cellIsCertain);
    if (heard && !acceptsSib1(broadcaster)) {
      return;
    }
    if (heard) {
      takeSib1(broadcaster.information.sib1());
    }
    information = broadcaster.information.withSib1(information.sib1());
  }

  private boolean acceptsSib1(KnownCell broadcaster) {
    boolean shown = pci.isPresent() && pci.equals(broadcaster.ids.get(Origin.Id.PCI));
    if (!synced || cellIsCertain || shown) {
      return true;
    }
    Node sib1 = broadcaster.information.sib1().node();
    if (!Likeness.sameCarrier(sib1, common())) {
      warnings.add(sib1, "this SIB1 is of another carrier than the UE's, and is not used.");
      return false;
    }
    if (!Likeness.sameCommon(sib1, common())) {
      warnings.add(
          sib1,
          "this SIB1 is taken to be of the cell that the UE was handed over to, and replaces what"
              + " the handover gave. If it is of another cell, sizes may be wrong.");
    }
    return true;
  }

  /** A connected UE applies a SIB1 in place of what a sync gave it (5.2.2.4.2). */
  private void takeSib1(StoredTree sib1) {
    StoredTree whole = synced ? StoredTree.of(withMibValues(sib1.node(), common())) : sib1;
    information = information.withSib1(whole);
    groups = synced ? groups.withoutMasterSync() : groups;
  }

  private Node common() {
    return Delta.apply(information.sib1().node(), CellGroups.common(groups.get(MASTER)));
  }

  /** A sync also gives what a UE otherwise reads from the SS/PBCH block, and SIB1 need not have. */
  private static Node withMibValues(Node sib1, Node earlier) {
    List<Node> values =
        Stream.of("dmrs-TypeA-Position", "ssbSubcarrierSpacing")
            .map(earlier::get)
            .filter(Node::exists)
            .toList();
    return withCoreset0(sib1, earlier.find("controlResourceSetZero")).withMembers(values);
  }

  private static Node withCoreset0(Node parent, Node index) {
    if (!index.exists() || parent.find(index.name()).exists()) {
      return parent;
    }
    if (parent.name().equals("pdcch-ConfigCommon") && parent.has("setup")) {
      return parent.withMembers(List.of(parent.get("setup").withMembers(List.of(index))));
    }
    return parent.with(
        parent.children().stream().map(child -> withCoreset0(child, index)).toList());
  }

  void pack() {
    groups = groups.packed();
    sidelink = sidelink.exists() ? sidelink.packed() : sidelink;
    information = synced ? information.withSib1(information.sib1().packed()) : information;
  }
}

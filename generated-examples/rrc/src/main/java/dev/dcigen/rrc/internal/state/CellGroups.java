package dev.dcigen.rrc.internal.state;

import dev.dcigen.rrc.internal.Node;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/**
 * The cell groups of one UE, each with every later CellGroupConfig applied (TS 38.331, 5.3.5.5).
 *
 * @param byId the groups by their cellGroupId
 * @param latest the id of the one that was configured last
 */
record CellGroups(SortedMap<Integer, StoredTree> byId, int latest) {
  static final int MASTER = 0;
  static final CellGroups NONE = new CellGroups(Collections.emptySortedMap(), MASTER);

  boolean isEmpty() {
    return byId.isEmpty();
  }

  boolean has(int id) {
    return byId.containsKey(id);
  }

  Set<Integer> ids() {
    return byId.keySet();
  }

  Node get(int id) {
    return byId.getOrDefault(id, StoredTree.ABSENT).node();
  }

  /** The ServingCellConfigCommon that reconfigurations with sync have given a group. */
  static Node common(Node group) {
    return group.at("spCellConfig", "reconfigurationWithSync", "spCellConfigCommon");
  }

  CellGroups apply(Node group) {
    int id = group.get("cellGroupId").integer();
    // Bearers change no size, and are a good part of what a UE would hold.
    Node kept = group.without("rlc-BearerToAddModList");
    return new CellGroups(with(id, Delta.apply(get(id), kept)), id);
  }

  CellGroups withoutSecondary() {
    return new CellGroups(new TreeMap<>(byId.headMap(MASTER + 1)), MASTER);
  }

  CellGroups withoutMasterSCells() {
    return changeMaster(group -> group.without("sCellToAddModList"));
  }

  /** Without the common configuration of the PCell, so that SIB1's holds. */
  CellGroups withoutMasterSync() {
    return changeMaster(
        group -> {
          Node cell = group.get("spCellConfig").without("reconfigurationWithSync");
          return cell.exists() ? group.withMembers(List.of(cell)) : group;
        });
  }

  CellGroups packed() {
    SortedMap<Integer, StoredTree> packed = new TreeMap<>(byId);
    packed.replaceAll((id, group) -> group.packed());
    return new CellGroups(packed, latest);
  }

  private CellGroups changeMaster(UnaryOperator<Node> change) {
    return has(MASTER) ? new CellGroups(with(MASTER, change.apply(get(MASTER))), latest) : this;
  }

  private SortedMap<Integer, StoredTree> with(int id, Node group) {
    SortedMap<Integer, StoredTree> changed = new TreeMap<>(byId);
    changed.put(id, StoredTree.of(group));
    return changed;
  }
}
